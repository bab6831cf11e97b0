import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as bundled from '../../dist/lib/index.js';
import * as source from '../../src/apps/library.ts';
import { ROOT } from '../support/files.js';

test('the bundled library exports what the source does', () => {
  expect(Object.keys(bundled).sort()).toEqual(Object.keys(source).sort());
});

test.each([
  ['examples', false],
  ['examples/charts', true],
])('it reviews %s as the source does', async (path, charts) => {
  const options = { cwd: join(ROOT, path), base: './before', head: './after', repo: ['acme/shop'], offline: true };
  const outputs = async ({ review, toText, toMarkdown, toJson, toSarif }) => {
    const report = await review({ ...options, charts });
    expect(report.resources).not.toEqual([]);
    return [toText, toMarkdown, toJson, toSarif].map((write) => write(report));
  };
  expect(await outputs(bundled)).toEqual(await outputs(source));
});
