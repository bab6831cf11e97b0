import { expect, test } from 'vitest';
import { runExample } from '../../scripts/run-example.js';
import { review } from '../../src/core/review.ts';
import { RULES } from '../../src/core/rules.ts';
import { readSettingsFile } from '../../src/core/settings/read.ts';
import { combineSettings } from '../../src/core/settings/settings.ts';
import { memoryTree } from '../../src/source/tree.ts';

test('every rule has an example', () => {
  expect(RULES.filter(({ example }) => !example?.diff)).toEqual([]);
});

// Those of the manifests need Helm, and are in `test/manifests/`.
test.each(RULES.filter(({ example }) => example.in !== 'manifests'))(
  'the example of $id breaks that rule once, and its mend does not',
  async ({ id, breaking, example }) => {
    const { bad, good } = await runExample(example, { review, memoryTree, combineSettings, readSettingsFile });
    expect(bad.filter(({ rule }) => rule === id).map((finding) => finding.breaking)).toEqual([breaking]);
    expect(good.filter(({ rule, severity }) => rule === id || (severity !== 'notice' && !example.change))).toEqual([]);
  },
);
