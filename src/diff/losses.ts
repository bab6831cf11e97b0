import { byHalves, constant, type Diagram, NOWHERE, type ScopeSet } from '../spec/scopes/diagram.js';
import type { Space } from '../spec/scopes/space.js';
import { whenOf } from '../spec/scopes/when.js';
import { type Effect, eachPath, leafOf, winners } from '../spec/scopes/winners.js';
import { groupBy } from '../util/collections.js';
import { unlessPastLimit } from '../util/limits.js';
import type { ResourceDiff } from './types.js';

/** With fewer values than this, losing half of the values is an ordinary edit. */
const MIN_VALUES = 4;
/** A loss whose scopes take more alternatives to describe is a coincidence, and not a layer with too narrow a scope. */
const MAX_ALTERNATIVES = 12;
const [NONE, MOST, ALL] = [0, 1, 2];

/** Finds the scopes among `candidates` that lose all their values, or more than half. */
export function findLosses(space: Space, base: Effect[], head: Effect[], candidates: ScopeSet): ResourceDiff['lost'] {
  if (candidates === NOWHERE) return undefined;
  // The diff is complete without this hint, so exceeding a limit here only drops the hint.
  const degrees = unlessPastLimit(() =>
    space.zip(countValues(space, base, candidates), countValues(space, head, candidates), (before, after) => {
      if (before > 0 && after === 0) return ALL;
      return before >= MIN_VALUES && after * 2 < before ? MOST : NONE;
    }),
  );
  const lost = [ALL, MOST].flatMap((degree) => {
    const when = unlessPastLimit(() =>
      whenOf(
        space,
        space.where(degrees ?? NOWHERE, (value) => value === degree),
        MAX_ALTERNATIVES,
      ),
    );
    return when?.length ? { when, all: degree === ALL } : [];
  });
  return lost.length > 0 ? lost : undefined;
}

function countValues(space: Space, effects: Effect[], within: ScopeSet): Diagram {
  const present: ScopeSet[] = [];
  eachPath(effects, (_path, atPath) => {
    space.refuel();
    present.push(space.where(winners(space, atPath), (position) => leafOf(atPath[position - 1]) !== undefined));
  });
  const counts = [...groupBy(present, (set) => set)].map(([set, { length }]) => {
    space.refuel();
    return space.choose(space.and(set, within), constant(length), constant(0));
  });
  return byHalves(counts, constant(0), (a, b) => space.zip(a, b, (x, y) => x + y));
}
