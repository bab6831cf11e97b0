import { expect, test } from 'vitest';
import { checkPolicyChange } from '../../support/policies.ts';
import { always, compose, fromFile, on, withLayers } from '../../support/specs.js';

const PARAMETERS = ['key: size, type: Int, defaultValue: "3"'];
const UNREAD = fromFile('v.yaml', 'https://github.com/acme/other.git');
const toSpec = (layers) =>
  withLayers(
    [layers].flat().map((layer) => (/^(values|scope)/.test(layer) ? layer : always(layer))),
    { parameters: PARAMETERS },
  );
const flagsOf = async (base, head, policy) =>
  (await checkPolicyChange(base, head, policy)).map((finding) => [finding.undecided, finding.new]);

test.each([
  ['makes it undecided', 'values.a >= 3', 'a: 3', 'a: $sys.id'],
  ['replaces the unknown', 'values.a >= 3', 'a: $sys.id', 'a: $sys.other'],
  ['alters the other operand', 'values.a >= values.b', 'a: $sys.id, b: 1', 'a: $sys.id, b: 2'],
  ['alters a bound of an unknown list', 'values.a.all(n, n < values.b)', 'a: $sys.id, b: 1', 'a: $sys.id, b: 2'],
  ['alters what `find` finds', 'values.find("**.t").all(t, t != "x")', 'a: { t: $sys.id }', 'a: { t: $sys.other }'],
  ['alters a value below an unread layer', 'values.a >= 3', ['a: 3', UNREAD], ['a: 1', UNREAD]],
  [
    'removes a parent below an unread layer',
    'has(values.a.b)',
    ['a: { b: 1 }', UNREAD],
    ['a: { b: 1 }', 'a: null', UNREAD],
  ],
  ['names another unread file', 'values.a >= 3', UNREAD, UNREAD.replace('v.yaml', 'w.yaml')],
  ['makes it rest on a default', 'values.a >= 3', 'a: 3', 'a: $var.size'],
  ['alters what a default is compared with', 'values.a >= values.b', 'a: $var.size, b: 1', 'a: $var.size, b: 2'],
])('an undecided policy is new if the change %s', async (_, assert, base, head) => {
  expect(await flagsOf(toSpec(base), toSpec(head), assert)).toEqual([['p', true]]);
});

test.each([
  ['another key', 'values.a >= 3', 'a: $sys.id, b: 1', 'a: $sys.id, b: 2'],
  ['a sibling', 'values.m.a >= 3', 'm: { a: $sys.id }', ['m: { a: $sys.id }', 'm: { b: 1 }']],
  ['a scope in which it holds', 'values.a >= 3', ['a: $sys.id', on('aws', 'a: 3')], ['a: $sys.id', on('aws', 'a: 4')]],
  ['a key beside a default', 'values.a >= 3', 'a: $var.size, b: 1', 'a: $var.size, b: 2'],
  ['another key below an unread layer', 'values.a >= 3', ['b: 3', UNREAD], ['b: 1', UNREAD]],
])('an undecided policy is pre-existing if the change alters only %s', async (_, assert, base, head) => {
  expect(await flagsOf(toSpec(base), toSpec(head), assert)).toEqual([['p', false]]);
});

test("the same holds for a service's fields", async () => {
  const [base, assert] = [compose('user: $ONE'), 'service.user != "root"'];
  expect(await flagsOf(base, compose('user: $TWO'), assert)).toEqual([['p', true]]);
  expect(await flagsOf(base, base.replace('nginx', 'redis'), assert)).toEqual([['p', false]]);
});

test('a violation is not undecided', async () => {
  expect(await flagsOf(toSpec('a: 3'), toSpec('a: 1'), 'values.a >= 3')).toEqual([[undefined, true]]);
});
