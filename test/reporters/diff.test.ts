import { describe, expect, test } from 'vitest';
import { toText } from '../../src/apps/library.ts';
import { diffEntry } from '../../src/reporters/shared/diff/values.ts';
import { diffOf } from '../support/library.ts';
import { many, withValues } from '../support/specs.js';

const lines = (before, after) =>
  diffEntry('x', before, after)
    .map(({ sign, text }) => sign + text)
    .slice(1);

describe('lists', () => {
  test('an item is labelled by what tells it apart', () => {
    const service = (name, type) => ({ apiVersion: 'v1', kind: 'Service', metadata: { name }, spec: { type } });
    expect(lines([service('admin', 'A'), service('shop', 'A')], [service('admin', 'B'), service('shop', 'A')])).toEqual(
      ['   - metadata.name: admin', '     spec:', '-      type: A', '+      type: B', '   # 1 item unchanged'],
    );
  });

  test('items without names are matched by similarity', () => {
    const [a, b] = [
      { effect: 'NoSchedule', key: 'gpu', seconds: 1 },
      { effect: 'NoSchedule', key: 'spot', seconds: 1 },
    ];
    expect(lines([a, b], [{ ...b, seconds: 2 }])).toEqual([
      '-  - effect: NoSchedule',
      '-    key: gpu',
      '-    seconds: 1',
      '   - key: spot',
      '-    seconds: 1',
      '+    seconds: 2',
    ]);
  });

  test('an item that moves is not printed twice', () => {
    const items = many(3, (n) => ({ name: `n${n}`, value: 'long' }));
    expect(lines(items, [items[2], items[0], items[1]])).toEqual([
      '!  - name: n2  # moved here from place 3',
      '   # 2 items unchanged',
    ]);
  });

  test('a script in a list shows its edited line, and an argument its flag', () => {
    const script = (word) => many(30, (n) => (n === 15 ? word : `step ${n}`)).join('\n');
    expect(lines([script('old')], [script('new')]).filter((line) => line[0] !== ' ')).toEqual(['-    old', '+    new']);
    expect(lines(['a', '--port', '1'], ['a', '--port', '2'])).toEqual([
      '   # 1 item unchanged',
      '   - "--port"',
      '-  - "1"',
      '+  - "2"',
    ]);
  });
});

describe('strings', () => {
  test('a long line shows each part that changed', () => {
    const long = (a, b) => `version=${a} ${'filler '.repeat(100)}limit=${b}`;
    const shown = lines(long(1, 10), long(2, 99));
    expect(shown.map((line) => /version=\d|limit=\d+/.exec(line)[0])).toEqual([
      'version=1',
      'version=2',
      'limit=10',
      'limit=99',
    ]);
    expect(Math.max(...shown.map(({ length }) => length))).toBeLessThan(80);
  });

  test('a final newline, blanks at the end of a line, and a tab are made visible', () => {
    expect(diffEntry('x', 'a\nb\n', 'a\nb').slice(0, 2)).toEqual([
      { sign: '-', text: 'x: |' },
      { sign: '+', text: 'x: |- (no final newline)' },
    ]);
    expect(lines('a \\\nb', 'a \\ \nb')[1]).toBe('+  a \\·');
    expect(lines('a b\nc', 'a\tb\nc')[1]).toBe('+  a→b');
  });

  test.each(['200b', '00a0', '2060', '00ad', '{e0041}'])('U+%s is made visible', async (digits) => {
    const character = String.fromCodePoint(Number.parseInt(digits.replace('{', ''), 16));
    expect(toText(await diffOf(withValues('a: db.x'), withValues(`a: "db${character}.x"`)))).toContain(
      `db\\u${digits}.x`,
    );
  });

  test('the line given is the line that changed', async () => {
    const spec = (n) => withValues(`list:\n  - name: a\n  - name: b\n    run: |\n      one\n      two ${n}`);
    const line =
      spec(2)
        .split('\n')
        .findIndex((text) => text.includes('two')) + 1;
    expect(toText(await diffOf(spec(1), spec(2)))).toContain(`two 2  # layer 1, spec.yaml:${line}`);
  });
});
