import { code } from '../../../util/words.js';
import type { ModuleRule } from '../../module.js';
import type { HelmTarget } from '../facts.js';
import { describeUnknownChartKey } from './shared/values.js';

export const unknownChartValue: ModuleRule<HelmTarget> = {
  id: 'unknown-chart-value',
  severity: 'warning',
  summary: "A key is in none of the chart's `values.yaml`, schema and templates.",
  reason:
    'Helm says nothing, and the value has no effect. Under a free-form map, only a slip for a key that the chart names is reported.',
  *check({ values }) {
    if (!values) return;
    const lead = `The chart ${code(values.chart.name)} does not know`;
    for (const key of values.unknownKeys)
      if (!key.wasKnown) yield describeUnknownChartKey(lead, 'so it has no effect', key, values);
  },
};
