import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { validate } from '../src/apps/library.ts';
import { rows, sideOf } from './support/corpus.js';
import { CORPUS } from './support/files.js';

const serious = async (cwd, path) =>
  (await validate({ cwd, paths: [path], offline: true, repo: ['omnistrate/ctl'] })).findings.filter(
    ({ severity }) => severity !== 'notice',
  );

describe.skipIf(!existsSync(CORPUS))('the corpus', () => {
  test.each(rows('specs.tsv'))('$path', async ({ path, expect: expected }) => {
    const [, repository, ...rest] = path.split('/');
    const findings = await serious(join(CORPUS, 'specs', repository), rest.join('/'));
    if (expected === 'clean') expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    else
      expect(findings.map(({ line }) => line)).toEqual(
        expect.arrayContaining(expected.match(/\b\d{2,}\b/g).map(Number)),
      );
  });

  test.each(rows('fixes.tsv'))(
    'the mistake $case is at its line in the base, and gone in the head',
    async ({ case: name, path, base_line }) => {
      const found = (await serious(sideOf('fixes', name, 'base'), path)).filter(
        ({ line }) => line === Number(base_line),
      );
      expect(found).toHaveLength(1);
      expect((await serious(sideOf('fixes', name, 'head'), path)).map(({ message }) => message)).not.toContain(
        found[0].message,
      );
    },
  );
});
