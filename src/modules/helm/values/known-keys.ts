// Finds the keys that a chart may read. An uncertain key counts as known, since a false positive costs more than a miss.

import { getChildValue, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { memoize } from '../../../util/collections.js';
import { type Chart, flattenCharts } from '../chart/chart.js';
import { getDefaultsWithImports, getValueAtPath } from '../chart/coalesce.js';
import { createKeyUsage, ensureKeyUsage, type KeyUsage } from './keys.js';
import { listTemplateFiles } from './templates/chart-templates.js';
import { traceChart } from './templates/trace.js';

export interface KnownKeys {
  root: KeyUsage;
  /** Fields that templates read from a value that could not be traced. They may be keys of any open map. */
  looseFields: Set<string>;
}

const MAX_SCHEMA_DEPTH = 24;
const MAX_SCHEMA_VISITS = 200_000;

export const getKnownKeys = memoize((chart: Chart) => buildKnownKeys(chart, []));

/** `specValues` are traced too, since a value that the chart passes to `tpl` can read other values. */
export function buildKnownKeys(chart: Chart, specValues: Value[]): KnownKeys {
  const root = createKeyUsage();
  const global = declareKey(root, ['global']);
  const charts = addChart(root, chart, root, []);
  const traced = traceChart(
    chart,
    root,
    charts.map(({ defaults }) => defaults),
    specValues,
  );
  if (!traced) Object.assign(root, { lost: true, altered: true });
  global.lost ||= charts.some(({ keys }) => keys.whole || keys.lost);
  const listWords = (): string[] =>
    flattenCharts(chart)
      .flatMap(listTemplateFiles)
      .flatMap(([, text]) => text.match(/[\w-]+/g) ?? []);
  return { root, looseFields: traced ?? new Set(listWords()) };
}

/** Adds the keys that are known without the templates. Returns each chart's root, and its defaults nested at its path. */
function addChart(keys: KeyUsage, chart: Chart, root: KeyUsage, path: string[]): { keys: KeyUsage; defaults: Value }[] {
  keys.top = true;
  // `global` is one map that every chart sees, so a key in it is known if any of them knows it.
  const global = ensureKeyUsage(root, ['global']);
  keys.children.set('global', global);
  const chartDefaults = getDefaultsWithImports(chart);
  const subcharts = chart.dependencies.flatMap(({ key, chart: subchart, conditions, tags, imports }) => {
    const inner = declareKey(keys, [key]);
    for (const condition of conditions) declareKey(keys, condition);
    for (const tag of tags) for (const holder of [keys, root]) declareKey(holder, ['tags', tag]);
    for (const { child, parent } of imports) {
      declareKey(inner, child).whole = true;
      if (parent.length > 0) declareKey(keys, parent).whole = true;
    }
    if (subchart) return addChart(inner, subchart, root, [...path, key]);
    // A subchart that is not packed may read any global, and its defaults are unknown.
    Object.assign(inner, { whole: true, altered: true, absent: true });
    Object.assign(global, { whole: true, absent: true });
    if (imports.some(({ parent }) => parent.length === 0)) keys.lost = true;
    return [];
  });
  addDefaults(keys, chartDefaults);
  addSchema(keys, chart.schema);
  const defaults = path.reduceRight((value: Value, step) => Object.fromEntries([[step, value]]), chartDefaults);
  return [{ keys, defaults }, ...subcharts];
}

function declareKey(keys: KeyUsage, path: string[]): KeyUsage {
  return path.reduce((node, key) => Object.assign(ensureKeyUsage(node, [key]), { declared: true }), keys);
}

function addDefaults(keys: KeyUsage, defaults: Value): void {
  for (const [key, value] of Object.entries(isValueMap(defaults) ? defaults : {}))
    addDefaults(
      Object.assign(ensureKeyUsage(keys, [key]), {
        hasDefault: isValueMap(value) ? 'map' : Array.isArray(value) ? 'list' : 'scalar',
      }),
      value,
    );
}

function addSchema(root: KeyUsage, text: string | undefined): void {
  let top: Value;
  try {
    top = JSON.parse(text ?? '');
  } catch {
    return;
  }
  let visits = 0;
  const visit = (keys: KeyUsage, schema: Value | undefined, depth: number): void => {
    if (!isValueMap(schema)) return;
    if (depth > MAX_SCHEMA_DEPTH || ++visits > MAX_SCHEMA_VISITS) {
      keys.whole = true;
      return;
    }
    const { $ref, properties, patternProperties, additionalProperties } = schema;
    if (typeof $ref === 'string' && $ref.startsWith('#/'))
      visit(keys, getValueAtPath(top, $ref.split('/').slice(1)), depth + 1);
    const branches = ['allOf', 'anyOf', 'oneOf', 'then', 'else'].flatMap((name) => getChildValue(schema, name) ?? []);
    for (const branch of branches) visit(keys, branch, depth + 1);
    for (const [key, child] of Object.entries(isValueMap(properties) ? properties : {}))
      visit(declareKey(keys, [key]), child, depth + 1);

    const remote = typeof $ref === 'string' && !$ref.startsWith('#/');
    const allowsOtherKeys = patternProperties !== undefined || isValueMap(additionalProperties);
    keys.whole ||= remote || allowsOtherKeys;
  };
  visit(root, top, 0);
}
