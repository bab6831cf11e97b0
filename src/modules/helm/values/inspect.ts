import { toMatrixNames } from '../../../spec/scopes/matrix.js';
import { type Place, toPlaceKey } from '../../../yaml/places.js';
import { type Chart, flattenCharts } from '../chart/chart.js';
import { type ChartContext, selectScopesToCheck } from '../chart/context.js';
import type { ValuesFacts } from '../facts.js';
import { inspectKeys } from './key-check.js';
import { inspectSchemas } from './schema-check.js';
import { inspectTemplateFailures } from './template-check.js';

/** Collects the facts about a resource's values and its chart. It throws a `LimitError` if that reaches a limit. */
export function inspectValues(context: ChartContext, baseChart: Chart | undefined): ValuesFacts {
  const { chart, confidential, space } = context;
  const { scopes, all } = selectScopesToCheck(context);
  const schema = inspectSchemas(context, scopes, !all);
  const failures = inspectTemplateFailures(context, scopes);
  const { unknownKeys, unverifiedKeys } = inspectKeys(
    context,
    baseChart === chart ? undefined : baseChart,
    failures.map(({ path }) => path),
  );
  // A schema violation takes precedence over other facts about the same key. It may point at the key or at its value.
  const violated = new Set(schema.violations.map(({ at }) => toPlaceKey(at)));
  const isViolated = (place: Place): boolean => violated.has(toPlaceKey(place));
  return {
    chart: { name: chart.name, version: chart.version },
    confidential,
    matrix: toMatrixNames(space.matrix),
    missingSubcharts: flattenCharts(chart).flatMap(({ dependencies }) =>
      dependencies.filter((dependency) => !dependency.chart).map(({ key }) => key),
    ),
    schema,
    templateFailures: failures.filter(({ at, valueAt }) => !isViolated(at) && !isViolated(valueAt)),
    unknownKeys: unknownKeys.filter(({ at }) => !isViolated(at)),
    unverifiedKeys: unverifiedKeys && !isViolated(unverifiedKeys.at) ? unverifiedKeys : undefined,
  };
}
