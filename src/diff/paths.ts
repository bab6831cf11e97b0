import { EVERYWHERE, NOWHERE, type ScopeSet } from '../spec/scopes/diagram.js';
import type { Space } from '../spec/scopes/space.js';
import { isEmptyMap, type Leaf } from '../spec/scopes/stack.js';
import { childEffects, type Effect, leafOf, winners, winsOf } from '../spec/scopes/winners.js';
import { cached } from '../util/collections.js';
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
  const [oldWinners, newWinners] = [winners(space, base), winners(space, head)];
  const meeting = new Map<number, [number, number]>();
  space.zip(oldWinners, newWinners, (old, current) => {
    meeting.set(old * (head.length + 1) + current, [old, current]);
    return 0;
  });

  const [oldWins, newWins] = [new Map<number, ScopeSet>(), new Map<number, ScopeSet>()];
  const inLayerOrder = [...meeting.values()].sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  return inLayerOrder.flatMap(([old, current]) =>
    between(space, base[old - 1], head[current - 1]).flatMap((transition) => {
      const before = cached(oldWins, old, () => winsOf(space, base, oldWinners, old));
      const after = cached(newWins, current, () => winsOf(space, head, newWinners, current));
      // The side with the later layer is the narrower one, and it is cheaper to start from that.
      const set = space.and(current >= old ? space.and(after, before) : space.and(before, after), transition.set);
      return set === NOWHERE ? [] : { ...transition, path, set };
    }),
  );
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
