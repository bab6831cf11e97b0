import type { ModuleRule } from '../../module.js';
import type { HelmTarget } from '../facts.js';
import { describeTemplateFailure } from './shared/values.js';

export const refusedChartValue: ModuleRule<HelmTarget> = {
  id: 'refused-chart-value',
  severity: 'error',
  summary: 'A template reads a field of a value that is no map, or calls `fail` because a key is set.',
  reason:
    'Helm refuses to install in the scopes that the finding names. It is said only when every test on the way there is decided.',
  *check({ values }) {
    if (!values) return;
    for (const failure of values.templateFailures)
      if (failure.isCertain) yield describeTemplateFailure('Helm refuses the values', failure, values);
  },
};
