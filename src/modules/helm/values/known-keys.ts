// Finds the keys that a chart may read. An uncertain key counts as known, since a false positive costs more than a miss.

import { childOf, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { memoize } from '../../../util/collections.js';
import { type Chart, withSubcharts } from '../chart/chart.js';
import { valueAt, withImports } from '../chart/coalesce.js';
import { at, type Keys, newKeys } from './keys.js';
import { templateTexts } from './templates/program.js';
import { traceChart } from './templates/trace.js';

export interface KnownKeys {
  root: Keys;
  /** Fields that templates read from a value that could not be traced. They may be keys of any open map. */
  looseFields: Set<string>;
}

const MAX_SCHEMA_DEPTH = 24;
const MAX_SCHEMA_VISITS = 200_000;

export const getKnownKeys = memoize((chart: Chart) => buildKnownKeys(chart, []));

/** `specValues` are traced too, since a value that the chart passes to `tpl` can read other values. */
export function buildKnownKeys(chart: Chart, specValues: Value[]): KnownKeys {
  const root = newKeys();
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
    withSubcharts(chart)
      .flatMap(templateTexts)
      .flatMap(([, text]) => text.match(/[\w-]+/g) ?? []);
  return { root, looseFields: traced ?? new Set(listWords()) };
}

/** Adds the keys that are known without the templates. Returns each chart's root, and its defaults nested at its path. */
function addChart(keys: Keys, chart: Chart, root: Keys, path: string[]): { keys: Keys; defaults: Value }[] {
  keys.top = true;
  // `global` is one map that every chart sees, so a key in it is known if any of them knows it.
  const global = at(root, ['global']);
  keys.children.set('global', global);
  const chartDefaults = withImports(chart);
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

function declareKey(keys: Keys, path: string[]): Keys {
  return path.reduce((node, key) => Object.assign(at(node, [key]), { declared: true }), keys);
}

function addDefaults(keys: Keys, defaults: Value): void {
  for (const [key, value] of Object.entries(isValueMap(defaults) ? defaults : {}))
    addDefaults(
      Object.assign(at(keys, [key]), {
        hasDefault: isValueMap(value) ? 'map' : Array.isArray(value) ? 'list' : 'scalar',
      }),
      value,
    );
}

function addSchema(root: Keys, text: string | undefined): void {
  let top: Value;
  try {
    top = JSON.parse(text ?? '');
  } catch {
    return;
  }
  let visits = 0;
  const visit = (keys: Keys, schema: Value | undefined, depth: number): void => {
    if (!isValueMap(schema)) return;
    if (depth > MAX_SCHEMA_DEPTH || ++visits > MAX_SCHEMA_VISITS) {
      keys.whole = true;
      return;
    }
    const { $ref, properties, patternProperties, additionalProperties } = schema;
    if (typeof $ref === 'string' && $ref.startsWith('#/'))
      visit(keys, valueAt(top, $ref.split('/').slice(1)), depth + 1);
    const branches = ['allOf', 'anyOf', 'oneOf', 'then', 'else'].flatMap((name) => childOf(schema, name) ?? []);
    for (const branch of branches) visit(keys, branch, depth + 1);
    for (const [key, child] of Object.entries(isValueMap(properties) ? properties : {}))
      visit(declareKey(keys, [key]), child, depth + 1);

    const remote = typeof $ref === 'string' && !$ref.startsWith('#/');
    const allowsOtherKeys = patternProperties !== undefined || isValueMap(additionalProperties);
    keys.whole ||= remote || allowsOtherKeys;
  };
  visit(root, top, 0);
}
