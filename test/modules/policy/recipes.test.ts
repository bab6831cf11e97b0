import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { diffOf } from '../../support/library.ts';
import { read } from '../../support/project.js';
import { always, at, compose, on, withLayers } from '../../support/specs.js';

const PAGE = read('docs/policies.md');
const [, SETTINGS] = /```yaml\n(.*?)```/s.exec(PAGE);
const GOOD = {
  'spec.yaml': withLayers(
    [
      always(
        'replicaCount: 3, image: { tag: v2.1 }, backup: { days: 30, bucket: eu-all }, sidecar: { image: { tag: v1 } }',
      ),
      always('resources: { requests: { memory: 512Mi }, limits: { memory: 1Gi } }'),
      on('aws', 'persistence: { storageClass: gp3 }'),
      on('gcp', 'service: { type: ClusterIP }'),
      at('eu-west-1', 'backup: { bucket: eu-ireland }'),
    ],
    { parameters: ['key: tier, type: String, options: [free, pro, max], defaultValue: free'] },
  ).replace('name: App', 'name: Storefront'),
  'compose.yaml': compose('x-omnistrate-compute: { instanceTypes: [{ cloudProvider: aws, name: m7g.large }] }').replace(
    'nginx',
    'nginx:1.27',
  ),
};
const VIOLATIONS = {
  'pro-is-redundant': ['service: { type: ClusterIP }', 'replicaCount: 2'],
  'no-latest': ['tag: v1', 'tag: latest'],
  'retention-never-drops': ['days: 30', 'days: 7'],
  'no-downgrade': ['v2.1', 'v2.0.9'],
  'requests-fit-limits': ['512Mi', '1100M'],
  'nothing-public': ['ClusterIP', 'LoadBalancer'],
  'eu-data-stays': ['eu-ireland', 'us-east'],
  'fast-disks-on-aws': ['gp3', 'gp2'],
  'pinned-images': ['nginx:1.27', 'example.com:5000/nginx:latest'],
  'approved-charts': ['charts.example.com', 'example.org'],
};

async function findingsAfter(old, text) {
  const head = Object.fromEntries(Object.entries(GOOD).map(([name, spec]) => [name, spec.replace(old, text)]));
  const { findings } = await diffOf(GOOD, { ...head, '.scopediff.yaml': SETTINGS });
  return findings.filter(({ rule, file }) => /^policy|^unproved/.test(rule) || file === '.scopediff.yaml');
}

test('the recipes of the docs hold for specs that keep to them', async () => {
  expect(await findingsAfter('', '')).toEqual([]);
});

test.each(parse(SETTINGS).policies)('$id catches its violation', async ({ id }) => {
  expect(await findingsAfter(...VIOLATIONS[id])).toMatchObject([
    { rule: `policy/${id}`, severity: 'error', new: true },
  ]);
});

test('the page quotes a finding as it is', async () => {
  const [{ message }] = await findingsAfter(...VIOLATIONS['pro-is-redundant']);
  expect(PAGE).toContain(`> ${message}`);
});
