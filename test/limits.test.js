import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toHtml, toJson, toMarkdown, toText } from '../dist/lib/index.js';
import { parseCommand } from '../src/github/command-text.ts';
import { parsePath } from '../src/render/values.ts';
import { directiveOn } from '../src/spec/directives.ts';
import { parseExpression, parseInterpolation, spell } from '../src/spec/expressions.ts';
import { resolvePlain } from '../src/yaml/scalars.ts';
import { cliJson, folder } from './support/files.js';
import { always, asFiles, diffOf, on, sides, when, withLayers, withValues } from './support/specs.js';

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=512' };
const toggles = (count) => ({
  parameters: many(count, (index) => `key: t${index}, type: Boolean, defaultValue: "false"`),
});
const including = (parts) => ({
  'spec.yaml': withValues('a: {{ $file:p0 }}'),
  ...Object.fromEntries(parts.map((text, index) => [`p${index}`, text])),
});

describe('past a limit, a finding names it and the other files are still reported', () => {
  test.each([
    ['10 MB a file', () => withValues(`a: ${'x'.repeat(11 * 2 ** 20)}`)],
    ['10 MB after includes', () => including(['{{ $file:p1 }}\n'.repeat(11), 'x'.repeat(2 ** 20)])],
    ['32 levels of includes', () => including(many(40, (index) => `{{ $file:p${index + 1} }}`))],
    ['10,000 includes', () => including([...many(20, (index) => `{{ $file:p${index + 1} }}\n`.repeat(9)), ''])],
    ['100 levels of nesting', () => withValues(`a: ${'['.repeat(100_000)}`)],
    ['100 levels of nesting', () => withValues(many(200, (index) => `${' '.repeat(index)}a:`).join('\n'))],
    [
      '100 levels of nesting',
      () => withValues(`a0: &a0 1\n${many(200, (index) => `a${index + 1}: &a${index + 1} [*a${index}]`).join('\n')}`),
    ],
    [
      '1,000,000 nodes',
      () =>
        withValues(
          `a0: &a0 { k: 1 }\n${many(30, (index) => `a${index + 1}: &a${index + 1} { <<: [*a${index}, *a${index}], l: *a${index} }`).join('\n')}`,
        ),
    ],
    ['50 MB', () => withValues(`a: &a ${'x'.repeat(2 ** 20)}\nb: [${'*a, '.repeat(60)}]`)],
    ['1,000,000 YAML tokens', () => withValues(`a: [${'{},'.repeat(2 ** 20)}]`)],
  ])('%s', async (limit, make) => {
    const { status, findings } = await cliJson(
      folder({ ...asFiles(make()), 'z.yaml': withValues('a: $var.nope') }),
      'validate',
      SMALL_HEAP,
    );
    expect(status).toBe(1);
    expect(findings).toMatchObject([
      { rule: 'limit-exceeded', message: expect.stringContaining(limit) },
      { file: 'z.yaml' },
    ]);
  });

  test('4,096 scopes listed', async () => {
    const spec = withLayers(
      many(30, (index) => when(`t${index}`, 'true', `a${index}: 1`)),
      toggles(30),
    );
    expect(await cliJson(folder(asFiles(spec)), 'render spec.yaml --all', SMALL_HEAP)).toMatchObject({
      status: 1,
      renders: [],
      findings: [{ message: expect.stringContaining('4,096') }],
    });
  });

  test('the work for one path, whose resource is then unknown', async () => {
    // Every first toggle is tested before any second one, the worst order for a decision diagram.
    const pair = (index) =>
      `scope: { "{{ $var.t${index} }}": "true", "{{ $var.t${index + 25} }}": "true" }, values: { a: ${index} }`;
    const spec = (value) =>
      withLayers(
        [always(`a: ${value}`), ...many(25, (index) => when(`t${index}`, 'true', `b${index}: 1`)), ...many(25, pair)],
        toggles(50),
      );
    const { findings, resources } = await cliJson(
      sides(spec('old'), spec('new')),
      'diff --base base --head head',
      SMALL_HEAP,
    );
    expect(findings).toMatchObject([
      { rule: 'limit-exceeded', message: expect.stringContaining('steps for one value') },
    ]);
    expect(resources).toMatchObject([{ status: 'unknown', groups: [] }]);
  });
});

describe('within the limits', () => {
  test('9 MB of values are compared', async () => {
    const spec = (value) =>
      withValues(`first: ${value}\n${many(150_000, (index) => `key${index}: ${'v'.repeat(40)}`).join('\n')}`);
    expect(
      (await cliJson(sides(spec(1), spec(2)), 'diff --base base --head head', SMALL_HEAP)).resources[0].groups[0]
        .changes,
    ).toHaveLength(1);
  });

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

  test('includes are found exactly where a plain regular expression finds them', () => {
    const lines = fc.string({
      unit: fc.constantFrom('{{', '{', '}}', '}', ' ', '\t', '\r', '$file:', '{{$file:', 'a'),
      maxLength: 10,
    });
    const property = fc.property(lines, (line) => {
      const [all, , path] = /^([^\r]*)\{\{[ \t]*\$file:([^ \t\r}]+)[ \t]*\}\}/.exec(line) ?? [];
      const found = directiveOn(line, 0, line.length);
      expect([found?.path, found?.end]).toEqual([path, all?.length]);
    });
    fc.assert(property, options);
  });

  test('expressions, scalars, paths and commands', () => {
    const property = fc.property(texts, (text) => {
      for (const expression of parseInterpolation(text)?.segments.filter((segment) => typeof segment !== 'string') ??
        []) {
        expect(spell(parseExpression(spell(expression)))).toBe(spell(expression));
      }
      const value = resolvePlain(text, 'v2');
      expect(typeof value !== 'string' || value === text).toBe(true);
      expect(parsePath(text)?.length).not.toBe(0);
      expect([undefined, 'help', 'explain', 'render']).toContain(parseCommand(text)?.name);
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
