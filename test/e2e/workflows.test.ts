import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { cli, commit, folder, git, ROOT, readFiles, run } from '../support/files.js';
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
    expect(workflows.length).toBeGreaterThan(1);
    [...workflows, read('.github/workflows/ci.yml'), read('.github/workflows/release.yml')].forEach(expectValid);
  });

  test('the README shows what init writes, which cancels no run', async () => {
    const cwd = folder();
    await cli(cwd, 'init');
    const written = readFileSync(join(cwd, '.github/workflows/scopediff.yml'), 'utf8');
    expect(read('README.md')).toContain(written);
    expect(parse(written).concurrency).toBeUndefined();
  });

  test('a release moves the major tag, but never backwards', async () => {
    const [origin, cwd] = [folder(), folder()];
    git(origin, 'init', '-q', '--bare');
    const release = async (tag) => {
      const id = commit(cwd, {});
      git(cwd, 'config', 'remote.origin.url', origin);
      git(cwd, 'tag', '-a', '-m', tag, tag);
      expect((await run(join(ROOT, 'scripts/move-major-tag.sh'), [tag], { cwd })).status).toBe(0);
      return git(origin, 'rev-parse', 'v1') === id;
    };
    expect([await release('v1.9.0'), await release('v1.10.0'), await release('v1.9.1')]).toEqual([true, true, false]);
  });

  test('a refused move fails, and names the secret that the workflow pushes with', async () => {
    const [origin, cwd] = [folder(), folder()];
    git(origin, 'init', '-q', '--bare');
    git(origin, 'config', 'receive.hideRefs', 'refs/tags');
    commit(cwd, {});
    git(cwd, 'config', 'remote.origin.url', origin);
    git(cwd, 'tag', 'v2.0.1');
    const { status, stderr } = await run(join(ROOT, 'scripts/move-major-tag.sh'), ['v2.0.1'], { cwd });
    const [checkout] = parse(read('.github/workflows/release.yml')).jobs.move.steps;
    const [, secret] = /secrets\.(\w+)/.exec(checkout.with.token);
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`v2 was not moved.*${secret}.*move-major-tag.sh v2.0.1`));
  });
});
