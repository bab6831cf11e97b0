// Samples of what users stored with a released main. Each must open whole in every later release, so none is ever edited.
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { findMarkedComments } from '../../src/apps/action/markers.ts';
import { readSettingsFile } from '../../src/core/settings/read.ts';
import { createDirectoryTree } from '../../src/source/directory.ts';
import { createMemoryTree } from '../../src/source/tree.ts';
import { findingsOf } from '../support/library.ts';
import { read } from '../support/project.js';
import { withValues } from '../support/specs.js';

test('settings in YAML 1.2 that go-yaml would refuse', () => {
  const text = '%YAML 1.2\n---\nspecs: &my.specs [plans/v?.yaml, "a\\/b"]\n\t\n\t# a note\nfail-on: warning\n';
  const { settings, problems } = readSettingsFile(createMemoryTree({ 'old.yaml': text }), 'old.yaml');
  expect([problems, settings]).toMatchObject([[], { specs: ['plans/v?.yaml', 'a/b'], failOn: 'warning' }]);
});

test('settings, version 1', () => {
  const { settings, problems } = readSettingsFile(createDirectoryTree(import.meta.dirname), 'settings-1.yaml');
  expect(problems).toEqual([]);
  expect(settings).toMatchObject({
    specs: ['plans/**', '!plans/drafts'],
    matrix: {
      clouds: new Map([
        ['aws', ['us-east-1', 'eu-west-1']],
        ['gcp', []],
      ]),
      others: new Map([['var.tier', ['starter', 'pro']]]),
    },
    failOn: 'warning',
    onlyNew: true,
    rules: new Map([
      ['yaml-trap', 'error'],
      ['ignored-key', 'off'],
    ]),
    ignore: [
      ['podAnnotations', 'checksum/config'],
      ['**', 'buildTime'],
    ],
    mask: [['licence', 'owner']],
    allowOrigins: ['https://git.example.com'],
    repo: ['acme/former-name'],
    charts: true,
    comment: 'always',
    commentId: 'shop',
    review: false,
    checkRun: true,
    labels: true,
    failOnBreaking: true,
    acceptLabel: 'approved',
  });
});

test('settings of 83200d4, with policies and a suppression of one', async () => {
  const text = read('test/stored/settings-1-83200d4.yaml');
  expect(readSettingsFile(createMemoryTree({ 'old.yaml': text }), 'old.yaml')).toMatchObject({
    problems: [],
    settings: {
      manifests: true,
      kubeVersion: '1.30',
      apiVersions: ['monitoring.coreos.com/v1'],
      strictOrigins: true,
      ignoreFields: [['environment', 'BUILD_ID']],
    },
  });
  const check = async (values) => {
    const findings = await findingsOf(
      { 'spec.yaml': withValues(values), '.scopediff.yaml': text },
      { manifests: false },
    );
    return findings.map(({ severity, rule }) => `${severity} ${rule}`);
  };
  expect(await check('replicas: 2\ntag: latest\nsize: 1Mi')).toEqual([
    'warning policy/redundant',
    'error policy/tagged',
    'notice policy/grows',
  ]);
  expect(await check('replicas: 2 # scopediff-ignore policy/redundant\ntag: v1\nsize: 2Gi')).toEqual([]);
});

test.each(['report-1.json', 'report-1-83200d4.json'])('the report %s', (name) => {
  const isReport = new Ajv({ strict: false }).compile(JSON.parse(read('schemas/report.schema.json')));
  expect(isReport(JSON.parse(read(`test/stored/${name}`))) || isReport.errors).toBe(true);
});

test('suppression comments', async () => {
  const values =
    'tag: 1.10 # scopediff-ignore yaml-trap\n# scopediff-ignore unknown-parameter, yaml-trap: a reason\nflags: [$var.injected, on]';
  expect(await findingsOf(withValues(values))).toEqual([]);
  expect(await findingsOf(withValues(values.replace(/# .*/g, '')))).toHaveLength(3);
});

test.each([
  ['report', '', '<!-- scopediff report id= digest=1e37f42b357975a8 -->\n### ✅ scopediff: no Helm values change'],
  ['report', 'a b', '<!-- scopediff report id=a%20b digest=1e37f42b357975a8 -->\n'],
  ['finding', '', '<!-- scopediff finding id= key=5d41402abc4b2a76 rule=yaml-trap -->\n'],
  ['reply', '7', '<!-- scopediff reply id=7 -->\n'],
])('the marker of a %s', (kind, id, body) => {
  expect(findMarkedComments([{ id: 1, body, user: null }], kind, id)).toHaveLength(1);
});
