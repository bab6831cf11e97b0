import type { ModuleRule } from '../../module.js';
import type { HelmTarget } from '../facts.js';
import { describeTemplateFailure } from './shared/values.js';

export const misshapenChartValue: ModuleRule<HelmTarget> = {
  id: 'misshapen-chart-value',
  severity: 'warning',
  summary: 'A scalar or a null replaces a map whose fields the templates read.',
  reason: 'Helm fails as soon as a template gets to one of the fields. A null that the templates test for is fine.',
  *check({ values }) {
    if (!values) return;
    for (const failure of values.templateFailures)
      if (!failure.isCertain) yield describeTemplateFailure('A value does not fit the chart', failure, values);
  },
};
