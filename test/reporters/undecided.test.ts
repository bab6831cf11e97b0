import { expect, test } from 'vitest';
import { toMarkdown } from '../../src/apps/library.ts';
import { diffOf } from '../support/library.ts';
import { settingsWith } from '../support/policies.ts';
import { plan } from '../support/specs.js';

const POLICIES = settingsWith([
  { id: 'prefix', assert: 'values.bucket.startsWith("eu-")' },
  { id: 'length', assert: 'size(values.bucket) < 20' },
]);

async function commentOn(before, after) {
  const [base, head] = [before, after].map((values) => ({ 'spec.yaml': plan(`chartValues: ${values}`), ...POLICIES }));
  return toMarkdown(await diffOf(base, head));
}

test('the heading counts the policies that a change leaves undecided, and they are not folded', async () => {
  const comment = await commentOn('{ bucket: eu-data }', '{ bucket: $sys.id }');
  expect(comment).toMatch(/^### ⚠️ scopediff: 2 policies undecided · 1 value changes/);
  expect(comment).not.toContain('<details>');
});

test('a policy that was undecided before keeps the tick on an unrelated change', async () => {
  const comment = await commentOn('{ bucket: $sys.id, size: 1 }', '{ bucket: $sys.id, size: 2 }');
  expect(comment).toMatch(/^### ✅ scopediff: 1 value changes/);
});
