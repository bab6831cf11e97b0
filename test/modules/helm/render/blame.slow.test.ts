import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { HELM } from '../../../support/helm.js';
import { diffOf } from '../../../support/library.ts';
import { chartOf, objectOf, ofRule, withChart } from '../../../support/manifests.js';
import { withValues } from '../../../support/specs.js';

const STATEFUL_SET = objectOf(
  'apps/v1',
  'StatefulSet',
  'db',
  'spec:\n  replicas: {{ .Values.count }}\n  serviceName: {{ tpl .Values.peers.dns . }}',
);
const chart = (dns) => chartOf(STATEFUL_SET, `count: 1\npeers: { dns: ${dns} }\n`);
const CHART_LINE = 6;

describe.skipIf(!HELM)('a refused change', () => {
  beforeAll(() => void vi.stubEnv('SCOPEDIFF_HELM', HELM));
  afterAll(() => void vi.unstubAllEnvs());

  // The first line of the values is line 10.
  test.each([
    ['the edit that the chart reads', 'count: 1', 'serviceName: mesh\npeers: { dns: mesh }', 'ring', 11],
    ['the chart, if only a misspelt key is edited', 'count: 1', 'count: 1\npears: { dns: mesh }', 'mesh', CHART_LINE],
    ['the chart, if the edit has nothing to do with it', 'count: 1', 'count: 2', 'mesh', CHART_LINE],
    ['an edit that overrides the new default', 'count: 1', 'count: 2\npeers: { dns: star }', 'mesh', 11],
    [
      'an edit that only another value reads',
      'peers: { dns: "{{ .Values.own }}" }\nown: ring',
      'peers: { dns: "{{ .Values.own }}" }\nown: mesh',
      'ring',
      11,
    ],
  ])('is reported at %s', async (_, before, after, newDefault, line) => {
    const report = await diffOf(
      withChart(withValues(before), chart('ring')),
      withChart(withValues(after), chart(newDefault)),
      { manifests: true },
    );
    expect(ofRule(report, 'immutable-field').map((finding) => finding.line)).toEqual([line]);
  });
});
