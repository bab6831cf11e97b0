// Finds values that make a template fail: a scalar or list whose fields are read, or a key that only leads to `fail`.

import { isDeferred } from '../../../spec/model/expressions.js';
import { isEmptyMap, type LayerBranch, type LayerNode } from '../../../spec/scopes/layer-trees.js';
import { layerApplies, renderScope } from '../../../spec/scopes/render.js';
import type { Scope } from '../../../spec/scopes/scopes.js';
import { canonicalize, formatPath, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { toWhen } from '../../../spec/scopes/when.js';
import { cached } from '../../../util/collections.js';
import type { Chart } from '../chart/chart.js';
import { getAllDefaults, getValueAtPath, resolveEnabledCharts } from '../chart/coalesce.js';
import type { ChartContext } from '../chart/context.js';
import type { TemplateFailureFact } from '../facts.js';
import { locateLayerNode } from '../places.js';
import { findChildUsages, findKeyUsages, type KeyUsage } from './keys.js';
import { getKnownKeys } from './known-keys.js';
import { findTemplateFailures, type TemplateFailure } from './templates/failures.js';
import { findLayerNode } from './unknown-keys.js';

/** A value that may make a template fail, judging only by how the chart uses its key. */
interface Suspect {
  kind: TemplateFailure['kind'];
  path: string[];
  write: LayerNode;
}

/** A scope in which a suspect makes a template fail, or may do so. */
interface Occurrence {
  scope: Scope;
  value: Value;
  isCertain: boolean;
  reason?: string;
}

/** The evaluation budget for all scopes of a resource together. */
const MAX_STEPS = 10_000_000;

export function inspectTemplateFailures(context: ChartContext, scopes: Scope[]): TemplateFailureFact[] {
  const { chart, trees } = context;
  const { root } = getKnownKeys(chart);
  const suspects = trees.flatMap((layer) => findSuspects(layer, [root], []));
  const occurrences = new Map<Suspect, Occurrence[]>();
  const failuresByValues = new Map<string, TemplateFailure[]>();
  const budget = { steps: MAX_STEPS, depth: 0 };

  for (const scope of suspects.length > 0 ? scopes : []) {
    const applying = trees.filter(({ layer }) => layerApplies(layer, scope));
    // A file that was not read, or a customer's values, may set anything.
    const isComplete = !applying.some(({ layer }) => layer.unread !== undefined || layer.parameter);
    const values = renderScope(trees, scope);
    for (const suspect of suspects) {
      const { kind, path, write } = suspect;
      const value = getValueAtPath(values, path);
      if (value === undefined || applying.map((layer) => findLayerNode(layer, path)).findLast(Boolean) !== write)
        continue;
      if (kind === 'field' && typeof value === 'string' && isDeferred(value)) continue;
      const failures = cached(failuresByValues, canonicalize(values), () =>
        budget.steps > 0
          ? findTemplateFailures(chart, resolveEnabledCharts(chart, values), root, Object.assign(budget, { depth: 0 }))
          : [],
      ).filter((failure) => failure.kind === kind && formatPath(failure.path) === formatPath(path));
      const certain =
        isComplete && reachesTemplatesAsIs(root, suspect, value)
          ? failures.find((failure) => failure.isCertain)
          : undefined;
      if (certain || (kind === 'field' && isMisshapen(chart, path, value, failures.length > 0)))
        cached(occurrences, suspect, () => []).push({ scope, value, isCertain: !!certain, reason: certain?.reason });
    }
  }
  return [...occurrences].map(([suspect, found]) => mergeOccurrences(context, suspect, found));
}

function reachesTemplatesAsIs(root: KeyUsage, { path, write }: Suspect, value: Value): boolean {
  // It is only an assumption that a `json` parameter yields a string.
  if (write.kind === 'leaf' && write.slots.length > 0 && typeof value === 'string') return false;
  // A library chart that is not packed may replace the value.
  return !path.some((_, depth) => findKeyUsages(root, path.slice(0, depth)).some(({ lost }) => lost));
}

function findSuspects({ children }: LayerBranch, maps: KeyUsage[], parentPath: string[]): Suspect[] {
  return [...children].flatMap(([key, write]): Suspect[] => {
    const [usages, path] = [findChildUsages(maps, key), [...parentPath, key]];
    const suspects: Suspect[] = [];
    if (usages.some(({ guarded }) => guarded) && !usages.some(({ read }) => read))
      suspects.push({ kind: 'guard', path, write });
    if (write.kind === 'leaf' && !isEmptyMap(write) && hasFieldsRead(usages))
      suspects.push({ kind: 'field', path, write });
    return write.kind === 'branch' && usages.length > 0
      ? [...suspects, ...findSuspects(write, usages, path)]
      : suspects;
  });
}

function hasFieldsRead(maps: KeyUsage[]): boolean {
  return maps.some(({ top, children }) => top || [...children.values()].some(({ read, guarded }) => read || guarded));
}

function isMisshapen(chart: Chart, path: string[], value: Value, mayFail: boolean): boolean {
  const usages = findKeyUsages(getKnownKeys(chart).root, path);
  // A null, `false` or `""` is the usual way to switch a map off.
  if (!value) return mayFail && !usages.some(({ tested }) => tested);
  if (mayFail) return true;
  const acceptsOtherTypes = usages.some(({ typeTested, whole, lost, each }) => typeTested || whole || lost || each);
  const fallback = getValueAtPath(getAllDefaults(chart), path);
  return !Array.isArray(value) && !acceptsOtherTypes && isValueMap(fallback) && Object.keys(fallback).length > 0;
}

/** If the failure is certain in some scopes, the fact covers only those. */
function mergeOccurrences(
  { chart, space }: ChartContext,
  { kind, path, write }: Suspect,
  occurrences: Occurrence[],
): TemplateFailureFact {
  const certain = occurrences.filter(({ isCertain }) => isCertain);
  const reported = certain.length > 0 ? certain : occurrences;
  const { value, isCertain, reason } = reported[0] as Occurrence;
  return {
    kind,
    path,
    isCertain,
    isNull: value === null,
    hasEnabledKey:
      typeof value === 'boolean' && getValueAtPath(getAllDefaults(chart), [...path, 'enabled']) !== undefined,
    reason,
    when: toWhen(space, space.union(reported.map(({ scope }) => space.singleton(scope)))),
    at: locateLayerNode(write),
    valueAt: locateLayerNode(write, write.entry?.value),
  };
}
