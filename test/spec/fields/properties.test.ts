import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { review } from '../../../src/core/review.ts';
import { combineSettings } from '../../../src/core/settings/settings.ts';
import { createMemoryTree } from '../../../src/source/tree.ts';

// Services are generated in normalized form, and `write` then serializes them with randomly chosen syntax.
const word = fc.constantFrom('a', 'b', '80', 'true', 'x y', '$var.size', 'one\ntwo\n');
const some = (keys, value) => fc.dictionary(fc.constantFrom(...keys), value, { minKeys: 1, noNullPrototype: true });
const record = (fields) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true }).filter((made) => Object.keys(made).length > 0);
const parameters = some(
  ['size', 'tier', 'zone'],
  record({ description: word, defaultValue: word, options: fc.array(word, { minLength: 1, maxLength: 3 }) }),
);
const compute = record({
  replicaCount: fc.nat(2),
  instanceTypes: some(['aws', 'gcp'], record({ name: word, apiParam: word })),
});
const SERVICES = {
  compose: record({
    image: word,
    command: fc.array(word, { minLength: 1, maxLength: 3 }),
    environment: some(['A', 'B', 'C'], word),
    volumes: some(
      ['/data', '/log'],
      fc.record({ type: fc.constant('volume'), source: fc.constantFrom('old', 'new') }, { noNullPrototype: true }),
    ),
    depends_on: some(['p', 'q'], fc.constantFrom({ condition: 'service_started' }, { condition: 'service_healthy' })),
    'x-omnistrate-api-params': parameters,
    'x-omnistrate-compute': compute,
  }),
  plan: record({ image: word, environmentVariables: some(['A', 'B'], word), apiParameters: parameters, compute }),
};
const IDENTITIES = {
  volumes: 'target',
  'x-omnistrate-api-params': 'key',
  apiParameters: 'key',
  instanceTypes: 'cloudProvider',
};
const ANY_CASE = new Set([
  'defaultValue',
  'options',
  'replicaCount',
  'instanceTypes',
  'cloudProvider',
  'compute',
  'apiParameters',
  'key',
]);

function write(kind, services, choices) {
  const either = () => choices.next().value;
  const reordered = (items) => (either() ? items.toReversed() : items);
  const seen = new Map();
  // The `yaml` package writes an object that it meets twice as an anchor and an alias.
  const shared = (value) => {
    const text = JSON.stringify(value);
    if (!seen.has(text)) seen.set(text, value);
    return either() ? seen.get(text) : value;
  };
  const spell = (value, key) => {
    if (typeof value !== 'object') return value;
    if (Array.isArray(value)) return shared(value);
    const entries = reordered(Object.entries(value));
    if (key === 'environment' && either()) return entries.map((pair) => pair.join('='));
    if (key === 'environment')
      return shared(Object.fromEntries(entries.map(([name, text]) => [name, { 80: 80, true: true }[text] ?? text])));
    if (key === 'volumes' && either()) return entries.map(([target, { source }]) => `${source}:${target}`);
    if (key === 'depends_on' && entries.every(([, { condition }]) => condition === 'service_started') && either())
      return entries.map(([name]) => name);
    if (IDENTITIES[key]) return shared(entries.map(([name, item]) => spell({ [IDENTITIES[key]]: name, ...item })));
    const spelt = entries.map(([name, child]) => [
      ANY_CASE.has(name) && either() ? name.toUpperCase() : name,
      spell(child, name),
    ]);
    if (spelt.length > 1 && either())
      return { '<<': shared(Object.fromEntries(spelt.slice(1))), ...Object.fromEntries(spelt.slice(0, 1)) };
    return shared(Object.fromEntries(spelt));
  };
  const entries = reordered(Object.entries(services));
  const spec =
    kind === 'plan'
      ? {
          name: 'Shop',
          tenancyType: 'CUSTOM_TENANCY',
          services: entries.map(([name, service]) => spell({ name, ...service })),
        }
      : {
          'x-omnistrate-service-plan': { name: 'Shop' },
          services: Object.fromEntries(entries.map(([name, service]) => [name, spell(service)])),
        };
  return stringify(spec, { collectionStyle: either() ? 'any' : 'flow' }).replaceAll('"<<"', '<<');
}

async function diff(base, head) {
  const trees = { base: createMemoryTree({ 'spec.yaml': base }), head: createMemoryTree({ 'spec.yaml': head }) };
  const { report } = await review({ ...trees, settings: combineSettings(), access: { offline: true } });
  expect([report.specs, report.uncompared]).toEqual([['spec.yaml'], undefined]);
  return report;
}

function apply(tree, [key, ...rest], { kind, before, after }) {
  if (rest.length > 0) tree[key] = apply(tree[key] ?? {}, rest, { kind, before, after });
  else {
    expect(tree[key]).toEqual(before);
    tree[key] = after;
  }
  if (tree[key] === undefined || (rest.length > 0 && Object.keys(tree[key]).length === 0)) delete tree[key];
  return tree;
}

const choices = fc.infiniteStream(fc.boolean());
const pairOf = (kind) => fc.record({ db: SERVICES[kind], web: SERVICES[kind] }, { noNullPrototype: true });

test.each(['compose', 'plan'])('the changes turn the base into the head: %s', async (kind) => {
  const property = fc.asyncProperty(pairOf(kind), pairOf(kind), choices, async (base, head, stream) => {
    const { services } = await diff(write(kind, base, stream), write(kind, head, stream));
    const result = JSON.parse(JSON.stringify(base));
    for (const { name, groups } of services)
      for (const change of groups.flatMap(({ changes }) => changes)) apply(result, [name, ...change.path], change);
    expect(result).toEqual(head);
  });
  await fc.assert(property, { seed: 10, numRuns: 150 });
});

test.each(['compose', 'plan'])('a rewritten spec has no changes: %s', async (kind) => {
  const property = fc.asyncProperty(pairOf(kind), choices, async (services, stream) => {
    expect((await diff(write(kind, services, stream), write(kind, services, stream))).services).toEqual([]);
  });
  await fc.assert(property, { seed: 11, numRuns: 150 });
});
