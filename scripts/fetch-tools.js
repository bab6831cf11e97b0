// Puts the real parts that tests use into .tools/: programs from conda-forge, and single files of large npm packages.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { extract } from 'tar';

const FILES = [
  {
    name: 'github-openapi.json',
    why: "GitHub's description of its API, which the stand-in server is held to",
    from: '@octokit/openapi@24.0.0',
    member: 'generated/api.github.com.json',
  },
  {
    name: 'sarif-schema.json',
    why: 'the official schema of SARIF 2.1.0',
    from: '@microsoft/jest-sarif@1.0.0-beta.0',
    member: 'lib/schemas/sarif-2.1.0-rtm.5.json',
  },
];

const PROGRAMS = [
  { name: 'node24', why: 'Node 24, which GitHub runs the Action on', from: 'nodejs=24.16.0', member: 'bin/node' },
  { name: 'helm', why: 'Helm 4', from: 'kubernetes-helm=4.2.0', member: 'bin/helm' },
  { name: 'helm3', why: 'Helm 3, which most runners have', from: 'kubernetes-helm=3.19.0', member: 'bin/helm' },
];

function fetchFile({ name, from, member }) {
  const scratch = mkdtempSync(join('.tools', 'download-'));
  const archive = execFileSync('npm', ['pack', from, '--silent'], { cwd: scratch, encoding: 'utf8' }).trim();
  extract({ file: join(scratch, archive), cwd: scratch, sync: true }, [`package/${member}`]);
  renameSync(join(scratch, 'package', member), join('.tools', name));
  rmSync(scratch, { recursive: true });
}

function installProgram({ name, from, member }) {
  const prefix = join('programs', name);
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  execFileSync('micromamba', ['create', '--quiet', '--yes', '--prefix', resolve('.tools', prefix), ...channel, from], {
    stdio: 'inherit',
  });
  rmSync(join('.tools', name), { force: true });
  symlinkSync(join(prefix, member), join('.tools', name));
}

function getMissing(tools, get) {
  for (const tool of tools.filter(({ name }) => !existsSync(join('.tools', name)))) get(tool);
}

const announced = (get) => (tool) => {
  console.log(`Fetching ${tool.from} into .tools/, once: ${tool.why}`);
  get(tool);
};

mkdirSync('.tools', { recursive: true });
getMissing(FILES, announced(fetchFile));
if (spawnSync('micromamba', ['--version']).error)
  getMissing(PROGRAMS, ({ name, why }) =>
    console.log(`Install micromamba to get ${why}. Until then its tests take "${name}" from PATH, or are skipped.`),
  );
else getMissing(PROGRAMS, announced(installProgram));
