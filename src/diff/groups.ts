import { NO_SCOPES, type ScopeSet } from '../spec/scopes/diagram.js';
import type { ScopeSpace } from '../spec/scopes/space.js';
import { toWhen } from '../spec/scopes/when.js';
import { groupBy, unique } from '../util/collections.js';
import type { ScopedChange } from './changes.js';
import type { Group, OverviewRow, Section } from './types.js';

/** Groups changes by the scopes where they hold, for the JSON. The same edit in two layers stays two changes. */
export function groupChanges(space: ScopeSpace, changes: ScopedChange[]): Group[] {
  const merged = mergeBy(space, changes, ({ identity, change }) => identity + JSON.stringify(change.origin));
  return groupBySet(space, merged).map(([set, same]) => ({
    when: toWhen(space, set),
    changes: same.map(({ change }) => change),
  }));
}

/** Groups changes for display. An edit that is repeated in several layers is shown once. */
export function buildSections(space: ScopeSpace, changes: ScopedChange[]): Section[] {
  const merged = mergeBy(space, changes, ({ identity }) => identity);
  return groupBySet(space, merged).map(([set, same]) => ({
    when: toWhen(space, set),
    changes: same.map(({ change, shown, edited, origins }) => ({
      ...change,
      origin: { ...change.origin, ...edited },
      shown,
      otherOrigins: origins - 1,
    })),
  }));
}

/** Counts the values that change in each cloud and region, for some value of the other dimensions. */
export function buildOverview(space: ScopeSpace, changes: ScopedChange[], unverified: ScopeSet): OverviewRow[] {
  const perPath = mergeBy(space, changes, ({ change }) => JSON.stringify(change.path));
  let usual = 0;
  const deviations = new Map<number, number>();
  const reaches = (set: ScopeSet, index: number): number => Number(space.cofactor(set, 0, index) !== NO_SCOPES);
  for (const [set, { length }] of groupBy(perPath, (change) => change.set)) {
    const usually = reaches(set, space.lastIndex(0));
    usual += usually * length;
    for (const index of space.getEdgeIndexes(0, set))
      deviations.set(index, (deviations.get(index) ?? 0) + (reaches(set, index) - usually) * length);
  }
  const rows = space.locations.map((location, index) => ({
    ...location,
    changes: usual + (deviations.get(index) ?? 0),
    unverified: reaches(unverified, index) > 0,
  }));
  return [...groupBy(rows, (row) => `${row.cloud},${row.changes},${row.unverified}`).values()].map((same) => {
    const [{ cloud, changes: count, unverified: open }] = same;
    const whole = same.length === space.matrix.regions.get(cloud)?.length;
    return { cloud, regions: whole ? undefined : same.map(({ region }) => region), changes: count, unverified: open };
  });
}

type MergedChange = ScopedChange & { origins: number };

function mergeBy(space: ScopeSpace, changes: ScopedChange[], getKey: (change: ScopedChange) => string): MergedChange[] {
  return [...groupBy(changes, getKey).values()].map((same) => ({
    ...same[0],
    set: space.union(same.map(({ set }) => set)),
    origins: same.length === 1 ? 1 : unique(same.map(({ change }) => JSON.stringify(change.origin))).length,
  }));
}

/** Groups changes by their set of scopes, largest set first. */
function groupBySet(space: ScopeSpace, changes: MergedChange[]): [ScopeSet, MergedChange[]][] {
  return [...groupBy(changes, ({ set }) => set)]
    .map((group) => ({ group, size: space.count(group[0]), layer: group[1][0].change.origin.layer }))
    .sort((a, b) => b.size - a.size || a.layer - b.layer)
    .map(({ group }) => group);
}
