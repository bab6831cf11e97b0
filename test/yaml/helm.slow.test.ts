import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { parseYaml } from '../../src/yaml/parse.ts';
import { sourceOf } from '../../src/yaml/places.ts';
import { HELM, helmReadings } from '../support/helm.js';
import { mutatedTexts } from './mutations.js';

const RUNS = Number(process.env.RUNS ?? 10_000);
const SEED = Number(process.env.SEED ?? 7);
const REFUSED = 'refused';

/** As it is after Helm's way through JSON. */
function dataOf(node) {
  if (node.kind === 'list') return node.items.map(dataOf);
  if (node.kind === 'scalar') return typeof node.value === 'bigint' ? Number(node.value) : node.value;
  return Object.fromEntries([...node.entries.values()].map(({ name, value }) => [name, dataOf(value)]));
}

const parse = (text) => parseYaml(sourceOf({ path: 'a.yaml', text }));

function ourReading(text) {
  const { root, problems } = parse(text);
  return !root || problems.some(({ rule }) => rule === 'unquoted-expression') ? REFUSED : (dataOf(root) ?? {});
}

function isComparable(text, error = '') {
  // What is not a map, or has no form in JSON, fails only after go-yaml has read it.
  if (error.includes('json: ')) return false;
  // Whether go-yaml sees a control character past the first document depends on where its buffer ends.
  const hasRest = /\n(---|\.\.\.)/.test(text) || parse(text).problems.some(({ skipped }) => skipped);
  if (error.includes('control characters') && hasRest) return false;
  // A slip in go-yaml hides the rest of the line after a top-level `{}`.
  return !/^\s*\{\s*\}./s.test(text);
}

test.skipIf(!HELM)('we refuse what Helm refuses, and read the same values from the rest', async () => {
  const texts = mutatedTexts(SEED, RUNS);
  const compared = (await helmReadings(texts))
    .map((reading, index) => ({ text: texts[index], reading }))
    .filter(({ text, reading }) => isComparable(text, reading?.Error))
    .map(({ text, reading }) => ({ text, helm: reading?.Error ? REFUSED : (reading ?? {}), ours: ourReading(text) }));
  expect(compared.filter(({ helm, ours }) => !isDeepStrictEqual(helm, ours)).slice(0, 10)).toEqual([]);

  const refused = compared.filter(({ helm }) => helm === REFUSED).length;
  expect(Math.min(refused, compared.length - refused)).toBeGreaterThan(RUNS / 4);
});
