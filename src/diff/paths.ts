import { ALL_SCOPES, NO_SCOPES, type ScopeSet } from '../spec/scopes/diagram.js';
import { isEmptyMap, type LayerLeaf } from '../spec/scopes/layer-trees.js';
import type { ScopeSpace } from '../spec/scopes/space.js';
import {
  computeWinners,
  getChildEffects,
  getWinningScopes,
  getWrittenLeaf,
  type LayerEffect,
} from '../spec/scopes/winners.js';
import { cached } from '../util/collections.js';
import { findDifferingScopes } from './differs.js';
import type { ChangeKind } from './types.js';

/** The replacement of one leaf by another, in a set of scopes. */
export interface Transition {
  kind: ChangeKind;
  path: string[];
  before?: LayerLeaf;
  after?: LayerLeaf;
  set: ScopeSet;
  /** Set when the values look equal, but a password behind them has a new default. */
  hiddenDefault?: boolean;
}

/** A path that the layers of the two sides set differently. */
export interface EditedPath {
  path: string[];
  base: LayerEffect[];
  head: LayerEffect[];
  transitions: Transition[];
}

/**
 * Compares the layers of two sides path by path. A path's value depends only on the layers that write at or above it, so the work
 * grows with the size of the values and not with the number of scopes.
 */
export function comparePaths(
  space: ScopeSpace,
  base: LayerEffect[],
  head: LayerEffect[],
  isIgnored: (path: string[]) => boolean,
): EditedPath[] {
  const edited: EditedPath[] = [];
  const visit = (path: string[], before: LayerEffect[], after: LayerEffect[]): void => {
    if (path.length > 0 && isIgnored(path)) return;
    space.resetBudget();
    if ((before.some(getWrittenLeaf) || after.some(getWrittenLeaf)) && !haveSameEffects(space, before, after)) {
      edited.push({ path, base: before, head: after, transitions: findTransitions(space, path, before, after) });
    }
    const [old, current] = [getChildEffects(before), getChildEffects(after)];
    const removed = [...old.byKey.keys()].filter((key) => !current.byKey.has(key));
    for (const key of [...removed, ...current.byKey.keys()]) {
      visit([...path, key], old.byKey.get(key) ?? old.onOthers, current.byKey.get(key) ?? current.onOthers);
    }
  };
  visit([], base, head);
  return edited;
}

/** Whether two leaves give the same value from the same inputs in every scope. */
export function isSameLeaf(space: ScopeSpace, a: LayerLeaf, b: LayerLeaf): boolean {
  return compareLeaves(space, a, b).length === 0;
}

function haveSameEffects(space: ScopeSpace, base: LayerEffect[], head: LayerEffect[]): boolean {
  return (
    base.length === head.length &&
    base.every((old, index) => {
      const current = head[index] as LayerEffect;
      if (old.action !== current.action || space.getLayerScopes(old.layer) !== space.getLayerScopes(current.layer))
        return false;
      const [before, after] = [getWrittenLeaf(old), getWrittenLeaf(current)];
      return before && after ? isSameLeaf(space, before, after) : before === after;
    })
  );
}

function findTransitions(space: ScopeSpace, path: string[], base: LayerEffect[], head: LayerEffect[]): Transition[] {
  const [oldWinners, newWinners] = [computeWinners(space, base), computeWinners(space, head)];
  const winnerPairs = new Map<number, [number, number]>();
  space.apply(oldWinners, newWinners, (old, current) => {
    winnerPairs.set(old * (head.length + 1) + current, [old, current]);
    return 0;
  });

  const [oldWins, newWins] = [new Map<number, ScopeSet>(), new Map<number, ScopeSet>()];
  const inLayerOrder = [...winnerPairs.values()].sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  return inLayerOrder.flatMap(([old, current]) =>
    compareEffects(space, base[old - 1], head[current - 1]).flatMap((transition) => {
      const before = cached(oldWins, old, () => getWinningScopes(space, base, oldWinners, old));
      const after = cached(newWins, current, () => getWinningScopes(space, head, newWinners, current));
      // The side with the later layer is the narrower one, and it is cheaper to start from that.
      const set = space.and(current >= old ? space.and(after, before) : space.and(before, after), transition.set);
      return set === NO_SCOPES ? [] : { ...transition, path, set };
    }),
  );
}

function compareEffects(
  space: ScopeSpace,
  old: LayerEffect | undefined,
  current: LayerEffect | undefined,
): Omit<Transition, 'path'>[] {
  if (old?.action === 'unknown' || current?.action === 'unknown') return [];
  const [before, after] = [getWrittenLeaf(old), getWrittenLeaf(current)];
  if (before && after)
    return compareLeaves(space, before, after).map((difference) => ({ ...difference, before, after }));
  if (!before && !after) return [];
  return [{ kind: after ? 'added' : 'removed', before, after, set: ALL_SCOPES }];
}

function compareLeaves(
  space: ScopeSpace,
  before: LayerLeaf,
  after: LayerLeaf,
): Pick<Transition, 'kind' | 'set' | 'hiddenDefault'>[] {
  const changed = findDifferingScopes(space, before.template, after.template, true);
  if (changed === ALL_SCOPES) return [{ kind: 'changed', set: changed }];
  const hasInputs = before.slots.length + after.slots.length > 0;
  const otherSource = before.layer.parameter !== after.layer.parameter && !isEmptyMap(after);
  let rewired = otherSource ? ALL_SCOPES : NO_SCOPES;
  if (hasInputs && !otherSource) rewired = findDifferingScopes(space, before.template, after.template, false);
  const hidden =
    hasInputs && serializeHiddenDefaults(before) !== serializeHiddenDefaults(after)
      ? space.subtract(ALL_SCOPES, rewired)
      : NO_SCOPES;
  const found: ReturnType<typeof compareLeaves> = [
    { kind: 'changed', set: changed },
    { kind: 'rewired', set: space.subtract(rewired, changed) },
    { kind: 'changed', set: space.subtract(hidden, changed), hiddenDefault: true },
  ];
  return found.filter(({ set }) => set !== NO_SCOPES);
}

/** Serialises the defaults that a leaf depends on and never shows, such as a password's. */
function serializeHiddenDefaults({ slots }: LayerLeaf): string {
  const unseen = slots.filter(
    ({ parameter, partial }) => (parameter?.hidden || partial) && parameter?.default !== undefined,
  );
  return JSON.stringify(unseen.map(({ expression, parameter }) => [expression, parameter?.default]).sort());
}
