import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseSlashCommand } from '../src/apps/action/slash-command-parser.ts';
import { toHtml, toJson, toMarkdown, toText } from '../src/apps/library.ts';
import { formatExpression, parseExpression, parseInterpolation } from '../src/spec/model/expressions.ts';
import { parsePath } from '../src/spec/scopes/values.ts';
import { resolvePlain } from '../src/yaml/scalars.ts';
import { diffOf } from './support/library.ts';
import { always, on, withLayers } from './support/specs.js';

describe('any input gives a result or a finding', () => {
  const PIECES = [
    '{{',
    '}}',
    ' ',
    '\t',
    '\r',
    '\n',
    '\n  ',
    '$file:',
    'part',
    '$var.',
    '$func.',
    'a',
    '.',
    '(',
    ')',
    ',',
    '[',
    ']',
    '"',
    '\\',
    '0',
    'x',
    '_',
    'e',
    '-',
    ': ',
    '- ',
    '&a ',
    '*a',
    '<<',
    '|',
    '#',
    '!',
    '\0',
    '\ud83d',
    'x-embed-$',
    '=',
    '/scopediff ',
    'explain ',
    'render ',
  ];
  const texts = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 });
  const options = { seed: 3, numRuns: 20_000 };

  test('expressions, scalars, paths and commands', () => {
    const property = fc.property(texts, (text) => {
      for (const expression of parseInterpolation(text)?.segments.filter((segment) => typeof segment !== 'string') ??
        []) {
        expect(formatExpression(parseExpression(formatExpression(expression)))).toBe(formatExpression(expression));
      }
      const value = resolvePlain(text, 'v2');
      expect(typeof value !== 'string' || value === text).toBe(true);
      expect(parsePath(text)?.length).not.toBe(0);
      expect([undefined, 'help', 'explain', 'render']).toContain(parseSlashCommand(text)?.name);
    });
    fc.assert(property, options);
  });

  test('a whole spec with random damage, or random bytes in a file that it includes', async () => {
    const whole = withLayers(
      [always('a: $var.size, b: [1]'), on('aws', 'c: "{{ $file:part }}"'), 'values: $var.more'],
      {
        parameters: [
          'key: size, type: Int, defaultValue: "1", limits: { min: 1 }',
          'key: more, type: json, defaultValue: "d: 1"',
        ],
        service: 'dependsOn: [App]\ncompute: { instanceTypes: [{ apiParam: size }] }',
      },
    );
    const values = [...whole.matchAll(/(?<=: )(?:[\w$.]+|\{[^{}]*\}|\[[^[\]]*\])/g)];
    const mistype = fc
      .tuple(
        fc.constantFrom(...values),
        fc.constantFrom('', '1', '[]', '[[a]]', '{}', '{ a: {} }', '[null]', '""', '.nan'),
      )
      .map(([found, text]) => whole.slice(0, found.index) + text + whole.slice(found.index + found[0].length));
    const garble = fc
      .tuple(fc.nat(whole.length), texts)
      .map(([at, text]) => whole.slice(0, at) + text + whole.slice(at));
    const property = fc.asyncProperty(
      fc.oneof(mistype, garble),
      fc.oneof(fc.constant([65]), fc.uint8Array({ maxLength: 6 })),
      async (spec, bytes) => {
        const report = await diffOf(
          { 'spec.yaml': whole, part: 'x' },
          { 'spec.yaml': spec, part: Buffer.from(bytes) },
          { withValues: true },
        );
        expect(toHtml(report)).toContain('</html>');
        for (const write of [toText, toJson, toMarkdown]) expect(write(report)).not.toMatch(/undefined|\[object /);
        for (const { line, column } of report.findings) expect(Math.min(line, column)).toBeGreaterThanOrEqual(1);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: Number(process.env.RUNS ?? 600) });
  });
});
