import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { cli, commit, folder, ROOT, readFiles, run } from '../support/files.js';
import { manifest, read } from '../support/project.js';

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
    expect([status, stdout]).toEqual([
      0,
      expect.stringContaining('3 values and 2 fields change; every scope is affected'),
    ]);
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

  test("no bundle holds a rule's example", () => {
    const texts = Object.values(readFiles(join(ROOT, 'dist'))).map(String);
    const holders = (words) => texts.filter((text) => text.includes(words)).length;
    expect(holders('The file is not valid YAML once')).toBe(3);
    expect([read('docs/rules.md').includes('ready: yes'), holders('ready: yes')]).toEqual([true, 0]);
  });

  test('the pre-commit hook runs a command that exists', async () => {
    const [{ entry }] = parse(read('.pre-commit-hooks.yaml'));
    expect(await cli(join(ROOT, 'examples/after'), entry.replace('scopediff ', ''))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('in 2 specs'),
    });
  });
});
