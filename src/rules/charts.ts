import type { Rule } from './rule.js';

/** These run only with `--charts`. Their checks are in `charts/`, which is loaded only then. */
export const chartRules: Rule[] = [
  {
    id: 'chart-not-found',
    severity: 'error',
    summary: 'The chart, or that version of it, does not exist.',
    reason: 'Every deployment fails. It is said only when the repository answered.',
  },
  {
    id: 'chart-unchecked',
    severity: 'warning',
    summary: 'A chart, or a part of its schema, could not be loaded.',
    reason: 'A passing run would otherwise seem to vouch for it. For a version that CI fills in later it is a notice.',
  },
  {
    id: 'chart-schema',
    severity: 'error',
    summary: "The values break the chart's `values.schema.json`, or a subchart's.",
    reason:
      'Helm refuses to install in the scopes that the finding names. A value known only at deployment never counts.',
  },
  {
    id: 'unknown-chart-value',
    severity: 'warning',
    summary: "A key is in none of the chart's `values.yaml`, schema and templates.",
    reason: 'Helm says nothing, and the value has no effect. Keys under a free-form map are never reported.',
  },
  {
    id: 'dropped-chart-value',
    severity: 'warning',
    summary: 'The new version of a chart no longer knows a key that is set.',
    reason: 'The value had an effect until this change, and silently loses it.',
  },
];
