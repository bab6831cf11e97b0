import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { readCommonYaml } from '../../src/yaml/fast-reader.ts';
import { readAnyYaml } from '../../src/yaml/full-reader.ts';
import { createSource } from '../../src/yaml/places.ts';
import { CORPUS, ROOT, readFiles } from '../support/files.js';

/** Returns the parts of a node that later stages use. */
function outline(node) {
  if (node.kind === 'scalar') return [node.value, node.plain, node.start, node.end];
  if (node.kind === 'list') return { list: node.items.map(outline), start: node.start, end: node.end };
  return {
    map: [...node.entries.values()].map(({ name, key, value }) => [name, outline(key), outline(value)]),
    start: node.start,
    end: node.end,
  };
}

/**
 * Whether the fast reader accepted the text. If so, asserts that the full reader gives the same nodes and diagnostics.
 */
function agrees(text, dialect = 'v2') {
  const source = createSource({ path: 'a.yaml', text });
  const fast = readCommonYaml(source, dialect);
  if (!fast) return false;
  const { root, problems } = readAnyYaml(source, () => dialect);
  expect({ problems, root: root && outline(root) }, JSON.stringify(text)).toEqual({
    problems: fast.problems,
    root: outline(fast.root),
  });
  return true;
}

const RUNS = Number(process.env.RUNS ?? 6000);
const words = fc.constantFrom(
  'a',
  'b',
  'on',
  '1.10',
  'x y',
  'a: b',
  'a#b',
  '-1',
  '--flag',
  '$var.x',
  'http://h:1',
  'A::B',
  '',
  ' ',
  'l1\nl2\n',
  'l1\n\n  l2',
  'é',
  'say "hi", it\'s a \\ and\ta tab',
  'some words that a narrow page wraps, and then some more',
  'if a:\n\tb\n  \nc\n',
  null,
  3,
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    words,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'on', '1.10', 'k.k', '{{ k }}'), tie('value'), { maxKeys: 3 }),
  ),
}));
const PIECES = [
  ' ',
  '  ',
  '\n',
  '\n\n',
  '\n  ',
  '\r\n',
  ' # c',
  '#',
  '\n# c\n',
  '\n      # c\n',
  '-',
  '- ',
  ':',
  ': ',
  '"',
  "'",
  '|',
  '|-',
  '[',
  ']',
  '[a, "b"]',
  '{}',
  ',',
  '&a ',
  '*a',
  '*a1',
  '<<: *a1\n',
  '&a\n',
  '>',
  '>-',
  '\t',
  '\\',
  '{',
  '}',
  '{ a: b }',
  '---\n',
  '...',
  'x',
  '\u00a0',
  '? ',
  '',
];

const write = (document, options) =>
  options.collectionStyle === 'flow'
    ? `all: ${stringify(document, options).replaceAll('\n', '\n  ')}`
    : stringify(document, options);

test('the fast reader agrees with the full reader, or bails out, on randomly mutated documents', () => {
  const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom(...PIECES)), { maxLength: 3 });
  const style = fc.record({
    indent: fc.constantFrom(2, 4),
    indentSeq: fc.boolean(),
    nullStr: fc.constantFrom('', 'null'),
    singleQuote: fc.boolean(),
    lineWidth: fc.constantFrom(80, 24),
    minContentWidth: fc.constant(8),
    collectionStyle: fc.constantFrom('any', 'any', 'any', 'any', 'any', 'flow'),
  });
  const accepted = fc
    .sample(fc.tuple(value, value, style, mutations, fc.boolean()), { seed: 5, numRuns: RUNS })
    .filter(([first, second, options, edits, windows]) => {
      const text = edits.reduce(
        (all, [at, cut, piece]) =>
          all.slice(0, at % (all.length + 1)) + piece + all.slice((at % (all.length + 1)) + cut),
        // The second use of a collection is written as an alias.
        write(
          {
            first,
            second,
            third:
              options.indentSeq && first?.constructor === Object
                ? { b: 1, '<<': first, a: second }
                : options.indentSeq
                  ? [first]
                  : 1,
          },
          options,
        ),
      );
      return agrees(windows ? text.replace(/\r?\n/g, '\r\n') : text, windows ? 'v3' : 'v2');
    });
  expect(accepted.length).toBeGreaterThan(RUNS / 4);
});

test('the readers agree on the examples and any available real specs', () => {
  const files = Object.entries({ ...readFiles(`${ROOT}/examples`), ...readFiles(CORPUS) }).filter(([name]) =>
    name.endsWith('.yaml'),
  );
  expect(files.filter(([, bytes]) => agrees(bytes.toString())).length).toBeGreaterThan(files.length / 2);
});

test.each([
  ['anchors and merge keys', 'x: &x\n  a: 1\ny: &y { b: 2 }\nz:\n  <<: [*x, *y]\n  c: *x\n'],
  ['scripts with blank lines and tabs', 'a: |\n  if b\n    \n  \tc\n\nd: >-\n  e\n  f\n'],
  ['wrapped text', 'a: b\n  c\nd:\n  "e\n  f"\n'],
  ['escapes', 'a: "b\\n\\"c\\""\nd: \'it\'\'s\'\n'],
  ['a repeated key', 'a: 1\na: 2\n'],
])('the fast reader does not bail out on %s', (_name, text) => {
  expect([agrees(text), agrees(text, 'v3')]).toEqual([true, true]);
});
