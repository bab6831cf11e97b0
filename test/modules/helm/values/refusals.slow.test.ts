import { describe, expect, test } from 'vitest';
import { check, metadata } from '../../../support/chart-checks.ts';
import { folder } from '../../../support/files.js';
import { HELM, helm } from '../../../support/helm.js';
import { withValues } from '../../../support/specs.js';

const READ = '{{ .Values.tls.enabled }}';
const DEFAULTS = 'tls: { enabled: false }\n';

async function compareWithHelm(values, chart) {
  const files = { 'chart/Chart.yaml': metadata('app'), ...chart };
  const findings = await check(withValues(values), files);
  const { status } = await helm(folder({ ...files, 'given.yaml': values }), 'template', 'chart', '-f', 'given.yaml');
  return { values, refused: findings.some(({ rule }) => rule === 'refused-chart-value'), byHelm: status !== 0 };
}

async function expectAgreement(cases, chart) {
  for (const values of cases) {
    const found = await compareWithHelm(values, chart);
    expect(found).toEqual({ ...found, refused: found.byHelm });
  }
}

describe.skipIf(!HELM)('refused-chart-value is reported exactly where helm template fails', () => {
  test.each([
    READ,
    '{{ (.Values.tls).enabled }}',
    '{{ $tls := .Values.tls }}{{ $tls.enabled }}',
    '{{ with .Values.tls }}{{ .enabled }}{{ end }}',
    '{{ and .Values.tls .Values.tls.enabled }}',
    '{{ (.Values.tls | default dict).enabled }}',
    '{{ range list .Values.tls }}{{ .enabled }}{{ end }}',
    '{{ range list .Values.tls }}{{ with . }}{{ .enabled }}{{ end }}{{ end }}',
    '{{ range list .Values.tls }}{{ (.).enabled }}{{ end }}',
    '{{ define "a" }}{{ .enabled }}{{ end }}{{ include "a" .Values.tls }}',
    '{{ define "a" }}{{ .tls.enabled }}{{ end }}{{ include "a" (dict "tls" .Values.tls) }}',
    `{{ if kindIs "map" .Values.tls }}${READ}{{ end }}`,
  ])('%s', async (text) => {
    const chart = { 'chart/values.yaml': DEFAULTS, 'chart/templates/a.yaml': `a: "${text}"` };
    await expectAgreement(['tls: null', 'tls: false', 'tls: a', 'tls: [a]'], chart);
  });

  test('in a subchart, on or off', async () => {
    const chart = {
      'chart/Chart.yaml': metadata('app', 'dependencies: [{ name: sub, version: 1.0.0, condition: sub.enabled }]'),
      'chart/charts/sub/Chart.yaml': metadata('sub'),
      'chart/charts/sub/values.yaml': DEFAULTS,
      'chart/charts/sub/templates/a.yaml': `a: "${READ}"`,
    };
    const cases = ['sub: false', 'sub: { tls: null }', 'sub: { tls: a }', 'sub: { tls: a, enabled: false }'];
    await expectAgreement(cases, chart);
    await expectAgreement(cases, { ...chart, 'chart/values.yaml': 'sub: { tls: { enabled: true } }' });
  });

  test.each(['.Values.ca', 'hasKey .Values "ca"', 'not (empty .Values.ca)'])('behind the guard %s', async (guard) => {
    const chart = { 'chart/templates/a.yaml': `{{ if ${guard} }}{{ fail "gone" }}{{ end }}` };
    await expectAgreement(['ca: a', 'ca: false', 'ca: []', 'ca: { a: 1 }'], chart);
  });
});
