import { NO_SCOPES } from '../spec/scopes/diagram.js';
import { getValueOrigin, isEmptyMap, type LayerLeaf } from '../spec/scopes/layer-trees.js';
import type { ScopeSpace } from '../spec/scopes/space.js';
import { toWhen } from '../spec/scopes/when.js';
import { computeWinners, getWinningScopes, getWrittenLeaf, type LayerEffect } from '../spec/scopes/winners.js';
import { maskKey } from '../spec/secrets/find.js';
import { groupBy } from '../util/collections.js';
import { findDifferingScopes } from './differs.js';
import { type EditedPath, isSameLeaf } from './paths.js';
import type { Override } from './types.js';

/** Finds the edits at one path that a later layer overrides in some scopes, where their author may not expect it. */
export function findOverrides(space: ScopeSpace, { path, base, head, transitions }: EditedPath): Override[] {
  // If a layer of the base was not read, it is unknown what was edited.
  if (head.length < 2 || base.some(({ action }) => action === 'unknown')) return [];
  space.resetBudget();
  const oldBySet = groupBy(
    base.flatMap((effect) => getWrittenLeaf(effect) ?? []),
    (leaf) => space.getLayerScopes(leaf.layer),
  );
  const isEdit = (leaf: LayerLeaf): boolean =>
    !oldBySet.get(space.getLayerScopes(leaf.layer))?.some((old) => isSameLeaf(space, old, leaf));
  const edits = new Set(head.flatMap((effect) => getWrittenLeaf(effect) ?? []).filter(isEdit));
  const effective = new Set(transitions.map(({ after }) => after));
  const decided = computeWinners(space, head);

  return head.flatMap((effect, index) => {
    const edit = getWrittenLeaf(effect);
    if (!edit || !edits.has(edit) || isEmptyMap(edit)) return [];
    space.resetBudget();
    const winnersFromEdit = space.ifThenElse(space.getLayerScopes(edit.layer), decided, NO_SCOPES);
    const positions = space
      .getTerminalValues(winnersFromEdit)
      .filter(Boolean)
      .sort((a, b) => a - b);
    const everywhere = !positions.includes(index + 1);
    // A value that only moved between layers does not count as an edit.
    const moved = everywhere
      ? [...oldBySet.values()].flat().some((old) => isSameLeaf(space, old, edit))
      : !effective.has(edit);
    if (moved) return [];

    const by = positions.flatMap((position) => {
      const winner = head[position - 1] as LayerEffect;
      const leaf = getWrittenLeaf(winner);
      // Where the winner was edited too, the diff already shows what that scope gets.
      if (position <= index + 1 || winner.action === 'unknown' || (!everywhere && leaf && edits.has(leaf))) return [];
      const wins = getWinningScopes(space, head, winnersFromEdit, position);
      const set = leaf ? space.and(wins, findDifferingScopes(space, edit.template, leaf.template, true)) : wins;
      return set === NO_SCOPES ? [] : { when: toWhen(space, set), origin: getValueOrigin(winner.write) };
    });
    return by.length === 0 ? [] : { path: path.map(maskKey), origin: getValueOrigin(edit), everywhere, by };
  });
}
