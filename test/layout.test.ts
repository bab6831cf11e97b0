import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { MODULES } from '../src/core/modules.ts';
import { ROOT, readFiles } from './support/files.js';

/** Each folder under `src/` may import only those before it, types included. */
const FOLDERS = ['util', 'source', 'yaml', 'spec', 'diff', 'rules', 'modules', 'core', 'reporters', 'apps'];

const sources = readFiles(`${ROOT}/src`);
const imports = Object.entries(sources).flatMap(([file, text]) =>
  [...String(text).matchAll(/^(?:import|export) (type )?[^;']*?from '([^']+)'|\bimport\('([^']+)'/gm)].map(
    ([, isType, eager, lazy]) => {
      const name = eager ?? lazy;
      const target = name.startsWith('.') ? posix.join(posix.dirname(file), name).replace(/\.js$/, '.ts') : name;
      return { file, target, isEager: eager !== undefined && !isType };
    },
  ),
);
const internal = imports.filter(({ target }) => target in sources);

const getFolder = (path) => path.split('/')[0];
const getModule = (path) => /^modules\/([^/]+)\//.exec(path)?.[1];
const format = ({ file, target }) => `${file} imports ${target}`;

/** Lists what a file imports, directly or indirectly. */
function listReachable(start, edges) {
  const reached = new Set(edges.get(start));
  for (const file of reached) for (const target of edges.get(file) ?? []) reached.add(target);
  return reached;
}

function toEdges(list) {
  const edges = new Map();
  for (const { file, target } of list) edges.set(file, [...(edges.get(file) ?? []), target]);
  return edges;
}

test('a folder imports only the folders listed before it', () => {
  expect(readdirSync(`${ROOT}/src`).sort()).toEqual(FOLDERS.toSorted());
  const rank = (path) => FOLDERS.indexOf(getFolder(path));
  expect(internal.filter(({ file, target }) => rank(target) > rank(file)).map(format)).toEqual([]);
});

test('no file is part of an import cycle', () => {
  const edges = toEdges(internal);
  expect(edges.size).toBeGreaterThan(300);
  expect([...edges.keys()].filter((file) => listReachable(file, edges).has(file))).toEqual([]);
});

test('each folder under modules/ is listed in core/modules.ts, with its name as its id', () => {
  const folders = new Set(Object.keys(sources).flatMap((path) => getModule(path) ?? []));
  expect(MODULES.map(({ id }) => id).sort()).toEqual([...folders].sort());
});

test('no module imports another', () => {
  const crossing = internal.filter(
    ({ file, target }) => getModule(file) && getModule(target) && getModule(file) !== getModule(target),
  );
  expect(crossing.map(format)).toEqual([]);
});

test('the pipeline knows the modules only through their registry', () => {
  const pipeline = internal.filter(({ file }) => /^core\/([^/]+$|report\/)/.test(file) && file !== 'core/modules.ts');
  expect(pipeline.filter(({ target }) => getModule(target)).map(format)).toEqual([]);
});

test("a module's `load` and its libraries are imported only when it is used", () => {
  const eager = listReachable('apps/index.ts', toEdges(imports.filter(({ isEager }) => isEager)));
  expect(eager).toContain('core/modules.ts');
  const heavy = /^modules\/[^/]+\/load\.ts$|^(@marcbachmann\/cel-js|ajv|semver|tar|undici|re2js|@octokit|@actions)\b/;
  expect([...eager].filter((name) => heavy.test(name))).toEqual([]);
});
