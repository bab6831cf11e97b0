// Which keys a chart may read. Whatever is in doubt counts as known: a false alarm costs more than a miss.

import { childOf, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { memoize } from '../../../util/collections.js';
import { type Chart, withSubcharts } from '../chart/chart.js';
import { valueAt, withImports } from '../chart/coalesce.js';
import { at, type Keys, newKeys } from './keys.js';
import { templateTexts } from './templates/program.js';
import { traceChart } from './templates/trace.js';

export interface KnownKeys {
  root: Keys;
  /** Names that templates read from something that could not be followed, so they may be keys of any open map. */
  looseFields: Set<string>;
}

const DEEPEST_SCHEMA = 24;
const MOST_SCHEMA_VISITS = 200_000;

export const knownKeys = memoize((chart: Chart) => knownKeysWith(chart, []));

/** Values that the chart passes through `tpl` can read other values. */
export function knownKeysWith(chart: Chart, given: Value[]): KnownKeys {
  const root = newKeys();
  const global = declare(root, ['global']);
  const tops = addChart(root, chart, root, []);
  const traced = traceChart(
    chart,
    root,
    tops.map(({ defaults }) => defaults),
    given,
  );
  if (!traced) Object.assign(root, { lost: true, altered: true });
  global.lost ||= tops.some(({ keys }) => keys.whole || keys.lost);
  const words = (): string[] =>
    withSubcharts(chart)
      .flatMap(templateTexts)
      .flatMap(([, text]) => text.match(/[\w-]+/g) ?? []);
  return { root, looseFields: traced ?? new Set(words()) };
}

/** Adds all that is known without the templates. Gives each chart's keys, and its defaults as the top chart holds them. */
function addChart(keys: Keys, chart: Chart, root: Keys, path: string[]): { keys: Keys; defaults: Value }[] {
  keys.top = true;
  // `global` is one map that every chart sees, so a key in it is known if any of them knows it.
  const global = at(root, ['global']);
  keys.children.set('global', global);
  const own = withImports(chart);
  const subcharts = chart.dependencies.flatMap(({ key, chart: subchart, conditions, tags, imports }) => {
    const inner = declare(keys, [key]);
    for (const condition of conditions) declare(keys, condition);
    for (const tag of tags) for (const holder of [keys, root]) declare(holder, ['tags', tag]);
    for (const { child, parent } of imports) {
      declare(inner, child).whole = true;
      if (parent.length > 0) declare(keys, parent).whole = true;
    }
    if (subchart) return addChart(inner, subchart, root, [...path, key]);
    // A chart that is not at hand may read any global, and has defaults that we do not see.
    Object.assign(inner, { whole: true, altered: true, absent: true });
    Object.assign(global, { whole: true, absent: true });
    if (imports.some(({ parent }) => parent.length === 0)) keys.lost = true;
    return [];
  });
  addDefaults(keys, own);
  addSchema(keys, chart.schema);
  const defaults = path.reduceRight((value: Value, step) => Object.fromEntries([[step, value]]), own);
  return [{ keys, defaults }, ...subcharts];
}

function declare(keys: Keys, path: string[]): Keys {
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
    if (depth > DEEPEST_SCHEMA || ++visits > MOST_SCHEMA_VISITS) {
      keys.whole = true;
      return;
    }
    const { $ref, properties, patternProperties, additionalProperties } = schema;
    if (typeof $ref === 'string' && $ref.startsWith('#/'))
      visit(keys, valueAt(top, $ref.split('/').slice(1)), depth + 1);
    const branches = ['allOf', 'anyOf', 'oneOf', 'then', 'else'].flatMap((name) => childOf(schema, name) ?? []);
    for (const branch of branches) visit(keys, branch, depth + 1);
    for (const [key, child] of Object.entries(isValueMap(properties) ? properties : {}))
      visit(declare(keys, [key]), child, depth + 1);

    const remote = typeof $ref === 'string' && !$ref.startsWith('#/');
    const invitesMore = patternProperties !== undefined || isValueMap(additionalProperties);
    keys.whole ||= remote || invitesMore;
  };
  visit(root, top, 0);
}
