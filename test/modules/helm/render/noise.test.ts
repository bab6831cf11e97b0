import { expect, test } from 'vitest';
import { normalizePair } from '../../../../src/modules/helm/render/noise.ts';

const pem = (...lines) => `-----BEGIN CERTIFICATE-----\n${lines.join('\n')}\n-----END CERTIFICATE-----\n`;

test.each([
  ['a password', ['a1', 'b2'], ['c3', 'd4']],
  ['one with punctuation', ['k: a!b', 'k: c#d$e'], ['k: f%g', 'k: h%i']],
  ['a time whose minute turns on one side', ['at 10:01:57', 'at 10:01:59'], ['at 10:01:58', 'at 10:02:00']],
  ['a time that one pair of renders shares', ['10:01', '10:02'], ['10:02', '10:02']],
  ['certificates of other lengths', [pem('AA', 'BB'), pem('AA', 'CC')], [pem('DD'), pem('EE', 'FF', 'GG')]],
  [
    'the order of a list',
    [
      ['a', 'b', 'c'],
      ['b', 'c', 'a'],
    ],
    [
      ['c', 'a', 'b'],
      ['a', 'c', 'b'],
    ],
  ],
  ['the order within a line', ['a,b,c', 'b,c,a'], ['c,a,b', 'a,c,b']],
  ['a value inside a list', [[{ v: 'a' }], [{ v: 'b' }]], [[{ v: 'c' }], [{ v: 'd' }]]],
])('%s is noise', (_, bases, heads) => {
  const { base, head } = normalizePair(bases, heads);
  expect(base).toEqual(head);
});

test('a change between two generated words is kept', () => {
  expect(normalizePair(['a1 port=80 b1', 'a2 port=80 b2'], ['a3 port=81 b3', 'a4 port=81 b4'])).toEqual({
    base: '(generated) port=80 (generated)',
    head: '(generated) port=81 (generated)',
    mayBeNoise: false,
  });
});

test('a value that starts to be generated is a change, and like a new order it asks for more renders', () => {
  expect(normalizePair(['fixed', 'fixed'], ['a1', 'b2'])).toEqual({
    base: 'fixed',
    head: '(generated)',
    mayBeNoise: true,
  });
  expect(
    normalizePair(
      [
        [1, 2],
        [1, 2],
      ],
      [
        [2, 1],
        [2, 1],
      ],
    ),
  ).toEqual({ base: [1, 2], head: [2, 1], mayBeNoise: true });
});
