import { type Diagram, foldBalanced, NO_SCOPES, type ScopeSet, terminalNode } from '../spec/scopes/diagram.js';
import type { ScopeSpace } from '../spec/scopes/space.js';
import { toWhen } from '../spec/scopes/when.js';
import { computeWinners, forEachLeafPath, getWrittenLeaf, type LayerEffect } from '../spec/scopes/winners.js';
import { groupBy } from '../util/collections.js';
import { tryWithinLimits } from '../util/limits.js';
import type { ResourceDiff } from './types.js';

/** With fewer values than this, losing half of the values is an ordinary edit. */
const MIN_VALUES = 4;
/** A loss whose scopes take more alternatives to describe is a coincidence, and not a layer with too narrow a scope. */
const MAX_ALTERNATIVES = 12;
const [NONE, MOST, ALL] = [0, 1, 2];

/** Finds the scopes among `candidates` that lose all their values, or more than half. */
export function findLosses(
  space: ScopeSpace,
  base: LayerEffect[],
  head: LayerEffect[],
  candidates: ScopeSet,
): ResourceDiff['lost'] {
  if (candidates === NO_SCOPES) return undefined;
  // The diff is complete without this hint, so exceeding a limit here only drops the hint.
  const degrees = tryWithinLimits(() =>
    space.apply(countValues(space, base, candidates), countValues(space, head, candidates), (before, after) => {
      if (before > 0 && after === 0) return ALL;
      return before >= MIN_VALUES && after * 2 < before ? MOST : NONE;
    }),
  );
  const lost = [ALL, MOST].flatMap((degree) => {
    const when = tryWithinLimits(() =>
      toWhen(
        space,
        space.where(degrees ?? NO_SCOPES, (value) => value === degree),
        MAX_ALTERNATIVES,
      ),
    );
    return when?.length ? { when, all: degree === ALL } : [];
  });
  return lost.length > 0 ? lost : undefined;
}

function countValues(space: ScopeSpace, effects: LayerEffect[], within: ScopeSet): Diagram {
  const present: ScopeSet[] = [];
  forEachLeafPath(effects, (_path, atPath) => {
    space.resetBudget();
    present.push(
      space.where(computeWinners(space, atPath), (position) => getWrittenLeaf(atPath[position - 1]) !== undefined),
    );
  });
  const counts = [...groupBy(present, (set) => set)].map(([set, { length }]) => {
    space.resetBudget();
    return space.ifThenElse(space.and(set, within), terminalNode(length), terminalNode(0));
  });
  return foldBalanced(counts, terminalNode(0), (a, b) => space.apply(a, b, (x, y) => x + y));
}
