import { isDeferred } from '../spec/model/expressions.js';
import { code, didYouMean, findClosestName } from '../util/words.js';
import { createTypoFix } from '../yaml/edits.js';
import { filterScalars, getEntries, getField, selectNodes } from '../yaml/nodes.js';
import { toPlace } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { findMetricsBlocks } from './shared/metrics.js';

export const unknownSeries: Rule = {
  id: 'unknown-series',
  severity: 'warning',
  summary: 'A dashboard panel refers to a series that `metrics` does not define.',
  reason: 'The panel stays empty.',
  needsWholeSpec: true,
  *check(spec) {
    for (const resource of findMetricsBlocks(spec).flatMap((metrics) => selectNodes(metrics, 'additionalMetrics.*'))) {
      const metrics = getEntries(getField(resource, 'metrics'));
      const series = new Set(
        [...metrics, ...metrics.flatMap(({ value }) => getEntries(value))].map(({ name }) => name),
      );
      for (const ref of filterScalars(selectNodes(resource, 'dashboards.*.sections.*.panels.*.targets.*.ref'))) {
        const name = String(ref.value);
        if (series.has(name) || isDeferred(name)) continue;
        const intended = findClosestName(name, series);
        const message = `${code(name)} is not a series under this resource's \`metrics\`.${didYouMean(intended)}`;
        yield { message, at: toPlace(ref), fix: createTypoFix(ref, intended) };
      }
    }
  },
};
