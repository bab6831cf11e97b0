import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { rows, sideOf } from '../support/corpus.js';
import { CORPUS, cliJson, folder, readFiles } from '../support/files.js';
import { openPull } from '../support/hub.js';
import { runJob } from '../support/runner.js';

describe.skipIf(!existsSync(CORPUS))('the corpus', () => {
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
