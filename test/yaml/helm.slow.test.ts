import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { parseYaml } from '../../src/yaml/parse.ts';
import { createSource } from '../../src/yaml/places.ts';
import { HELM, helmReadings } from '../support/helm.js';
import { mutatedTexts } from './mutations.js';

const RUNS = Number(process.env.RUNS ?? 10_000);
const SEED = Number(process.env.SEED ?? 7);
const REJECTED = 'rejected';

/** Converts a node to the data that Helm has after its round trip through JSON. */
function toData(node) {
  if (node.kind === 'list') return node.items.map(toData);
  if (node.kind === 'scalar') return typeof node.value === 'bigint' ? Number(node.value) : node.value;
  return Object.fromEntries([...node.entries.values()].map(({ name, value }) => [name, toData(value)]));
}

const parse = (text) => parseYaml(createSource({ path: 'a.yaml', text }));

function readValues(text) {
  const { root, problems } = parse(text);
  return !root || problems.some(({ rule }) => rule === 'unquoted-expression') ? REJECTED : (toData(root) ?? {});
}

function isComparable(text, error = '') {
  // What is not a map, or has no form in JSON, fails only after go-yaml has read it.
  if (error.includes('json: ')) return false;
  // Whether go-yaml sees a control character past the first document depends on where its buffer ends.
  const hasRest = /\n(---|\.\.\.)/.test(text) || parse(text).problems.some(({ skipped }) => skipped);
  if (error.includes('control characters') && hasRest) return false;
  // A bug in go-yaml hides the rest of the line after a top-level `{}`.
  return !/^\s*\{\s*\}./s.test(text);
}

test.skipIf(!HELM)('the parser rejects what Helm rejects, and reads the same values from the rest', async () => {
  const texts = mutatedTexts(SEED, RUNS);
  const compared = (await helmReadings(texts))
    .map((reading, index) => ({ text: texts[index], reading }))
    .filter(({ text, reading }) => isComparable(text, reading?.Error))
    .map(({ text, reading }) => ({ text, helm: reading?.Error ? REJECTED : (reading ?? {}), ours: readValues(text) }));
  expect(compared.filter(({ helm, ours }) => !isDeepStrictEqual(helm, ours)).slice(0, 10)).toEqual([]);

  const rejected = compared.filter(({ helm }) => helm === REJECTED).length;
  expect(Math.min(rejected, compared.length - rejected)).toBeGreaterThan(RUNS / 4);
});
