// How Helm puts a chart's defaults under the values that it is given.

import { isDeferred } from '../../../spec/model/expressions.js';
import { childOf, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { memoize } from '../../../util/collections.js';
import type { Chart, Dependency } from './chart.js';

/** A chart that gets installed, with the path at which the top chart holds its values. */
export interface Installed {
  chart: Chart;
  path: string[];
  values: ValueMap;
}

export function valueAt(value: Value | undefined, path: readonly string[]): Value | undefined {
  return path.reduce((current, key) => (Array.isArray(current) ? current[Number(key)] : childOf(current, key)), value);
}

/**
 * The top chart and each subchart that is switched on, with the values that Helm checks it against. `inDoubt` says
 * whether to take those that only a deployment switches.
 */
export function install(chart: Chart, given: ValueMap, inDoubt = false): Installed[] {
  const everything = coalesce(chart, given, () => true);
  const stateOf = (dependency: Dependency, path: string[]): boolean | undefined =>
    isEnabled(dependency, valueAt(everything, path), everything);
  const values = coalesce(chart, given, (dependency, path) => stateOf(dependency, path) !== false);
  const visit = (current: Chart, path: string[]): Installed[] => {
    const own = valueAt(values, path);
    const below = current.dependencies.flatMap((dependency) =>
      dependency.chart && (stateOf(dependency, path) ?? inDoubt)
        ? visit(dependency.chart, [...path, dependency.key])
        : [],
    );
    return isValueMap(own) ? [{ chart: current, path, values: own }, ...below] : [];
  };
  return visit(chart, []);
}

export function coalesce(
  chart: Chart,
  given: ValueMap,
  isOn: (dependency: Dependency, path: string[]) => boolean,
  path: string[] = [],
): ValueMap {
  const subcharts = chart.dependencies.filter((dependency) => dependency.chart && isOn(dependency, path));
  const keys = new Set(subcharts.map(({ key }) => key));
  const values = new Map(Object.entries(underlay(given, withImports(chart, subcharts), (key) => keys.has(key))));
  // Helm copies a subchart's defaults into its parent's first, so a null among them deletes itself.
  for (const key of path.length > 0 ? Object.keys(chart.defaults) : [])
    if (values.get(key) === null) values.delete(key);
  for (const { key, chart: subchart } of subcharts) {
    const [own = {}, shared] = [values.get(key) ?? undefined, values.get('global')];
    if (!isValueMap(own) || !subchart) continue;
    const ownGlobal = childOf(own, 'global');
    const global =
      typeof shared === 'string' && isDeferred(shared)
        ? shared
        : underlay(isValueMap(shared) ? shared : {}, isValueMap(ownGlobal) ? ownGlobal : {}, () => true, true);
    values.set(key, coalesce(subchart, { ...own, global }, isOn, [...path, key]));
  }
  return Object.fromEntries(values);
}

/**
 * `given` over `defaults`. A null deletes the default under it, and stays where there is none. For a subchart's key
 * nulls are kept, since they are meant for that chart's own defaults.
 */
export function underlay(
  given: ValueMap,
  defaults: ValueMap,
  keepsNulls: (key: string) => boolean,
  keepAll = false,
): ValueMap {
  const merged = new Map(Object.entries(given));
  for (const [key, fallback] of Object.entries(defaults)) {
    const own = merged.get(key);
    if (own === undefined) merged.set(key, fallback);
    else if (own === null && !keepAll) merged.delete(key);
    else if (isValueMap(own) && isValueMap(fallback))
      merged.set(
        key,
        underlay(own, fallback, () => false, keepAll || keepsNulls(key)),
      );
  }
  return Object.fromEntries(merged);
}

/** A chart's defaults, with what it imports from its subcharts under them. */
export function withImports(chart: Chart, dependencies = chart.dependencies): ValueMap {
  let { defaults } = chart;
  for (const { key, chart: subchart, imports } of dependencies) {
    const own = childOf(chart.defaults, key);
    for (const { child, parent } of subchart ? imports : []) {
      const imported = valueAt(
        underlay(isValueMap(own) ? own : {}, withImports(subchart as Chart), () => true),
        child,
      );
      if (!isValueMap(imported)) continue;
      const placed = parent.reduceRight((value: ValueMap, step) => Object.fromEntries([[step, value]]), imported);
      defaults = underlay(defaults, placed, () => true, true);
    }
  }
  return defaults;
}

/** Undefined when a value known only at deployment decides. */
function isEnabled({ conditions, tags }: Dependency, parent: Value | undefined, top: ValueMap): boolean | undefined {
  const isOpen = (value: Value | undefined): boolean => typeof value === 'string' && isDeferred(value);
  const decisive = conditions
    .map((path) => valueAt(parent, path))
    .find((value) => typeof value === 'boolean' || isOpen(value));
  if (decisive !== undefined) return typeof decisive === 'boolean' ? decisive : undefined;
  const states = tags.map((tag) => valueAt(top, ['tags', tag]) ?? valueAt(parent, ['tags', tag]));
  if (states.includes(true)) return true;
  return states.some(isOpen) ? undefined : !states.includes(false);
}

/** A chart's defaults with those of all its subcharts, switched on or not. */
export const allDefaults = memoize((chart: Chart) => coalesce(chart, {}, () => true));
