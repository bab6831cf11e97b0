import { NOWHERE } from '../spec/scopes/diagram.js';
import type { Space } from '../spec/scopes/space.js';
import type { Leaf, Origin } from '../spec/scopes/stack.js';
import { originOf } from '../spec/scopes/stack.js';
import type { Value } from '../spec/scopes/values.js';
import { childOf, isValueMap } from '../spec/scopes/values.js';
import { whenOf } from '../spec/scopes/when.js';
import type { Effect } from '../spec/scopes/winners.js';
import { leafOf } from '../spec/scopes/winners.js';
import { maskKey } from '../spec/secrets/find.js';
import type { Secrets } from '../spec/secrets/known.js';
import { maskOptions, maskValue } from '../spec/secrets/mask.js';
import { groupBy, unique } from '../util/collections.js';
import { stringify } from '../util/json.js';
import { shorten } from '../util/words.js';
import type { Place } from '../yaml/places.js';
import { placeOf } from '../yaml/places.js';
import { evaluateSymbolically } from './changes.js';
import type { EditedPath } from './paths.js';
import type { ReplacedList } from './types.js';

/** Finds the layers that newly override an earlier layer's list and leave out some of its items. */
export function findReplacedLists(
  space: Space,
  { path, base, head, transitions }: EditedPath,
  secrets: Secrets,
): ReplacedList[] {
  const isList = (leaf: Leaf | undefined): leaf is Leaf =>
    leaf?.template.kind === 'list' && leaf.template.items.length > 0;
  const changed = transitions.filter(
    ({ kind, before, after }) => kind === 'changed' && isList(before) && isList(after),
  );
  return [...groupBy(changed, ({ after }) => after as Leaf)].flatMap(([later, same]) => {
    const listLeaves = (effects: Effect[]): Leaf[] => effects.flatMap((effect) => leafOf(effect) ?? []);
    const countWithSameScope = (effects: Effect[]): number =>
      listLeaves(effects).filter(({ layer }) => space.of(layer) === space.of(later.layer)).length;
    const set = space.union(same.map((transition) => transition.set));
    const earlier = listLeaves(head).findLast(
      ({ layer }) => layer.number < later.layer.number && space.and(space.of(layer), set) !== NOWHERE,
    );
    if (countWithSameScope(head) <= countWithSameScope(base) || !isList(earlier)) return [];
    const [old, current] = [earlier, later].map((leaf) =>
      maskValue(evaluateSymbolically(space, leaf), path, secrets, maskOptions(leaf)),
    );
    const dropped = listDroppedItems(old, current);
    const layers: [Origin, Origin] = [originOf(earlier), originOf(later)];
    const locate = ({ layer }: Leaf, { file, line, column }: Origin): Place =>
      layer.remote ? placeOf(layer.node) : { file, line, column };
    const when = whenOf(space, space.and(set, space.of(earlier.layer)));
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
      .map((key) => childOf(item, key))
      .find((value) => typeof value === 'string');
    return name ?? shorten(stringify(item), 60);
  };
  const listNames = (list: Value | undefined): string[] =>
    Array.isArray(list) ? list.map(getName) : isValueMap(list) ? Object.keys(list) : [];
  const kept = new Set(listNames(current));
  return unique(listNames(old).filter((name) => !kept.has(name)));
}
