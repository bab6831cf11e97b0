import { expect, test } from 'vitest';
import { loadFixture, runFixture } from '../../scripts/rule-fixtures.js';
import { review } from '../../src/core/review.ts';
import { RULES } from '../../src/core/rules.ts';
import { readSettingsFile } from '../../src/core/settings/read.ts';
import { combineSettings } from '../../src/core/settings/settings.ts';
import { createMemoryTree } from '../../src/source/tree.ts';

test.for(RULES)(
  'the failing fixture of $id breaks that rule once, and the passing one does not',
  async ({ id, breaking }) => {
    const fixture = loadFixture(id);
    // The fixtures that need Helm run in `test/modules/helm/render/every-scope.slow.test.ts`.
    if (fixture.needsHelm) return;
    const { fail, pass } = await runFixture(fixture, {
      review,
      createMemoryTree: createMemoryTree,
      combineSettings,
      readSettingsFile,
    });
    expect(fail.filter(({ rule }) => rule === id).map((finding) => finding.breaking)).toEqual([breaking]);
    expect(pass.filter(({ rule, severity }) => rule === id || (severity !== 'notice' && !fixture.base))).toEqual([]);
  },
);
