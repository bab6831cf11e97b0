import { describe, expect, onTestFinished, test } from 'vitest';
import { from, packChart, serveRepository } from '../support/charts.js';
import { folder } from '../support/files.js';
import { HELM } from '../support/helm.js';
import { startHub } from '../support/hub.js';
import { runJob } from '../support/runner.js';
import { always, fromFile, withLayers, withValues } from '../support/specs.js';

const listOpenRules = (hub) => hub.reviewComments.flatMap(({ body }) => /rule=(\S+)/.exec(body)?.[1] ?? []).sort();
const getHeading = (hub) => hub.comments[0].body.split('\n')[1];

describe.skipIf(!HELM)('while a chart cannot be loaded', () => {
  async function start(base) {
    const root = folder();
    await packChart(root, 'app', '1.0.0');
    const outage = { status: undefined };
    const server = await serveRepository(root, {
      intercept: (_request, response) =>
        outage.status && response.writeHead(outage.status, { 'retry-after': '0' }).end(),
    });
    onTestFinished(server.close);
    const spec = (values) => ({ 'spec.yaml': from(withValues(values), server.url) });
    const hub = await startHub(base ? { ...spec('replicaCount: 1'), ...base } : {});
    const inputs = { charts: true, 'fail-on': 'warning', 'only-new': true, 'allow-origins': server.url };
    return { hub, outage, spec, run: () => runJob(hub, { inputs, env: { XDG_CACHE_HOME: folder() } }) };
  }

  test.each([{}, { '.scopediff.yaml': 'rules: { chart-unchecked: "off" }\n' }])(
    'its line comments stay, others are retired, and there is no tick (%j)',
    async (base) => {
      const { hub, outage, spec, run } = await start(base);
      hub.push(spec('replicaCont: 2\nnameOverride: $var.nope'));
      await run();
      expect(listOpenRules(hub)).toEqual(['unknown-chart-value', 'unknown-parameter']);

      outage.status = 503;
      hub.push(spec('replicaCont: 2'));
      expect((await run()).status).toBe(0);
      expect(listOpenRules(hub)).toEqual(['unknown-chart-value']);
      expect(getHeading(hub)).toMatch(/^### ⚠️.*1 chart not loaded/);
      expect(hub.comments[0].body).toMatch(/The values were not checked against the chart: .*503/);

      outage.status = undefined;
      hub.push(spec('replicaCount: 2'));
      await run();
      expect([listOpenRules(hub), getHeading(hub)]).toEqual([[], expect.stringContaining('✅')]);
    },
  );

  test('the comment that says so stays, whatever the server answers', async () => {
    const { hub, outage, spec, run } = await start();
    hub.push(spec('replicaCount: 2'));
    outage.status = 403;
    await run();
    const ids = hub.reviewComments.map(({ id }) => id);
    outage.status = 503;
    await run();
    expect([listOpenRules(hub), hub.reviewComments.map(({ id }) => id)]).toEqual([['chart-unchecked'], ids]);
    outage.status = undefined;
    await run();
    expect(listOpenRules(hub)).toEqual([]);
  });
});

describe('while a values file cannot be loaded', () => {
  async function start() {
    const hub = await startHub({});
    hub.addRepository('acme/values', { 'a.yaml': 'size: 1\n', 'bad.yaml': 'size: [\n' });
    const spec = (path, values = 'tag: 1') => ({
      'spec.yaml': withLayers([always(values), fromFile(path, `${hub.url}/acme/values.git`)]),
    });
    hub.commit('main', spec('a.yaml'));
    return { hub, spec };
  }

  test('a line comment about it stays, and there is no tick', async () => {
    const { hub, spec } = await start();
    hub.push(spec('bad.yaml'));
    await runJob(hub);
    expect(listOpenRules(hub)).toEqual(['yaml-syntax']);
    hub.readers['acme/values'] = [];
    expect((await runJob(hub)).status).toBe(0);
    expect(listOpenRules(hub)).toEqual(['unread-layer', 'yaml-syntax']);
    expect(getHeading(hub)).toMatch(/^### ⚠️.*not fully compared/);
    hub.readers['acme/values'] = undefined;
    await runJob(hub);
    expect(listOpenRules(hub)).toEqual(['yaml-syntax']);
  });

  test('a finding that was made without it is still retired', async () => {
    const { hub, spec } = await start();
    hub.readers['acme/values'] = [];
    hub.push(spec('a.yaml', 'tag: $var.nope'));
    await runJob(hub);
    expect(listOpenRules(hub)).toEqual(['unknown-parameter']);
    hub.push(spec('a.yaml', 'tag: 2'));
    await runJob(hub);
    expect(listOpenRules(hub)).toEqual([]);
  });
});
