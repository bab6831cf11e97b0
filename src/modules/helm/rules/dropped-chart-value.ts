import { code } from '../../../util/words.js';
import type { ModuleRule } from '../../module.js';
import type { HelmTarget } from '../facts.js';
import { describeUnknownChartKey } from './shared/values.js';

export const droppedChartValue: ModuleRule<HelmTarget> = {
  id: 'dropped-chart-value',
  severity: 'warning',
  summary: 'The new version of a chart no longer knows a key that is set.',
  reason: 'The value had an effect until this change, and silently loses it.',
  *check({ values }) {
    if (!values) return;
    const lead = `The chart ${code(values.chart.name)} ${code(values.chart.version)} no longer knows`;
    for (const key of values.unknownKeys)
      if (key.wasKnown) yield describeUnknownChartKey(lead, 'so it stops having an effect', key, values);
  },
};
