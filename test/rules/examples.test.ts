import { expect, test } from 'vitest';
import { EXAMPLES } from '../../scripts/rule-examples.js';
import { runExample } from '../../scripts/run-example.js';
import { review } from '../../src/review.ts';
import { RULES } from '../../src/rules/index.ts';
import { readSettingsFile } from '../../src/settings/read.ts';
import { combineSettings } from '../../src/settings/settings.ts';
import { memoryTree } from '../../src/source/tree.ts';

test('every rule has an example, and every example a rule', () => {
  expect(Object.keys(EXAMPLES)).toEqual(RULES.map(({ id }) => id));
});

test.each(RULES)('the example of $id breaks that rule once, and its mend does not', async ({ id, breaking }) => {
  const example = EXAMPLES[id];
  const { bad, good } = await runExample(example, { review, memoryTree, combineSettings, readSettingsFile });
  expect(bad.filter(({ rule }) => rule === id).map((finding) => finding.breaking)).toEqual([breaking]);
  expect(good.filter(({ rule, severity }) => rule === id || (severity !== 'notice' && !example.change))).toEqual([]);
});
