import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { metadata } from '../../support/chart-checks.ts';
import { local } from '../../support/charts.js';
import { HELM } from '../../support/helm.js';
import { findingsOf } from '../../support/library.ts';
import { withValues } from '../../support/specs.js';

describe.skipIf(!HELM)('with manifests, one mistake is one finding', () => {
  beforeAll(() => void vi.stubEnv('SCOPEDIFF_HELM', HELM));
  afterAll(() => void vi.unstubAllEnvs());

  test.each([
    ['{{ .Values.tls.on }}', 'tls: true', ['chart-render']],
    ['{{ if .Release.Name }}{{ .Values.tls.on }}{{ end }}', 'tls: null', ['chart-render']],
    ['{{ if .Values.ca }}{{ fail "ca is gone" }}{{ end }}', 'ca: a', ['chart-render']],
    ['{{ .Values.tls.on }}\n{{ .Values.auth.user }}', 'tls: true\nauth: null', ['chart-render', 'refused-chart-value']],
  ])('%j with %j', async (text, values, rules) => {
    const files = {
      'spec.yaml': local(withValues(values)),
      'chart/Chart.yaml': metadata('app'),
      'chart/templates/a.yaml': text,
    };
    expect((await findingsOf(files, { manifests: true })).map(({ rule }) => rule)).toEqual(rules);
  });
});
