// Real public specs and their histories. They are no part of this repository, so these run only where they are at hand.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { validate } from '../dist/lib/index.js';
import { CORPUS, cliJson, folder, readFiles } from './support/files.js';
import { openPull } from './support/hub.js';
import { runJob } from './support/runner.js';

function rows(name) {
  if (!existsSync(join(CORPUS, name))) return [{ case: 'not at hand', path: 'not at hand' }];
  const [header, ...lines] = readFileSync(join(CORPUS, name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  return lines.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}

const sideOf = (kind, name, side) =>
  existsSync(join(CORPUS, kind, name, side)) ? join(CORPUS, kind, name, side) : folder();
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

  test.each(rows('history.tsv'))('the change $case', async ({ case: name, values_change }) => {
    const args = [
      'diff',
      '--base',
      sideOf('history', name, 'base'),
      '--head',
      sideOf('history', name, 'head'),
      '--offline',
      '--repo',
      'omnistrate/ctl',
    ];
    const { status, resources } = await cliJson(folder(), args);
    // The platform refuses one side of each of these. In 17 and 18 the head refers to what it does not declare.
    expect(status).toBe(Number(/^(03|05|06|17|18|19|23)/.test(name)));
    expect(resources.some(({ groups }) => groups.length > 0)).toBe(values_change === 'yes' && !name.startsWith('19'));
  });

  const COMMENTS = {
    '01': '4 values change, in every scope',
    '02': 'All values are lost in gcp',
    18: '3 resources added',
    19: 'enterprise-gaming-backend.yaml:57',
  };
  test.each(Object.entries(COMMENTS))('case %s through the Action', async (number, words) => {
    const name = rows('history.tsv').find((row) => row.case.startsWith(number)).case;
    const [base, head] = ['base', 'head'].map((side) => readFiles(sideOf('history', name, side)));
    // github.com is not this run's server, so it is never contacted, and the setting says which repository this is.
    const hub = await openPull(head, { base: { ...base, '.scopediff.yaml': 'repo: omnistrate/ctl\n' } });
    expect((await runJob(hub)).status).toBe(Number(number > 10));
    expect(hub.comments[0].body).toContain(words);
  });
});
