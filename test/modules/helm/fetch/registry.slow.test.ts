import { describe, expect, test } from 'vitest';
import { folder, run, tool } from '../../../support/files.js';
import { failWith, loadVersion, requireToken, serveRegistry } from './registry-server.js';

const CHALLENGE = 'Bearer realm="REALM",service="hub",scope="SCOPE"';

describe.each(['helm', 'helm3'])('%s', (name) => {
  const program = tool(name);

  async function showVersion({ address }, version = '1.0.0') {
    const home = folder();
    const args = ['show', 'chart', `${address}/app`, '--version', version, '--plain-http'];
    const { stdout, stderr } = await run(program, args, { env: { HELM_CACHE_HOME: home, HELM_CONFIG_HOME: home } });
    return /^version: (.*)$/m.exec(stdout)?.[1] ?? stderr;
  }

  test.skipIf(!program).each([
    ['a 503 for the manifest', () => [failWith(503, '/manifests/')]],
    ['a 429 for the archive', () => [failWith(429, '/blobs/', 2)]],
    ['a 408 without Retry-After', () => [failWith(408, '/manifests/', 1, {})]],
    ['a 502 of the token service', () => [failWith(502, '/token'), requireToken(CHALLENGE)]],
    ['a scope that is not the path', () => [requireToken(CHALLENGE, () => 'repository:mirror/charts/app:pull')]],
    ['a scope that names no repository', () => [requireToken(CHALLENGE, () => 'public')]],
    [
      'two scopes',
      () => [requireToken(CHALLENGE.replace('SCOPE', 'repository:a:pull SCOPE'), () => 'repository:b:pull')],
    ],
    [
      'a scope for each kind of request',
      () => [requireToken(CHALLENGE, (url) => `repository:${url.split('/')[4]}:pull`)],
    ],
    ['no scope', () => [requireToken('Bearer realm="REALM",service="hub"')]],
    ['a bare value and spaces', () => [requireToken('bearer service = hub , realm= "REALM", scope="SCOPE"')]],
    ['a parameter inside a value', () => [requireToken(`${CHALLENGE},error="no \\"a\\", service=\\"b\\""`)]],
  ])('and scopediff both load a chart despite %s', async (_, createIntercepts) => {
    for (const load of [showVersion, loadVersion]) {
      const registry = await serveRegistry();
      registry.tags.set('1.0.0', registry.addChart());
      registry.intercepts.push(...createIntercepts());
      expect(await load(registry), load.name).toBe('1.0.0');
    }
  });

  // Helm 3 cannot read an image index.
  test.skipIf(!program || name === 'helm3').each([
    ['one chart', ({ addIndex, addChart }) => addIndex(addChart())],
    ['a chart between images', ({ addIndex, addChart, addImage }) => addIndex(addImage(), addChart(), addImage('arm'))],
    ['another index', ({ addIndex, addChart }) => addIndex(addIndex(addChart()))],
  ])('and scopediff both load an image index with %s', async (_, build) => {
    const registry = await serveRegistry();
    registry.tags.set('1.0.0', build(registry));
    expect([await showVersion(registry), await loadVersion(registry)]).toEqual(['1.0.0', '1.0.0']);
  });

  test.skipIf(!program)('and scopediff pick the same tag', async () => {
    const registry = await serveRegistry();
    for (const version of '0.0.2 0.1.0 1.0.0+b 1.0.0+c 1.0.0+a v1.5.0 1.2.0-rc.1 2.1.0-rc.2 2.1.0-rc.10+z'.split(' '))
      registry.tags.set(version.replace('+', '_'), registry.addChart(version));
    const picks = { helm: {}, ours: {} };
    for (const wanted of '>=1.0.0-0|^1.0.0-0|^2.0.0-beta|~0.0.0|^2|1.0.x|=1.0.0+c|1.0.0+c|1.0.0_c|1.0.0|*'.split('|')) {
      const [helm, ours] = [await showVersion(registry, wanted), await loadVersion(registry, wanted)];
      picks.helm[wanted] = helm.includes('Error:') ? 'chart-not-found' : helm;
      picks.ours[wanted] = ours.split(':')[0];
    }
    expect(picks.ours).toEqual(picks.helm);
    expect(picks.ours['>=1.0.0-0']).toBe('2.1.0-rc.10+z');
  });
});
