import { NO_SCOPES } from '../spec/scopes/diagram.js';
import { getValueOrigin, type LayerLeaf, type Origin } from '../spec/scopes/layer-trees.js';
import type { ScopeSpace } from '../spec/scopes/space.js';
import { getChildValue, isValueMap, type Value } from '../spec/scopes/values.js';
import { toWhen } from '../spec/scopes/when.js';
import { getWrittenLeaf, type LayerEffect } from '../spec/scopes/winners.js';
import { maskKey } from '../spec/secrets/find.js';
import type { Secrets } from '../spec/secrets/known.js';
import { getMaskOptions, maskValue } from '../spec/secrets/mask.js';
import { groupBy, unique } from '../util/collections.js';
import { stringify } from '../util/json.js';
import { truncate } from '../util/words.js';
import { type Place, toPlace } from '../yaml/places.js';
import { evaluateSymbolically } from './changes.js';
import type { EditedPath } from './paths.js';
import type { ReplacedList } from './types.js';

/** Finds the layers that newly override an earlier layer's list and leave out some of its items. */
export function findReplacedLists(
  space: ScopeSpace,
  { path, base, head, transitions }: EditedPath,
  secrets: Secrets,
): ReplacedList[] {
  const isList = (leaf: LayerLeaf | undefined): leaf is LayerLeaf =>
    leaf?.template.kind === 'list' && leaf.template.items.length > 0;
  const changed = transitions.filter(
    ({ kind, before, after }) => kind === 'changed' && isList(before) && isList(after),
  );
  return [...groupBy(changed, ({ after }) => after as LayerLeaf)].flatMap(([later, same]) => {
    const listLeaves = (effects: LayerEffect[]): LayerLeaf[] =>
      effects.flatMap((effect) => getWrittenLeaf(effect) ?? []);
    const countWithSameScope = (effects: LayerEffect[]): number =>
      listLeaves(effects).filter(({ layer }) => space.getLayerScopes(layer) === space.getLayerScopes(later.layer))
        .length;
    const set = space.union(same.map((transition) => transition.set));
    const earlier = listLeaves(head).findLast(
      ({ layer }) => layer.number < later.layer.number && space.and(space.getLayerScopes(layer), set) !== NO_SCOPES,
    );
    if (countWithSameScope(head) <= countWithSameScope(base) || !isList(earlier)) return [];
    const [old, current] = [earlier, later].map((leaf) =>
      maskValue(evaluateSymbolically(space, leaf), path, secrets, getMaskOptions(leaf)),
    );
    const dropped = listDroppedItems(old, current);
    const layers: [Origin, Origin] = [getValueOrigin(earlier), getValueOrigin(later)];
    const locate = ({ layer }: LayerLeaf, { file, line, column }: Origin): Place =>
      layer.remote ? toPlace(layer.node) : { file, line, column };
    const when = toWhen(space, space.and(set, space.getLayerScopes(earlier.layer)));
    return dropped.length > 0
      ? {
          path: path.map(maskKey),
          dropped,
          at: locate(later, layers[1]),
          earlier: locate(earlier, layers[0]),
          layers,
          when,
        }
      : [];
  });
}

/** Lists the names of the items that `old` has and `current` lacks. An item whose value changed is not dropped. */
export function listDroppedItems(old: Value | undefined, current: Value | undefined): string[] {
  const getName = (item: Value): string => {
    if (typeof item === 'string') return item.split('=', 1)[0] as string;
    const name = ['name', 'key', 'host', 'path']
      .map((key) => getChildValue(item, key))
      .find((value) => typeof value === 'string');
    return name ?? truncate(stringify(item), 60);
  };
  const listNames = (list: Value | undefined): string[] =>
    Array.isArray(list) ? list.map(getName) : isValueMap(list) ? Object.keys(list) : [];
  const kept = new Set(listNames(current));
  return unique(listNames(old).filter((name) => !kept.has(name)));
}
