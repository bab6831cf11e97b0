// Times whole processes side by side, and prints the table of docs/performance.md. Arguments pick rows by a word.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI, commit, folder, ROOT, tool } from '../test/support/files.js';
import { largeCompose } from './compose.js';
import { ofLayers, ofRegions, ofResources, ofToggles, ofValues, REGIONS, regionValues, values } from './specs.js';

process.env.SCOPEDIFF_TEST_FOLDER = mkdtempSync(join(tmpdir(), 'scopediff-bench-'));
process.on('exit', () => rmSync(process.env.SCOPEDIFF_TEST_FOLDER, { recursive: true }));
const { NODE, nodeProcess, sideBySide, start } = await import('./measure.js');

const diff = (specOf, env) =>
  nodeProcess([CLI, 'diff', '--base', './base', '--head', './head'], {
    env,
    cwd: folder({ 'base/spec.yaml': specOf(0), 'head/spec.yaml': specOf(1) }),
  });

function diffInGit(...specs) {
  const cwd = folder();
  for (const side of [0, 1])
    commit(cwd, Object.fromEntries(specs.map((specOf, index) => [`spec${index}.yaml`, specOf(side)])));
  return nodeProcess([CLI, 'diff', '--base', 'HEAD~1'], { cwd });
}

/** The least that Helm can be asked to do: a chart that only prints its values. */
function helmForEachScope() {
  const cwd = folder({
    'chart/Chart.yaml': 'apiVersion: v2\nname: app\nversion: 1.0.0\n',
    'chart/templates/values.yaml': '{{ toYaml .Values }}\n',
    ...Object.fromEntries([0, 1].map((side) => [`${side}.yaml`, values(200, 3, side)])),
    ...Object.fromEntries(REGIONS.map((region) => [`${region}.yaml`, regionValues(region)])),
  });
  return {
    run() {
      for (const side of [0, 1])
        for (const region of REGIONS)
          start(tool('helm'), ['template', 'chart', '-f', `${side}.yaml`, '-f', `${region}.yaml`], { cwd });
    },
  };
}

/** On a push, which takes the same path as a pull request and needs no server. */
function action(specs) {
  const cwd = folder();
  const others = Array.from({ length: specs - 1 }, (_, index) => [
    `team${index}/spec.yaml`,
    ofValues(200, 0, `Team${index}`)(0),
  ]);
  const before = commit(cwd, { ...Object.fromEntries(others), 'spec.yaml': ofValues(200)(0) });
  const after = commit(cwd, { 'spec.yaml': ofValues(200)(1) });
  const temp = folder({ 'event.json': JSON.stringify({ before, after, ref: 'refs/heads/main' }), output: '' });
  const env = {
    GITHUB_EVENT_NAME: 'push',
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_REPOSITORY: 'acme/app',
    GITHUB_SHA: after,
    RUNNER_TEMP: temp,
  };
  return nodeProcess([join(ROOT, 'dist/action/index.js')], { cwd, env });
}

const ROWS = [
  [
    '`diff` of 200 values in two folders, against `node -e 0`',
    'at most 3',
    31,
    () => [diff(ofValues(200)), nodeProcess(['-e', '0'])],
  ],
  [
    'the same between a commit and the work tree',
    'at most 3',
    31,
    () => [diffInGit(ofValues(200)), nodeProcess(['-e', '0'])],
  ],
  [
    'the first, without the compile cache',
    'at most 3',
    31,
    () => [diff(ofValues(200), { NODE_DISABLE_COMPILE_CACHE: '1' }), nodeProcess(['-e', '0'])],
  ],
  [
    'a compose spec of 3,300 lines through git, against `node -e 0`',
    'at most 5',
    31,
    () => [diffInGit(largeCompose('A')), nodeProcess(['-e', '0'])],
  ],
  ['five such specs', 'at most 8', 21, () => [diffInGit(...[...'ABCDE'].map(largeCompose)), nodeProcess(['-e', '0'])]],
  [
    '`helm template` for 50 regions and both sides, against `diff`',
    'at least 50',
    5,
    () => [helmForEachScope(), diff(ofRegions)],
  ],
  ['30 toggles on one path, against 3', 'at most 2', 15, () => [diff(ofToggles(30)), diff(ofToggles(3))]],
  ['50,000 values, against 5,000', 'at most 10', 5, () => [diff(ofValues(50_000)), diff(ofValues(5000))]],
  ['5,000 layers, against 500', 'at most 10', 5, () => [diff(ofLayers(5000)), diff(ofLayers(500))]],
  ['2,000 resources, against 200', 'at most 10', 5, () => [diff(ofResources(2000)), diff(ofResources(200))]],
  [
    '50,000 changes, against 5,000',
    'at most 10',
    5,
    () => [diff(ofValues(50_000, 50_000)), diff(ofValues(5000, 5000))],
  ],
  ['the Action with 1 of 500 specs affected, against 1 of 1', 'at most 2', 11, () => [action(500), action(1)]],
];

console.log(
  `Node ${execFileSync(NODE, ['--version'], { encoding: 'utf8' }).trim()}, ${cpus().length} cores of ${cpus()[0].model}\n`,
);
console.log('| measure | time | ratio | target | peak memory |\n| --- | --- | --- | --- | --- |');
const words = process.argv.slice(2);
for (const [name, target, rounds, subjects] of ROWS.filter(
  ([title]) => words.length === 0 || words.some((word) => title.includes(word)),
)) {
  const [a, b] = sideBySide(subjects(), rounds);
  const [ratio, bound] = [a.ms / b.ms, Number(target.split(' ').at(-1))];
  const met = target.startsWith('at most') ? ratio <= bound : ratio >= bound;
  const memory = a.mb ? `${Math.round(a.mb)} / ${Math.round(b.mb)} MB` : `${Math.round(b.mb)} MB`;
  console.log(
    `| ${name} | ${Math.round(a.ms)} / ${Math.round(b.ms)} ms | **${ratio.toFixed(1)}** | ${target}${met ? '' : ', missed'} | ${memory} |`,
  );
}
