import { CLOUD_KEY, chartFiles } from '../../../rules/example.js';
import type { Rule } from '../../../rules/rule.js';

/** These run only with `--charts`. Their checks are in `judge/charts/`, which is loaded only then. */
export const chartRules: Rule[] = [
  {
    id: 'chart-not-found',
    severity: 'error',
    summary: 'The chart, or that version of it, does not exist.',
    reason: 'Every deployment fails. It is said only when the repository answered.',
    example: {
      in: 'chart',
      files: chartFiles('chart', ''),
      diff: '-artifactRelativePath: charts/app\n+artifactRelativePath: chart',
    },
  },
  {
    id: 'chart-unchecked',
    severity: 'warning',
    summary: 'A chart, or a part of its schema, could not be loaded, or its templates could not be followed.',
    reason:
      'A passing run would otherwise seem to vouch for it. For a version that CI fills in later, and for templates, it is a notice.',
    example: {
      in: 'chart',
      files: chartFiles('chart', ''),
      diff: '-artifactRelativePath: build/app.tgz\n+artifactRelativePath: chart',
    },
  },
  {
    id: 'chart-schema',
    severity: 'error',
    summary: "The values break the chart's `values.schema.json`, or a subchart's.",
    reason:
      'Helm refuses to install in the scopes that the finding names. A value known only at deployment never counts.',
    example: {
      in: 'chart',
      files: chartFiles('chart', 'replicaCount: 1\n', { properties: { replicaCount: { type: 'integer' } } }),
      diff: ` artifactRelativePath: chart\n layeredChartValues:\n   - values: { replicaCount: 2 }\n   - scope: { ${CLOUD_KEY}: gcp }\n-    values: { replicaCount: "3" }\n+    values: { replicaCount: 3 }`,
    },
  },
  {
    id: 'unknown-chart-value',
    severity: 'warning',
    summary: "A key is in none of the chart's `values.yaml`, schema and templates.",
    reason:
      'Helm says nothing, and the value has no effect. Under a free-form map, only a slip for a key that the chart names is reported.',
    example: {
      in: 'chart',
      files: chartFiles('chart', 'replicaCount: 1\n'),
      diff: ' artifactRelativePath: chart\n chartValues:\n-  replicasCount: 3\n+  replicaCount: 3',
    },
  },
  {
    id: 'refused-chart-value',
    severity: 'error',
    summary: 'A template reads a field of a value that is no map, or calls `fail` because a key is set.',
    reason:
      'Helm refuses to install in the scopes that the finding names. It is said only when every test on the way there is decided.',
    example: {
      in: 'chart',
      files: {
        ...chartFiles('chart', 'tls:\n  enabled: false\n'),
        'chart/templates/config.yaml': 'secure: {{ .Values.tls.enabled }}\n',
      },
      diff: ' artifactRelativePath: chart\n chartValues:\n-  tls: true\n+  tls: { enabled: true }',
    },
  },
  {
    id: 'misshapen-chart-value',
    severity: 'warning',
    summary: 'A scalar or a null replaces a map whose fields the templates read.',
    reason: 'Helm fails as soon as a template gets to one of the fields. A null that the templates test for is fine.',
    example: {
      in: 'chart',
      files: {
        ...chartFiles('chart', 'expose: false\ntls:\n  enabled: false\n'),
        'chart/templates/config.yaml': '{{ if .Values.expose }}secure: {{ .Values.tls.enabled }}{{ end }}\n',
      },
      diff: ' artifactRelativePath: chart\n chartValues:\n-  tls: true\n+  tls: { enabled: true }',
    },
  },
  {
    id: 'dropped-chart-value',
    severity: 'warning',
    summary: 'The new version of a chart no longer knows a key that is set.',
    reason: 'The value had an effect until this change, and silently loses it.',
    example: {
      change: true,
      in: 'chart',
      files: {
        ...chartFiles('v1', 'debug: false\n'),
        ...chartFiles('v2', 'logLevel: info\n'),
        'v2/Chart.yaml': 'name: app\nversion: 2.0.0\n',
      },
      diff: '-artifactRelativePath: v1\n+artifactRelativePath: v2\n chartValues:\n   debug: true',
    },
  },
];
