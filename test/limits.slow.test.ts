import { describe, expect, test } from 'vitest';
import { toMarkdown } from '../src/apps/library.ts';
import { diffOf } from './support/library.ts';
import { many, toggles, when, withLayers, withValues } from './support/specs.js';

describe('within the limits', () => {
  test('so are edits to many toggles, a reversal of thirty, and thousands of layers on one path', async () => {
    const own = (emptied) =>
      withLayers(
        many(16, (index) => when(`t${index}`, 'true', index < emptied ? '' : `a${index}: 1`)),
        toggles(16),
      );
    const shared = many(30, (index) => when(`t${index}`, 'true', `a: ${index}`));
    const customers = (value) =>
      withLayers(
        many(10_000, (index) => when('id', index, `a: ${index}-${value}`)),
        { parameters: ['key: id, defaultValue: x'] },
      );
    const pairs = [
      [own(0), own(8), 8],
      [withLayers(shared, toggles(30)), withLayers(shared.toReversed(), toggles(30)), 435],
      [customers(1), customers(2), 10_000],
    ];
    for (const [base, head, groups] of pairs)
      expect((await diffOf(base, head)).resources[0].groups).toHaveLength(groups);
  });

  // With a pattern that backtracks, any of these would outlast the test's time-out many times over.
  test.each([
    ' ',
    '{{',
    '{{ $',
    '}} ',
    '$file:',
    '{{$file:a',
    'a:',
    '://a:',
    'a=',
    'a.',
    '$var.',
    '$func.a(',
    '0',
    '-',
    '`',
    '<a>',
    'name: a ',
    'mysql ',
    '# scopediff-ignore ',
  ])('a megabyte of %j is read, masked and shown', async (unit) => {
    const long = unit.repeat(2 ** 20 / unit.length);
    const spec = (end) =>
      withValues(`a: ${JSON.stringify(`x${long}${end}`)}\nb: x # ${long}`, {
        parameters: [`key: p, regex: "^(a+)+$", defaultValue: ${'a'.repeat(5000)}b`],
      });
    const report = await diffOf(spec('1'), spec('2'));
    expect(report.findings.map(({ rule }) => rule)).toContain('invalid-parameter');
    expect(toMarkdown(report)).toContain('1 value changes');
  });
});
