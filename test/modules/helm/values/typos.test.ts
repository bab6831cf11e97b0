import { describe, expect, test } from 'vitest';
import { check } from '../../../support/chart-checks.ts';
import { withValues } from '../../../support/specs.js';

const DEFAULTS = `
image: { pullPolicy: Always, tag: v1 }
config: { logLevel: info, store: { maxSize: 1 } }
env: { http_proxy: "" }
quota: { resources: { cores: 1 } }
server:
  replicaCount: 1
  name: a
  resources: {}
  livenessProbe: {}
  securityContext: {}
  podLabels: {}
  selector: {}
  extraArgs: {}
`;
const WHOLE =
  'image config env quota server.resources server.livenessProbe server.securityContext server.podLabels server.selector server.extraArgs';
const chart = {
  'chart/values.yaml': DEFAULTS,
  'chart/templates/a.yaml': WHOLE.replace(/\S+/g, '{{ toYaml .Values.$& }}'),
};

describe('under a map that the chart uses whole', () => {
  test.each([
    ['image: { pullpolicy: Never }', 'image.pullPolicy'],
    ['config: { logLveel: debug }', 'config.logLevel'],
    ['config: { maxSize: 2 }', 'config.store.maxSize'],
    ['config: { store: { logLevel: debug } }', 'config.logLevel'],
    ['server: { podLabels: { replicaCount: 2 } }', 'server.replicaCount'],
    ['server: { selector: { replicaCount: 2 } }', 'server.replicaCount'],
    ['server: { resources: { name: b } }', 'server.name'],
    ['server: { resources: { limts: { cpu: 1 } } }', 'server.resources.limits'],
    ['server: { resources: { limits: { memroy: 1Gi } } }', 'server.resources.limits.memory'],
    ['server: { resources: { cpu: 1 } }', 'server.resources.limits.cpu'],
    ['server: { livenessProbe: { httpGet: { periodSeconds: 1 } } }', 'server.livenessProbe.periodSeconds'],
    ['server: { securityContext: { runAsuser: 1 } }', 'server.securityContext.runAsUser'],
  ])('%s is a typo of %s', async (values, suggestion) => {
    const findings = await check(withValues(values), chart);
    expect(findings).toMatchObject([
      { rule: 'unknown-chart-value', message: expect.stringContaining(`Did you mean \`${suggestion}\`?`) },
    ]);
    // The key may reach the manifests, so no edit is offered.
    expect(findings[0].fix).toBeUndefined();
  });

  test.each([
    'config: { retention: 1d }',
    'config: { logLevel: debug, logLevels: all }',
    'env: { HTTP_PROXY: a }',
    'quota: { resources: { cpu: 1 } }',
    'server: { podLabels: { name: b } }',
    'server: { selector: { name: b, an: c } }',
    'server: { extraArgs: { replicaCount: 2 } }',
    'server: { resources: { limits: { gpu: 1, example.com/fpga: 1 } } }',
    'server: { securityContext: { aFutureField: true } }',
  ])('%s is not a typo', async (values) => {
    expect(await check(withValues(values), chart)).toEqual([]);
  });
});
