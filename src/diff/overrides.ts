import { NOWHERE } from '../spec/scopes/diagram.js';
import type { Space } from '../spec/scopes/space.js';
import { isEmptyMap, type Leaf, originOf } from '../spec/scopes/stack.js';
import { whenOf } from '../spec/scopes/when.js';
import { type Effect, leafOf, winners, winsOf } from '../spec/scopes/winners.js';
import { maskKey } from '../spec/secrets/find.js';
import { groupBy } from '../util/collections.js';
import { findDifferingScopes } from './differs.js';
import { type EditedPath, isSameLeaf } from './paths.js';
import type { Override } from './types.js';

/** Finds the edits at one path that a later layer overrides in some scopes, where their author may not expect it. */
export function findOverrides(space: Space, { path, base, head, transitions }: EditedPath): Override[] {
  // If a layer of the base was not read, it is unknown what was edited.
  if (head.length < 2 || base.some(({ action }) => action === 'unknown')) return [];
  space.refuel();
  const oldBySet = groupBy(
    base.flatMap((effect) => leafOf(effect) ?? []),
    (leaf) => space.of(leaf.layer),
  );
  const isEdit = (leaf: Leaf): boolean =>
    !oldBySet.get(space.of(leaf.layer))?.some((old) => isSameLeaf(space, old, leaf));
  const edits = new Set(head.flatMap((effect) => leafOf(effect) ?? []).filter(isEdit));
  const effective = new Set(transitions.map(({ after }) => after));
  const decided = winners(space, head);

  return head.flatMap((effect, index) => {
    const edit = leafOf(effect);
    if (!edit || !edits.has(edit) || isEmptyMap(edit)) return [];
    space.refuel();
    const winnersFromEdit = space.choose(space.of(edit.layer), decided, NOWHERE);
    const positions = space
      .valuesOf(winnersFromEdit)
      .filter(Boolean)
      .sort((a, b) => a - b);
    const everywhere = !positions.includes(index + 1);
    // A value that only moved between layers does not count as an edit.
    const moved = everywhere
      ? [...oldBySet.values()].flat().some((old) => isSameLeaf(space, old, edit))
      : !effective.has(edit);
    if (moved) return [];

    const by = positions.flatMap((position) => {
      const winner = head[position - 1] as Effect;
      const leaf = leafOf(winner);
      // Where the winner was edited too, the diff already shows what that scope gets.
      if (position <= index + 1 || winner.action === 'unknown' || (!everywhere && leaf && edits.has(leaf))) return [];
      const wins = winsOf(space, head, winnersFromEdit, position);
      const set = leaf ? space.and(wins, findDifferingScopes(space, edit.template, leaf.template, true)) : wins;
      return set === NOWHERE ? [] : { when: whenOf(space, set), origin: originOf(winner.write) };
    });
    return by.length === 0 ? [] : { path: path.map(maskKey), origin: originOf(edit), everywhere, by };
  });
}
