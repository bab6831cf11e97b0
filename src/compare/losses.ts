import { groupBy } from '../collections.js';
import { constant, type Diagram, NOWHERE, type ScopeSet } from '../render/diagram.js';
import type { Space } from '../render/space.js';
import { whenOf } from '../render/when.js';
import { type Effect, eachPath, leafOf, winners } from '../render/winners.js';
import type { ResourceDiff } from './types.js';

/** Below this, losing half of the values is an ordinary edit. */
const FEWEST_TO_LOSE_MOST = 4;

/** Among `candidates`, the scopes that are left with none of their values, or with under half as many. */
export function findLosses(space: Space, base: Effect[], head: Effect[], candidates: ScopeSet): ResourceDiff['lost'] {
  if (candidates === NOWHERE) return undefined;
  const [NONE, MOST, ALL] = [0, 1, 2];
  const verdict = space.zip(
    countValues(space, base, candidates),
    countValues(space, head, candidates),
    (before, after) => {
      if (before > 0 && after === 0) return ALL;
      return before >= FEWEST_TO_LOSE_MOST && after * 2 < before ? MOST : NONE;
    },
  );
  const lost = [ALL, MOST].flatMap((degree) => {
    const set = space.where(verdict, (value) => value === degree);
    return set === NOWHERE ? [] : { when: whenOf(space, set), all: degree === ALL };
  });
  return lost.length > 0 ? lost : undefined;
}

function countValues(space: Space, effects: Effect[], within: ScopeSet): Diagram {
  const present: ScopeSet[] = [];
  eachPath(effects, (_path, own) => {
    space.refuel();
    present.push(space.where(winners(space, own), (position) => leafOf(own[position - 1]) !== undefined));
  });
  let total = constant(0);
  for (const [set, same] of groupBy(present, (set) => set)) {
    space.refuel();
    total = space.zip(total, space.and(set, within), (sum, inside) => sum + inside * same.length);
  }
  return total;
}
