import { describe, expect, test } from 'vitest';
import { safeCorrection } from '../../src/util/typos.ts';
import { findingsOf } from '../support/library.ts';
import { at, brief, compose, inService, layered, plan, withValues } from '../support/specs.js';

const editsOf = async (spec, options) =>
  (await findingsOf(spec, options)).filter(({ severity }) => severity !== 'notice').map(({ fix }) => fix?.text);

test.each([
  'chartNme chartName',
  'enviroment environment',
  'imge image',
  'scopes scope',
  'Databse Database',
  'craete create',
  'my_db my-db',
  'port ports',
  'dependOn dependsOn',
])('a typo gets a fix: %s', (pair) => {
  const [written, meant] = pair.split(' ');
  expect(safeCorrection(written, meant)).toBe(meant);
});

test.each([
  'group cgroup',
  'gpu cpu',
  'unit init',
  'interval internal',
  'prod pod',
  'nodeCount nodeMount',
  'minReplicasCount maxReplicasCount',
  'http https',
  'node1 node2',
  'bucketA bucketB',
  'replica replicaB',
  'exporter export',
  'unprivileged privileged',
  'PRE_UNINSTALL PRE_INSTALL',
  'rootVolumeSizeMi rootVolumeSizeGi',
  'readerPassword leaderPassword',
])('a different word gets no fix: %s', (pair) => {
  expect(safeCorrection(...pair.split(' '))).toBeUndefined();
});

test.each([
  ['two real words', compose('group: staff')],
  ['an open list of values', plan('', { top: 'pricing: [{ dimension: memroy }]' })],
  ['an open list of keys', plan('', { top: 'features: { CUSTOMER: { metrcs: {} } }' })],
  ['regions', layered(at('us-esat-1', 'a: 1'))],
  ['the leaves of $sys', withValues('a: $sys.deploymentCell.regoin')],
])('a finding has no edit within %s', async (_name, spec) => {
  expect(await editsOf(spec)).toEqual([undefined]);
});

describe('an edit to an included file', () => {
  const including = (key) => withValues('{{ $file:part.yaml }}', { parameters: [`key: ${key}, defaultValue: a`] });
  const files = (other) => ({
    'a.yaml': including('size'),
    'b.yaml': including(other),
    'part.yaml': 'a: $var.sizes\n',
  });

  test('is offered when every spec asks for it', async () => {
    expect(await editsOf(files('size'))).toEqual(['$var.size']);
  });

  test('is not offered when the text is right for another spec, checked or not', async () => {
    expect(await editsOf(files('sizes'))).toEqual([undefined]);
    expect(await editsOf(files('sizes'), { paths: ['a.yaml'] })).toEqual([undefined]);
  });
});

describe('an error behind an alias', () => {
  const placed = async (spec) =>
    (await findingsOf(spec))
      .filter(({ severity }) => severity !== 'notice')
      .map(({ line, related, fix }) => [line, related?.line, fix?.text]);

  test('is at the alias, without an edit, when the value is good where it is written', async () => {
    expect(await placed(withValues('port: &port 5432', { parameters: ['key: p, defaultValue: *port'] }))).toEqual([
      [12, 10, undefined],
    ]);
  });

  test('is at the alias when a whole block is in the wrong place', async () => {
    const spec = inService('compute: &small { replicaCount: 1 }\nnetwork: *small');
    expect(await placed(spec)).toEqual([[11, 10, undefined]]);
  });

  test('is at the merge key, once, when the keys are good where they are written', async () => {
    const spec = withValues('a: &a { instanceType: [], size: 1 }', { service: 'compute: { <<: *a }' });
    expect(await placed(spec)).toEqual([[11, 10, undefined]]);
  });

  test('has no edit when a name is also a Helm value', async () => {
    const spec = withValues('host: &host postgress', { service: 'dependsOn: [*host]', top: '  - { name: postgres }' });
    expect(await editsOf(spec)).toEqual([undefined]);
    expect(await editsOf(spec.replace('*host', 'postgress'))).toEqual(['postgres']);
  });

  test('is at the anchor, once, when it is wrong for every use', async () => {
    const spec = `x-small: &small { replicaCont: 1 }\n${inService('compute: *small', { top: '  - { name: Other, compute: { <<: *small } }' })}`;
    expect(await placed(spec)).toEqual([[1, undefined, 'replicaCount']]);
  });

  test('is at the anchor when it is wrong there too', async () => {
    const spec = inService('internal: &flag "true"\npassive: *flag');
    expect(new Set(brief(await findingsOf(spec)))).toEqual(new Set(['error wrong-type 10']));
  });
});
