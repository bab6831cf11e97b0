import { byHalves, constant, type Diagram, NOWHERE, type ScopeSet } from '../spec/scopes/diagram.js';
import type { Space } from '../spec/scopes/space.js';
import { whenOf } from '../spec/scopes/when.js';
import { type Effect, eachPath, leafOf, winners } from '../spec/scopes/winners.js';
import { groupBy } from '../util/collections.js';
import { unlessPastLimit } from '../util/limits.js';
import type { ResourceDiff } from './types.js';

/** Below this, losing half of the values is an ordinary edit. */
const FEWEST_TO_LOSE_MOST = 4;
/** A loss that takes more cases to describe is an accident of counting, not a layer that is too narrow. */
const MOST_ALTERNATIVES = 12;
const [NONE, MOST, ALL] = [0, 1, 2];

/** Among `candidates`, the scopes that are left with none of their values, or with under half as many. */
export function findLosses(space: Space, base: Effect[], head: Effect[], candidates: ScopeSet): ResourceDiff['lost'] {
  if (candidates === NOWHERE) return undefined;
  // This is a hint beside a diff that is complete without it, so it is dropped rather than let fail the comparison.
  const verdict = unlessPastLimit(() =>
    space.zip(countValues(space, base, candidates), countValues(space, head, candidates), (before, after) => {
      if (before > 0 && after === 0) return ALL;
      return before >= FEWEST_TO_LOSE_MOST && after * 2 < before ? MOST : NONE;
    }),
  );
  const lost = [ALL, MOST].flatMap((degree) => {
    const when = unlessPastLimit(() =>
      whenOf(
        space,
        space.where(verdict ?? NOWHERE, (value) => value === degree),
        MOST_ALTERNATIVES,
      ),
    );
    return when?.length ? { when, all: degree === ALL } : [];
  });
  return lost.length > 0 ? lost : undefined;
}

function countValues(space: Space, effects: Effect[], within: ScopeSet): Diagram {
  const present: ScopeSet[] = [];
  eachPath(effects, (_path, own) => {
    space.refuel();
    present.push(space.where(winners(space, own), (position) => leafOf(own[position - 1]) !== undefined));
  });
  const counts = [...groupBy(present, (set) => set)].map(([set, { length }]) => {
    space.refuel();
    return space.choose(space.and(set, within), constant(length), constant(0));
  });
  return byHalves(counts, constant(0), (a, b) => space.zip(a, b, (x, y) => x + y));
}
