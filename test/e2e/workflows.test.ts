import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { cli, folder, readFiles } from '../support/files.js';
import { read, yamlBlocks } from '../support/project.js';
import { ACTION } from '../support/runner.js';

describe('workflows', () => {
  function expectValid(content) {
    expect(
      parseWorkflow({ name: 'a.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors().map(String),
    ).toEqual([]);
    const steps = Object.values(parse(content).jobs)
      .flatMap((job) => job.steps)
      .filter(({ uses }) => /scopediff|^\.\/$/.test(uses));
    expect(Object.keys(ACTION.inputs)).toEqual(
      expect.arrayContaining(steps.flatMap((step) => Object.keys(step.with ?? {}))),
    );
  }

  test.each(['pull_request', 'pull_request_target', 'workflow_run', 'issue_comment'])(
    "init writes one for %s that GitHub's parser accepts",
    async (event) => {
      const cwd = folder();
      await cli(cwd, `init --workflow ${event}`);
      const files = Object.values(readFiles(join(cwd, '.github/workflows'))).map(String);
      expect(files.some((text) => event in parse(text).on)).toBe(true);
      files.forEach(expectValid);
    },
  );

  test('init replaces one that differs only when forced', async () => {
    const cwd = folder({ '.github/workflows/scopediff.yml': 'mine' });
    const content = () => readFileSync(join(cwd, '.github/workflows/scopediff.yml'), 'utf8');
    expect([(await cli(cwd, 'init')).status, content()]).toEqual([2, 'mine']);
    expect([(await cli(cwd, 'init --force')).status, content()]).toEqual([0, expect.stringContaining('pull_request')]);
  });

  test('those in the docs and our own pass too', () => {
    const workflows = yamlBlocks.filter((text) => /^jobs:/m.test(text));
    expect(workflows.length).toBeGreaterThan(2);
    [...workflows, read('.github/workflows/ci.yml')].forEach(expectValid);
  });
});
