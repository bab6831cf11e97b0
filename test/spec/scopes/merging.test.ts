import { describe, expect, test } from 'vitest';
import { toYaml } from '../../../src/apps/library.ts';
import { valuesOf } from '../../support/library.ts';
import { always, withLayers, withValues } from '../../support/specs.js';

describe('merging', () => {
  test.each([
    ['null stays', ['a: 1', 'a: null'], { a: null }],
    ['a bare key is null', ['a: { p: 1 }', 'a: '], { a: null }],
    ['{} keeps earlier keys', ['a: { p: 1 }', 'a: {}, b: {}'], { a: { p: 1 }, b: {} }],
    [
      'lists are replaced whole',
      ['a: [1, 2], b: [{ p: 1 }], c: [1]', 'a: [2], b: [{ q: 1 }], c: []'],
      { a: [2], b: [{ q: 1 }], c: [] },
    ],
    ['false, 0 and "" override', ['a: true, b: 1, c: x', 'a: false, b: 0, c: ""'], { a: false, b: 0, c: '' }],
    ['a scalar between two maps clears the first', ['a: { p: 1 }', 'a: s', 'a: { z: 1 }'], { a: { z: 1 } }],
    ['a dotted key is one key', ['a.b: 1', 'a: { b: 2 }'], { 'a.b': 1, a: { b: 2 } }],
  ])('%s', async (_name, layers, expected) => {
    expect(await valuesOf(withLayers(layers.map(always)))).toEqual(expected);
  });

  test('integers print as digits, and words that Helm would convert stay quoted', async () => {
    const values = await valuesOf(
      withValues('a: 1000000\nb: 9007199254740993\nc: ["y", "on", "1.10", "0755", "2024-01-02"]\n"no": 1'),
    );
    expect(toYaml(values)).toBe(
      'a: 1000000\nb: 9007199254740993\nc:\n  - "y"\n  - "on"\n  - "1.10"\n  - "0755"\n  - "2024-01-02"\n"no": 1\n',
    );
  });
});
