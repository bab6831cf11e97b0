import { NOWHERE } from '../spec/scopes/diagram.js';
import type { Space } from '../spec/scopes/space.js';
import { isEmptyMap, type Leaf, originOf } from '../spec/scopes/stack.js';
import { whenOf } from '../spec/scopes/when.js';
import { type Effect, leafOf, winners, winsOf } from '../spec/scopes/winners.js';
import { maskKey } from '../spec/secrets/find.js';
import { groupBy } from '../util/collections.js';
import { differs } from './differs.js';
import { type Disputed, sameLeaf } from './paths.js';
import type { Override } from './types.js';

/** The edits at one path that a later layer overrides in some scopes, where their author may not expect it. */
export function overridesAt(space: Space, { path, base, head, transitions }: Disputed): Override[] {
  // Against an unread base there is no telling what was edited.
  if (head.length < 2 || base.some(({ action }) => action === 'unknown')) return [];
  space.refuel();
  const oldBySet = groupBy(
    base.flatMap((effect) => leafOf(effect) ?? []),
    (leaf) => space.of(leaf.layer),
  );
  const isEdit = (leaf: Leaf): boolean =>
    !oldBySet.get(space.of(leaf.layer))?.some((old) => sameLeaf(space, old, leaf));
  const edits = new Set(head.flatMap((effect) => leafOf(effect) ?? []).filter(isEdit));
  const effective = new Set(transitions.map(({ after }) => after));
  const decided = winners(space, head);

  return head.flatMap((effect, index) => {
    const edit = leafOf(effect);
    if (!edit || !edits.has(edit) || isEmptyMap(edit)) return [];
    space.refuel();
    const own = space.choose(space.of(edit.layer), decided, NOWHERE);
    const positions = space
      .valuesOf(own)
      .filter(Boolean)
      .sort((a, b) => a - b);
    const everywhere = !positions.includes(index + 1);
    // A value that only moved between layers is no edit to speak of.
    const moved = everywhere
      ? [...oldBySet.values()].flat().some((old) => sameLeaf(space, old, edit))
      : !effective.has(edit);
    if (moved) return [];

    const by = positions.flatMap((position) => {
      const winner = head[position - 1] as Effect;
      const leaf = leafOf(winner);
      // Where the winner was edited too, the diff already shows what that scope gets.
      if (position <= index + 1 || winner.action === 'unknown' || (!everywhere && leaf && edits.has(leaf))) return [];
      const wins = winsOf(space, head, own, position);
      const set = leaf ? space.and(wins, differs(space, edit.template, leaf.template, true)) : wins;
      return set === NOWHERE ? [] : { when: whenOf(space, set), origin: originOf(winner.write) };
    });
    return by.length === 0 ? [] : { path: path.map(maskKey), origin: originOf(edit), everywhere, by };
  });
}
