import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, readFiles } from './support/files.js';

/** From the bottom up. Each folder under `src/` may import only those before it, types included. */
const ORDER = ['util', 'source', 'yaml', 'spec', 'diff', 'rules', 'modules', 'core', 'reporters', 'apps'];

const folderOf = (path) => path.split('/')[0];
const imports = Object.entries(readFiles(`${ROOT}/src`)).flatMap(([file, text]) =>
  [...String(text).matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, target]) => ({
    file,
    target: posix.join(posix.dirname(file), target),
  })),
);

test('a folder imports only the folders below it', () => {
  expect(new Set(imports.flatMap(({ file, target }) => [file, target].map(folderOf)))).toEqual(new Set(ORDER));
  const upward = imports.filter(({ file, target }) => ORDER.indexOf(folderOf(target)) > ORDER.indexOf(folderOf(file)));
  expect(upward).toEqual([]);
});
