import fc from 'fast-check';
import { expect, test } from 'vitest';
import { render, review } from '../../src/apps/library.ts';
import { SEED, trees } from '../support/arbitraries.js';
import { sides, withLayers } from '../support/specs.js';

const EXPRESSIONS = {
  cloud: '{{ $sys.deploymentCell.cloudProviderName }}',
  region: '{{ $sys.deploymentCell.region }}',
  'var.tier': '{{ $var.tier }}',
  'var.ha': '{{ $var.ha }}',
};
const TESTS = {
  cloud: ['aws', 'gcp'],
  region: ['us-east-1', 'us-west-2', 'us-central1'],
  'var.tier': ['aws', 'pro'],
  'var.ha': ['true', 'false'],
};
const LEAVES = [
  ...[null, 1, '1', true, {}, 'aws', 'x-aws', 'us-east-1', '$var.size', '$sys.id'],
  ...Object.values(EXPRESSIONS),
  ...[
    `x-${EXPRESSIONS.cloud}`,
    `x-${EXPRESSIONS['var.tier']}`,
    EXPRESSIONS.cloud + EXPRESSIONS.region,
    `${EXPRESSIONS['var.tier']}us-east-1`,
  ],
];
const layer = fc.record({
  scope: fc
    .record(
      Object.fromEntries(
        Object.entries(TESTS).map(([name, values]) => [EXPRESSIONS[name], fc.constantFrom(...values)]),
      ),
      { requiredKeys: [] },
    )
    .map((scope) => Object.fromEntries(Object.entries(scope).slice(-2))),
  values: trees(LEAVES),
});
const side = fc.record({ layers: fc.array(layer, { minLength: 1, maxLength: 4 }), size: fc.constantFrom('1', '2') });
const specOf = ({ layers, size }) =>
  withLayers(
    layers.map((one) => JSON.stringify(one).slice(1, -1)),
    {
      parameters: [
        'key: tier, defaultValue: free',
        'key: ha, type: Boolean, defaultValue: "true"',
        `key: size, type: Int, defaultValue: "${size}"`,
      ],
    },
  );

function flatten(value, path = [], into = new Map()) {
  const isBranch =
    value !== null &&
    typeof value === 'object' &&
    !Array.isArray(value) &&
    (path.length === 0 || Object.keys(value).length > 0);
  if (isBranch) for (const [key, child] of Object.entries(value)) flatten(child, [...path, key], into);
  else into.set(JSON.stringify(path), value);
  return into;
}

function fillIn(value, scope) {
  if (Array.isArray(value)) return value.map((item) => fillIn(item, scope));
  if (typeof value !== 'string') return value;
  if (value === EXPRESSIONS['var.ha']) return scope['var.ha'] === 'true';
  return Object.entries(scope).reduce(
    (text, [name, fixed]) => (fixed === '*' ? text : text.replaceAll(EXPRESSIONS[name], fixed)),
    value,
  );
}

test("in every scope, the reported changes turn the base's values into the head's", async () => {
  const edited = fc
    .tuple(side, side, fc.nat(4))
    .map(([base, other, kept]) => [
      base,
      { ...other, layers: [...other.layers.slice(0, 2), ...base.layers.slice(kept)] },
    ]);
  const property = fc.asyncProperty(edited, async ([base, head]) => {
    const cwd = sides(specOf(base), specOf(head));
    const [resource] = (await review({ cwd, base: './base', head: './head' })).resources;
    const { cloud: _cloud, region: _region, ...others } = resource.dimensions;
    const matrix = JSON.stringify({ ...resource.regions, ...others });
    const rendered = async (name) => (await render(`${name}/spec.yaml`, { cwd, matrix, all: true })).renders;
    const keyOf = (scope) => JSON.stringify(Object.entries(scope).sort());
    const after = new Map((await rendered('head')).map(({ scope, values }) => [keyOf(scope), values]));
    let changedScopes = 0;

    for (const { scope, values } of await rendered('base')) {
      const leaves = flatten(values);
      const fitting = resource.groups.filter(({ when }) =>
        when.some((item) => Object.entries(item).every(([name, allowed]) => allowed.includes(scope[name]))),
      );
      const changes = fitting.flatMap((group) => group.changes);
      expect(new Set(changes.map(({ path }) => JSON.stringify(path))).size).toBe(changes.length);
      for (const change of changes) {
        const [path, before, now] = [
          JSON.stringify(change.path),
          fillIn(change.before, scope),
          fillIn(change.after, scope),
        ];
        expect(leaves.get(path)).toEqual(before);
        expect(JSON.stringify(before) === JSON.stringify(now)).toBe(change.kind === 'rewired');
        if (change.kind === 'removed') leaves.delete(path);
        else leaves.set(path, now);
      }
      expect(leaves).toEqual(flatten(after.get(keyOf(scope))));
      changedScopes += Number(changes.length > 0);
    }
    expect(resource.scopes).toEqual({ total: after.size, changed: changedScopes });
  });
  await fc.assert(property, { seed: SEED, numRuns: 300 });
});
