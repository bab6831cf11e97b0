import { cached } from '../collections.js';
import { EVERYWHERE, NOWHERE, type ScopeSet } from '../render/diagram.js';
import type { Space } from '../render/space.js';
import { isEmptyMap, type Leaf } from '../render/stack.js';
import { childEffects, type Effect, leafOf, winners } from '../render/winners.js';
import { differs } from './differs.js';
import type { ChangeKind } from './types.js';

/** One leaf giving way to another, in a set of scopes. */
export interface Transition {
  kind: ChangeKind;
  path: string[];
  before?: Leaf;
  after?: Leaf;
  set: ScopeSet;
  /** The values read the same, but a password behind them has a new default. */
  hiddenDefault?: boolean;
}

/** A path that the two sides do not write alike. */
export interface Disputed {
  path: string[];
  base: Effect[];
  head: Effect[];
  transitions: Transition[];
}

/**
 * Compares two stacks path by path. A path's value depends only on the layers that write at or above it, so the work
 * follows the size of the values and never the number of scopes.
 */
export function comparePaths(
  space: Space,
  base: Effect[],
  head: Effect[],
  isIgnored: (path: string[]) => boolean,
): Disputed[] {
  const disputed: Disputed[] = [];
  const visit = (path: string[], before: Effect[], after: Effect[]): void => {
    if (path.length > 0 && isIgnored(path)) return;
    space.refuel();
    if ((before.some(leafOf) || after.some(leafOf)) && !writtenAlike(space, before, after)) {
      disputed.push({ path, base: before, head: after, transitions: transitionsAt(space, path, before, after) });
    }
    const [old, current] = [childEffects(before), childEffects(after)];
    const gone = [...old.byKey.keys()].filter((key) => !current.byKey.has(key));
    for (const key of [...gone, ...current.byKey.keys()]) {
      visit([...path, key], old.byKey.get(key) ?? old.onOthers, current.byKey.get(key) ?? current.onOthers);
    }
  };
  visit([], base, head);
  return disputed;
}

/** Whether two leaves give the same value from the same inputs in every scope. */
export function sameLeaf(space: Space, a: Leaf, b: Leaf): boolean {
  return verdicts(space, a, b).length === 0;
}

function writtenAlike(space: Space, base: Effect[], head: Effect[]): boolean {
  return (
    base.length === head.length &&
    base.every((old, index) => {
      const current = head[index] as Effect;
      if (old.action !== current.action || space.of(old.layer) !== space.of(current.layer)) return false;
      const [before, after] = [leafOf(old), leafOf(current)];
      return before && after ? sameLeaf(space, before, after) : before === after;
    })
  );
}

function transitionsAt(space: Space, path: string[], base: Effect[], head: Effect[]): Transition[] {
  // Each pair of winners that meets in some scope and differs gets a number. The rest share 0.
  const numbers = new Map<number, number>();
  const pairs: Omit<Transition, 'path'>[][] = [[]];
  const numbered = space.zip(winners(space, base), winners(space, head), (old, current) =>
    cached(numbers, old * (head.length + 1) + current, () => {
      const found = between(space, base[old - 1], head[current - 1]);
      return found.length === 0 ? 0 : pairs.push(found) - 1;
    }),
  );
  return pairs.flatMap((found, number) => {
    const [first] = found;
    if (!first) return [];
    // Narrowing to the layer's own scopes first keeps this cheap when a path has many layers.
    const own = space.choose(space.of(((first.after ?? first.before) as Leaf).layer), numbered, NOWHERE);
    const meeting = space.where(own, (value) => value === number);
    return found
      .map((transition) => ({ ...transition, path, set: space.and(meeting, transition.set) }))
      .filter(({ set }) => set !== NOWHERE);
  });
}

function between(space: Space, old: Effect | undefined, current: Effect | undefined): Omit<Transition, 'path'>[] {
  if (old?.action === 'unknown' || current?.action === 'unknown') return [];
  const [before, after] = [leafOf(old), leafOf(current)];
  if (before && after) return verdicts(space, before, after).map((verdict) => ({ ...verdict, before, after }));
  if (!before && !after) return [];
  return [{ kind: after ? 'added' : 'removed', before, after, set: EVERYWHERE }];
}

function verdicts(space: Space, before: Leaf, after: Leaf): Pick<Transition, 'kind' | 'set' | 'hiddenDefault'>[] {
  const changed = differs(space, before.template, after.template, true);
  if (changed === EVERYWHERE) return [{ kind: 'changed', set: changed }];
  const hasInputs = before.slots.length + after.slots.length > 0;
  const otherSource = before.layer.parameter !== after.layer.parameter && !isEmptyMap(after);
  let rewired = otherSource ? EVERYWHERE : NOWHERE;
  if (hasInputs && !otherSource) rewired = differs(space, before.template, after.template, false);
  const hidden =
    hasInputs && unseenDefaults(before) !== unseenDefaults(after) ? space.without(EVERYWHERE, rewired) : NOWHERE;
  const found: ReturnType<typeof verdicts> = [
    { kind: 'changed', set: changed },
    { kind: 'rewired', set: space.without(rewired, changed) },
    { kind: 'changed', set: space.without(hidden, changed), hiddenDefault: true },
  ];
  return found.filter(({ set }) => set !== NOWHERE);
}

/** The defaults that feed a leaf without ever being filled in. */
function unseenDefaults({ slots }: Leaf): string {
  const unseen = slots.filter(
    ({ parameter, partial }) => (parameter?.hidden || partial) && parameter?.default !== undefined,
  );
  return JSON.stringify(unseen.map(({ expression, parameter }) => [expression, parameter?.default]).sort());
}
