// Which of a case's reads are worth telling, and which line is to blame.

import type { ScopeSet } from '../../spec/scopes/diagram.js';
import { NOWHERE } from '../../spec/scopes/diagram.js';
import type { Space } from '../../spec/scopes/space.js';
import { uniqueBy } from '../../util/collections.js';
import { code } from '../../util/words.js';
import type { Place } from '../../yaml/places.js';
import type { Case } from './prove.js';
import type { Read } from './variables/activation.js';
import { isOfHead } from './variables/activation.js';
import type { Origin } from './variables/resolver.js';

export const MOST_READS = 4;

/** A case with the reads worth telling, and the line to blame. */
interface Blamed extends Case {
  at: Place;
}

/** The last layer that had a say is to blame, since it overrides the others. A key that is not set has its map's line. */
export function blame(one: Case, space: Space, fallback: Place): Blamed {
  const all = uniqueBy(one.reads.toReversed(), ({ variable, path }) => JSON.stringify([variable, path]));
  const isTold = (read: Read): boolean =>
    one.verdict === 'undecided' ||
    ((read.variable !== 'scope' || isUnset(read)) &&
      read.path.length > 0 &&
      !all.some((other) => isAbove(read, other)));
  const reads: Read[] = [];
  for (const read of all) if (reads.length < MOST_READS && isTold(read)) reads.push(read);
  const missing = one.lacksKey ? reads.find(isUnset) : undefined;
  const origins = (missing ? [missing] : reads)
    .filter(isOfHead)
    .flatMap(
      (read) =>
        [read, ...all.filter((other) => isAbove(other, read))]
          .find(({ sight }) => sight.originIn)
          ?.sight.originIn?.(one.set) ?? [],
    );
  const [origin] = origins.toSorted((a, b) => b.layer - a.layer);
  return {
    ...one,
    set: inOwnClouds(one.set, origins, space),
    reads: reads.reverse(),
    reason: one.reason ?? (one.lacksKey && !missing ? whatIsLacking(all) : undefined),
    at: origin?.at ?? fallback,
  };
}

/** A field of one cloud fails in that cloud alone, unless the matrix does not know that cloud. */
function inOwnClouds(set: ScopeSet, origins: Origin[], space: Space): ScopeSet {
  const limits = origins.flatMap(({ holds }) => Object.entries(holds ?? {}));
  const sets = limits.flatMap(([dimension, values]) => values.map((value) => space.having(dimension, value)));
  return limits.length === 0 || sets.includes(NOWHERE) ? set : space.and(set, space.union(sets));
}

function whatIsLacking(reads: Read[]): string {
  const name = reads.find((read) => read.path.length === 0 && isUnset(read))?.variable;
  return name
    ? `${code(name)} is null without a base, so start the policy with ${code(`${name} == null ||`)}`
    : 'it asks for a field of something that is no map, such as the key that `all` gives';
}

function isAbove(outer: Read, inner: Read): boolean {
  const { length } = outer.path;
  return (
    outer.variable === inner.variable &&
    length < inner.path.length &&
    outer.path.every((step, index) => inner.path[index] === step)
  );
}

export function isUnset({ sight }: Read): boolean {
  return sight.kind === 'absent';
}
