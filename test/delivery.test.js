import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { settingsShape } from '../src/schema/settings.ts';
import { cli, commit, folder, ROOT, readFiles, run } from './support/files.js';
import { ACTION } from './support/runner.js';
import { findingsOf } from './support/specs.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const manifest = JSON.parse(read('package.json'));
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const yamlBlocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```yaml\n([\s\S]*?)^```/gm)].map(([, text]) => text),
);

/** What a fresh clone has of the product, without `node_modules`. */
function freshClone() {
  const clone = folder();
  for (const name of ['package.json', 'dist', 'schemas', 'examples'])
    cpSync(join(ROOT, name), join(clone, name), { recursive: true });
  return clone;
}

describe('installing', () => {
  test('the demo runs with nothing installed', async () => {
    const { status, stdout } = await run('npm', ['run', 'demo', '--no-update-notifier'], { cwd: freshClone() });
    expect([status, stdout]).toEqual([0, expect.stringContaining('3 values change, in 6 of 8 scopes')]);
  });

  test.each(['a package', 'a git URL'])('from %s, the command and the typed library work', async (source) => {
    const [clone, cwd] = [
      freshClone(),
      folder({ 'package.json': '{ "type": "module" }', 'spec.yaml': read('examples/after/spec.yaml') }),
    ];
    const npm = (where, ...args) =>
      run('npm', [...args, '--offline', '--silent', '--no-audit', '--no-update-notifier'], { cwd: where });
    commit(clone, {});
    await npm(
      cwd,
      'install',
      source === 'a package' ? join(clone, (await npm(clone, 'pack')).stdout.trim()) : `git+file://${clone}`,
    );
    expect((await run(join(cwd, 'node_modules/.bin/scopediff'), ['--version'])).stdout).toBe(`${manifest.version}\n`);

    const program =
      "import { scopes, type Report } from 'scopediff';\nconst report: Report = await scopes('spec.yaml', { offline: true });\nconsole.log(report.matrices?.[0]?.count);\n";
    commit(cwd, { 'use.ts': program });
    expect(
      await run(join(ROOT, 'node_modules/.bin/tsc'), ['use.ts', '--strict', '--module', 'nodenext'], { cwd }),
    ).toMatchObject({ status: 0, stdout: '' });
    expect((await run(process.execPath, ['use.js'], { cwd })).stdout).toBe('8\n');
  });

  test("the command line's bundle holds nothing of GitHub's", () => {
    expect(read('dist/cli/licenses.txt')).not.toMatch(/@octokit|@actions/);
    expect(read('dist/action/licenses.txt')).toMatch(/@octokit/);
  });

  test('the pre-commit hook runs a command that exists', async () => {
    const [{ entry }] = parse(read('.pre-commit-hooks.yaml'));
    expect(await cli(join(ROOT, 'examples/after'), entry.replace('scopediff ', ''))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('in 1 spec'),
    });
  });
});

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

describe('the docs', () => {
  test('name every input, output and setting', () => {
    const absent = (names, page) => names.filter((name) => !read(page).includes(`\`${name}\``));
    expect(absent(Object.keys({ ...ACTION.inputs, ...ACTION.outputs }), 'docs/action.md')).toEqual([]);
    expect(absent(Object.keys(settingsShape.fields), 'docs/configuration.md')).toEqual([]);
  });

  test('show settings that are valid', async () => {
    const [settings] = yamlBlocks.filter((text) => text.includes('settings.schema.json'));
    expect(await findingsOf({ '.scopediff.yaml': settings })).toEqual([]);
  });
});
