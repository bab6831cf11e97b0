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
import { symbolicValue } from './changes.js';
import type { Disputed } from './paths.js';
import type { ReplacedList } from './types.js';

/** Where a layer starts to write a list that an earlier layer has, and leaves some of its items out. */
export function listsReplacedAt(
  space: Space,
  { path, base, head, transitions }: Disputed,
  secrets: Secrets,
): ReplacedList[] {
  const isList = (leaf: Leaf | undefined): leaf is Leaf =>
    leaf?.template.kind === 'list' && leaf.template.items.length > 0;
  const changed = transitions.filter(
    ({ kind, before, after }) => kind === 'changed' && isList(before) && isList(after),
  );
  return [...groupBy(changed, ({ after }) => after as Leaf)].flatMap(([later, same]) => {
    const leavesIn = (effects: Effect[]): Leaf[] => effects.flatMap((effect) => leafOf(effect) ?? []);
    const alike = (effects: Effect[]): number =>
      leavesIn(effects).filter(({ layer }) => space.of(layer) === space.of(later.layer)).length;
    const set = space.union(same.map((one) => one.set));
    const earlier = leavesIn(head).findLast(
      ({ layer }) => layer.number < later.layer.number && space.and(space.of(layer), set) !== NOWHERE,
    );
    if (alike(head) <= alike(base) || !isList(earlier)) return [];
    const [old, current] = [earlier, later].map((leaf) =>
      maskValue(symbolicValue(space, leaf), path, secrets, maskOptions(leaf)),
    );
    const dropped = droppedItems(old, current);
    const layers: [Origin, Origin] = [originOf(earlier), originOf(later)];
    const placeIn = ({ layer }: Leaf, { file, line, column }: Origin): Place =>
      layer.remote ? placeOf(layer.node) : { file, line, column };
    const when = whenOf(space, space.and(set, space.of(earlier.layer)));
    return dropped.length > 0
      ? {
          path: path.map(maskKey),
          dropped,
          at: placeIn(later, layers[1]),
          earlier: placeIn(earlier, layers[0]),
          layers,
          when,
        }
      : [];
  });
}

/** The items of one list that another has neither as they are, nor with another value. */
export function droppedItems(old: Value | undefined, current: Value | undefined): string[] {
  const nameOf = (item: Value): string => {
    if (typeof item === 'string') return item.split('=', 1)[0] as string;
    const name = ['name', 'key', 'host', 'path']
      .map((key) => childOf(item, key))
      .find((one) => typeof one === 'string');
    return name ?? shorten(stringify(item), 60);
  };
  const namesIn = (list: Value | undefined): string[] =>
    Array.isArray(list) ? list.map(nameOf) : isValueMap(list) ? Object.keys(list) : [];
  const kept = new Set(namesIn(current));
  return unique(namesIn(old).filter((name) => !kept.has(name)));
}
