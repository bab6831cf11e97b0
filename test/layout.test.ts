import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, readFiles } from './support/files.js';

/** From the bottom up. Each folder or file under `src/` may import only those before it, types included. */
const ORDER =
  `collections errors limits time-limit version words slips safe-text json quantity source yaml spec render secrets schema fields chart helm
  policy  load compare rules judge settings report review query present local index cli github`.split(/\s+/);

const partOf = (path) => path.split('/')[0].replace(/\..*/, '');
const imports = Object.entries(readFiles(`${ROOT}/src`)).flatMap(([file, text]) =>
  [...String(text).matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, target]) => ({
    file,
    target: posix.join(posix.dirname(file), target),
  })),
);

test('no folder imports itself in a circle', () => {
  expect(new Set(imports.flatMap(({ file, target }) => [file, target].map(partOf)))).toEqual(new Set(ORDER));
  expect(imports.filter(({ file, target }) => ORDER.indexOf(partOf(target)) > ORDER.indexOf(partOf(file)))).toEqual([]);
});
