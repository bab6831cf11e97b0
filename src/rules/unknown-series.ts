import { isDeferred } from '../spec/model/expressions.js';
import { code, didYouMean, nearest } from '../util/words.js';
import { mendSlip } from '../yaml/edits.js';
import { entriesOf, field, scalarsOf, select } from '../yaml/nodes.js';
import { placeOf } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { findMetricsBlocks } from './shared/metrics.js';

export const unknownSeries: Rule = {
  id: 'unknown-series',
  severity: 'warning',
  summary: 'A dashboard panel refers to a series that `metrics` does not define.',
  reason: 'The panel stays empty.',
  needsWholeSpec: true,
  *check(spec) {
    for (const resource of findMetricsBlocks(spec).flatMap((metrics) => select(metrics, 'additionalMetrics.*'))) {
      const metrics = entriesOf(field(resource, 'metrics'));
      const series = new Set([...metrics, ...metrics.flatMap(({ value }) => entriesOf(value))].map(({ name }) => name));
      for (const ref of scalarsOf(select(resource, 'dashboards.*.sections.*.panels.*.targets.*.ref'))) {
        const name = String(ref.value);
        if (series.has(name) || isDeferred(name)) continue;
        const intended = nearest(name, series);
        const message = `${code(name)} is not a series under this resource's \`metrics\`.${didYouMean(intended)}`;
        yield { message, at: placeOf(ref), fix: mendSlip(ref, intended) };
      }
    }
  },
};
