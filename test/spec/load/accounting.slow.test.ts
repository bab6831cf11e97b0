// In a generated repository, each file is edited in turn. Whenever Helm or Compose then prints something else, the
// heading must not say "no change".

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { review, toMarkdown } from '../../../src/apps/library.ts';
import { SEED } from '../../support/arbitraries.js';
import { commit, folder, run, tool, writeFiles } from '../../support/files.js';
import { HELM, mustHelm } from '../../support/helm.js';

const COMPOSE = tool('docker-compose');
/** Every editable file holds this word, and an edit replaces it. */
const WORD = 'alpha';

const chartYaml = (name) => `apiVersion: v2\nname: ${name}\nversion: 1.0.0\nappVersion: ${WORD}\n`;
const configMap = (name, value) =>
  `apiVersion: v1\nkind: ConfigMap\nmetadata: { name: ${name} }\ndata:\n  a: ${value}\n`;

/** Each way for a chart to reach a file, as the files that it adds. */
const CHART_FEATURES = [
  { 'chart/templates/own.yaml': configMap('own', WORD) },
  { 'chart/templates/app.yaml': configMap('app', '{{ .Chart.AppVersion }}') },
  { 'chart/templates/notes.md': configMap('notes', WORD) },
  { 'chart/README.md': WORD, 'chart/templates/readme.yaml': configMap('readme', '{{ .Files.Get "README.md" }}') },
  {
    'chart/files': { link: '../shared/current' },
    'shared/current': { link: 'v2' },
    'shared/v2/deep/motd.txt': WORD,
    'shared/v1/deep/motd.txt': WORD,
    'chart/templates/motd.yaml': configMap('motd', '{{ .Files.Get "files/deep/motd.txt" }}'),
  },
  {
    'chart/templates/linked.yaml': { link: '../../shared/linked.yaml' },
    'shared/linked.yaml': configMap('linked', WORD),
  },
  {
    'chart/charts/sub': { link: '../../library/sub' },
    'library/sub/Chart.yaml': chartYaml('sub'),
    'library/sub/values.yaml': `word: ${WORD}\n`,
    'library/sub/templates': { link: '../templates' },
    'library/templates/sub.yaml': configMap('sub', `{{ .Values.word }}-${WORD}`),
  },
];

const chartRepositories = fc
  .record({ features: fc.subarray(CHART_FEATURES, { minLength: 3 }), isLinked: fc.boolean() })
  .map(({ features, isLinked }) =>
    Object.assign(
      {
        'spec.yaml': `name: Shop\nservices:\n  - name: App\n    helmChartConfiguration: { chartName: app, artifactRelativePath: ${isLinked ? 'release' : 'chart'} }\n`,
        'chart/Chart.yaml': chartYaml('app'),
        release: { link: 'chart' },
      },
      ...features,
    ),
  );

/** A chain of files, each in a deeper folder, that reach each other by `include` and then by `extends`. */
const composeRepositories = fc
  .record({
    includes: fc.integer({ min: 0, max: 2 }),
    links: fc.array(fc.subarray(['env_file', 'label_file', 'environment']), { minLength: 1, maxLength: 3 }),
  })
  .map(({ includes, links }) => {
    const files = { '.env': `TAG=${WORD}\n`, 'root.env': `ROOT=${WORD}\n` };
    const folderAt = (depth) => 'next/'.repeat(depth);
    const documents = Array.from({ length: includes + links.length }, (_, depth) => {
      if (depth < includes) return { include: ['next/compose.yaml'], services: { [`s${depth}`]: { image: WORD } } };
      const uses = links[depth - includes];
      const service =
        depth === includes + links.length - 1
          ? { image: WORD }
          : { extends: { file: 'next/compose.yaml', service: 'web' } };
      if (uses.includes('environment')) service.environment = { [`INLINE${depth}`]: WORD };
      for (const key of uses.filter((use) => use !== 'environment')) {
        service[key] = [`${key}.txt`];
        files[`${folderAt(depth)}${key}.txt`] = `FILE${depth}=${WORD}\n`;
      }
      return { services: { web: service } };
    });
    documents[0]['x-omnistrate-service-plan'] = { name: 'Shop' };
    for (const [depth, document] of documents.entries())
      files[`${folderAt(depth)}compose.yaml`] = JSON.stringify(document, null, 2).replace(/^( *)"(\w+)":/gm, '$1$2:');
    return files;
  });

/** Returns how many edits changed the oracle's output. */
async function checkEachEdit(generated, print) {
  const files = { ...generated, 'README.md': WORD, 'src/main.go': WORD };
  const cwd = folder();
  commit(cwd, files);
  const before = await print(cwd);
  let effective = 0;
  for (const [path, text] of Object.entries(files).filter(([, content]) => String(content).includes(WORD))) {
    writeFiles(cwd, { [path]: text.replaceAll(WORD, 'omega') });
    const isQuiet = toMarkdown(await review({ cwd, base: 'HEAD', offline: true })).includes('scopediff: no change');
    if (path === 'README.md' || path === 'src/main.go') expect(isQuiet, path).toBe(true);
    else if ((await print(cwd)) !== before) {
      effective++;
      expect(isQuiet, path).toBe(false);
    }
    writeFiles(cwd, { [path]: text });
  }
  return effective;
}

async function countEffectiveEdits(repositories, print) {
  let total = 0;
  for (const files of fc.sample(repositories, { seed: SEED, numRuns: 8 })) total += await checkEachEdit(files, print);
  return total;
}

test.skipIf(!HELM)('no edit that changes what Helm renders gives "no change"', async () => {
  const print = (cwd) => mustHelm(cwd, 'template', 'release', 'chart');
  expect(await countEffectiveEdits(chartRepositories, print)).toBeGreaterThan(30);
});

test.skipIf(!COMPOSE)('no edit that changes what Compose prints gives "no change"', async () => {
  const print = async (cwd) => {
    const { status, stdout, stderr } = await run(COMPOSE, ['--project-name', 'shop', 'config'], { cwd });
    expect(status, stderr).toBe(0);
    return stdout;
  };
  expect(await countEffectiveEdits(composeRepositories, print)).toBeGreaterThan(20);
});
