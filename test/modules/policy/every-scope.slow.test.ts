import { Environment } from '@marcbachmann/cel-js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEED, trees } from '../../support/arbitraries.js';
import { rendersOf } from '../../support/library.ts';
import { checkPolicyChange } from '../../support/policies.ts';
import { CLOUD, REGION, withLayers } from '../../support/specs.js';

const MATRIX = '{"aws":["us-east-1","eu-west-1"],"gcp":["us-central1"],"var.ha":["true","false"],"var.size":["1","2"]}';
const PARAMETERS = [
  'key: ha, type: Boolean, defaultValue: "true"',
  'key: size, type: Int, options: ["1", "2"], defaultValue: "1"',
];
const TESTS = [
  [CLOUD, 'aws'],
  [CLOUD, 'gcp'],
  [REGION, 'eu-west-1'],
  ['"{{ $var.ha }}"', 'true'],
  ['"{{ $var.size }}"', '2'],
];

const layers = fc.array(
  fc.record({
    scope: fc
      .subarray(TESTS, { maxLength: 2 })
      .map((tests) => Object.fromEntries(tests.map(([key, value]) => [JSON.parse(key), value]))),
    values: trees([1, 2, 'x', true, null, {}, '{{ $var.size }}', JSON.parse(CLOUD)]),
  }),
  { minLength: 1, maxLength: 4 },
);
const specOf = (some) =>
  withLayers(
    some.map((item) => JSON.stringify(item).slice(1, -1)),
    { parameters: PARAMETERS },
  );

const path = fc.constantFrom('.a', '.b', '.a.b', '.b.a', '["c.d"]', '.a[0]');
const optional = fc.constantFrom('.?a', '.?b', '.?a.?b', '[?"c.d"].?a');
const side = fc.constantFrom('values', 'values', 'oldValues');
const literal = fc.constantFrom('1', '2', '"x"', '"aws"', 'true', 'null');
const written = (parts, ...holes) => fc.tuple(...holes).map((filled) => String.raw(parts, ...filled));
const { expression } = fc.letrec((tie) => ({
  atom: fc.oneof(
    written`${side}${path} == ${literal}`,
    written`${side}${optional}.orValue(1) != ${literal}`,
    written`values${optional}.orValue(1) >= oldValues${optional}.orValue(1)`,
    written`values${optional}.orValue(0) == oldValues${optional}.orValue(0)`,
    written`has(${side}${fc.constantFrom('.a', '.b', '.a.b')})`,
    written`${fc.constantFrom('"a"', '"b"')} in ${side}`,
    written`${side}${optional}.hasValue()`,
    written`cel.bind(one, values${optional}.orValue(1), one != ${literal})`,
    written`size(${side}) > 1`,
    written`${side}.all(key, ${side}[key] != ${literal})`,
    written`${side}${optional}.orValue([]).exists(item, item == ${literal})`,
    written`${side}.find("**.${fc.constantFrom('a', 'b')}").all(item, item != ${literal})`,
    fc.constantFrom('scope.cloud == "aws"', 'scope["var.ha"] == "true"', 'scope.region.startsWith("us")'),
  ),
  expression: fc.oneof(
    { maxDepth: 3 },
    tie('atom'),
    written`!(${tie('expression')})`,
    written`(${tie('expression')}) && (${tie('expression')})`,
    written`(${tie('expression')}) || (${tie('expression')})`,
    written`(${tie('atom')}) ? (${tie('expression')}) : (${tie('expression')})`,
  ),
}));

/** The oracle is the unmodified CEL library, run on plain data without its null keys. */
const plain = new Environment({
  enableOptionalTypes: true,
  homogeneousAggregateLiterals: false,
  unlistedVariablesAreDyn: true,
});
const below = (value, name) =>
  (value instanceof Map || Array.isArray(value) ? [...value.entries()] : []).flatMap(([key, child]) => [
    ...(key === name ? [child] : []),
    ...below(child, name),
  ]);
plain.registerFunction('map.find(string): list', (map, pattern) => below(map, pattern.slice('**.'.length)));
const withNulls = new WeakMap();
const toCel = (value) => {
  if (Array.isArray(value)) return value.map(toCel);
  if (typeof value !== 'object' || value === null) return typeof value === 'number' ? BigInt(value) : value;
  const entries = Object.entries(value);
  const map = new Map(entries.flatMap(([key, item]) => (item === null ? [] : [[key, toCel(item)]])));
  withNulls.set(map, new Set(entries.flatMap(([key, item]) => (item === null ? key : []))));
  return map;
};
// Only a plain read sees a null key, so the oracle reads through this function.
plain.registerFunction('read(dyn, dyn): dyn', (within, key) => {
  if (withNulls.get(within)?.has(key)) return null;
  return plain.evaluate('within[key]', { within, key });
});
const withReads = (assert) =>
  assert
    .replace(/has\((\w+)\.a\.b\)/g, 'cel.bind(a, read($1, "a"), has(a.b))')
    .replace(/(values|oldValues)((?:\.[ab]|\["c\.d"\]|\[0\])+) ==/g, (_, variable, steps) => {
      const keys = steps.match(/\.[ab]|\[.*?\]/g).map((step) => (step[0] === '.' ? `"${step[1]}"` : step.slice(1, -1)));
      return `${keys.reduce((within, key) => `read(${within}, ${key})`, variable)} ==`;
    });

function holds(assert, context) {
  try {
    return plain.evaluate(withReads(assert), context) === true;
  } catch {
    return false;
  }
}

test('the reported scopes are exactly those in which a plain evaluation of the merged values fails', async () => {
  const seen = { holds: 0, fails: 0, mixed: 0 };
  const limits = fc.constantFrom({}, {}, { cloud: ['aws'] }, { 'var.size': ['2'] });
  const policies = fc.array(fc.record({ assert: expression, scope: limits }), { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(layers, layers, fc.nat(4), policies, async (base, other, kept, some) => {
    const specs = [base, [...base.slice(kept), ...other]].map(specOf);
    const [before, after] = await Promise.all(specs.map((spec) => rendersOf(spec, { matrix: MATRIX, all: true })));
    const findings = await checkPolicyChange(
      ...specs,
      some.map((policy, index) => ({ id: `p${index}`, ...policy })),
      { matrix: MATRIX },
    );
    expect(findings.filter(({ rule, severity }) => !rule.startsWith('policy/') || severity !== 'error')).toEqual([]);
    const fits = (item, scope) => Object.entries(item).every(([name, allowed]) => allowed.includes(scope[name]));
    some.forEach(({ assert, scope: limit }, index) => {
      const reported = findings.filter(({ rule }) => rule === `policy/p${index}`).flatMap(({ when }) => when);
      const failing = after.filter(({ scope, values }) => {
        const oldValues = toCel(
          before.find((old) => Object.keys(scope).every((name) => old.scope[name] === scope[name])).values,
        );
        return fits(limit, scope) && !holds(assert, { scope, values: toCel(values), oldValues });
      });
      expect(
        after.filter(({ scope }) => reported.some((item) => fits(item, scope))),
        assert,
      ).toEqual(failing);
      seen[failing.length === 0 ? 'holds' : failing.length === after.length ? 'fails' : 'mixed']++;
    });
  });
  await fc.assert(property, { seed: SEED, numRuns: 150 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});
