// What there is to say about the defaults of a chart that changes.

import type { ChartDefault, ResourceDiff } from '../../diff/types.js';
import { inScopes } from '../../spec/scopes/scope-words.js';
import { MASKED } from '../../spec/secrets/find.js';
import { MASKED_CHANGED } from '../../spec/secrets/sides.js';
import { groupBy } from '../../util/collections.js';

export interface DefaultsGroup {
  title: string;
  moved: ChartDefault[];
  /** They change, where others only come or go. */
  leads: boolean;
}

/** The chart's own defaults that move, under a title for each set of scopes. */
export function chartDefaultGroups(resource: ResourceDiff): DefaultsGroup[] {
  const shown = (resource.chartDefaults ?? []).map((moved) =>
    moved.before === MASKED && moved.after === MASKED ? { ...moved, after: MASKED_CHANGED } : moved,
  );
  const titleOf = (moved: ChartDefault): string =>
    `Chart defaults that ${isChangedDefault(moved) ? 'move' : 'are new or gone'}, ${inScopes(moved.when, resource)}`;
  return [...groupBy(shown, titleOf)].map(([title, moved]) => ({ title, moved, leads: isChangedDefault(moved[0]) }));
}

export function isChangedDefault({ before, after }: ChartDefault): boolean {
  return before !== undefined && after !== undefined;
}
