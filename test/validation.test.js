import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from './support/files.js';
import {
  always,
  at,
  brief,
  CLOUD,
  diffOf,
  findingsOf,
  fromFile,
  on,
  plan,
  REGION,
  when,
  withLayers,
  withValues,
} from './support/specs.js';

const inService = (service, options) => plan('', { service, ...options });
const parameter = (fields) => plan('', { parameters: [fields] });
const compose = (service, top = '') =>
  `services:\n  web:\n    image: nginx\n    x-omnistrate-mode-internal: false\n    ${service}\n${top}`;
const layered = (layer, options) => withLayers([always('base: 1'), layer], options);

describe('one mistake gives one finding', () => {
  test.each([
    [
      layered(`scopes: { ${CLOUD}: aws }, values: { a: 1 }`),
      'warning unknown-key',
      'so the layer applies everywhere. Did you mean `scope`?',
    ],
    [layered('value: { a: 1 }'), 'warning unknown-key', 'Did you mean `values`?'],
    [
      layered(`values: { a: 1 }, ${fromFile('v.yaml')}`),
      'error conflicting-keys',
      '`valuesFile` cannot be used together with `values`',
    ],
    [layered('valuesFile: { path: v.yaml }'), 'error missing-key', 'lacks `gitConfiguration`'],
    [layered(`scope: { ${CLOUD}: [aws, gcp] }, values: { a: 1 }`), 'error wrong-type', 'must be text, but is a list'],
    [
      layered('scope: { "{{ $var.ha }}": true }, values: { a: 1 }', { parameters: ['key: ha, type: Boolean'] }),
      'error wrong-type',
      'Put it in quotes',
    ],
    [
      layered('scope: { cloud: aws }, values: { a: 1 }'),
      'warning scope-never-matches',
      'Did you mean `{{ $sys.deploymentCell.cloudProviderName }}`?',
    ],
    [
      layered(`scope: { ${CLOUD}: gcp, ${REGION}: us-east-1 }, values: { a: 1 }`),
      'warning scope-never-matches',
      'Did you mean `us-east1`?',
    ],
    [layered(at('"us-*"', 'a: 1')), 'warning scope-never-matches', 'no wildcards'],
    [
      layered(on('azure', 'a: 1'), { top: 'deployment: { hostedDeployment: { gcpProjectId: p } }' }),
      'warning scope-never-matches',
      'no account for `azure`',
    ],
    [
      layered(when('tier', 'larg', 'a: 1'), { parameters: ['key: tier, options: [small, large]'] }),
      'warning scope-never-matches',
      'Did you mean `large`?',
    ],
    [layered(when('nope', 'x', 'a: 1')), 'error unknown-parameter', '`$var.nope`'],
    [plan('chartValues: [a]'), 'error wrong-type', 'must be a map'],
    [plan('').replace('chartVersion: 1.0.0', 'chartVersion: 1.10'), 'error wrong-type', 'the number `1.10`'],
    [plan('').replace('chartName', 'chartNme'), 'error missing-key', 'Did you mean `chartName`?'],
    [plan('').replace(/^ {6}/gm, '    '), 'error missing-key', 'Indent the keys below it'],
    [plan('').replace('services', 'servces'), 'error unknown-key', 'Did you mean `services`?'],
    [plan('wait: true'), 'warning unknown-key', 'It belongs under `runtimeConfiguration`'],
    [plan('dependsOn: [x]'), 'warning unknown-key', 'It belongs further out'],
    [plan('chartversion: "2"'), 'warning duplicate-key', 'case does not count'],
    [
      plan('runtimeConfiguration: { reuseValues: true, resetValues: true }'),
      'warning conflicting-keys',
      '`resetValues`',
    ],
    [withValues('enabled: on'), 'warning yaml-trap', 'is read as `true`'],
    [withValues('mode: 0755'), 'warning yaml-trap', '`493`'],
    [withValues('y: 1'), 'warning yaml-trap', 'The key `y` is read as `true`'],
    [withValues('a: "{{ $var.x"'), 'warning malformed-expression', 'never closed'],
    [withValues('a: $vars.x'), 'warning malformed-expression', 'Did you mean `$var.x`?'],
    [withValues('a: $sys.region'), 'warning unknown-system-value', '`$sys.deploymentCell.region`'],
    [withValues('a: $db.out.host'), 'error unknown-resource', '`db` is not a resource'],
    [
      inService('endpointConfiguration: { web: { host: web.$sys.id } }'),
      'error malformed-expression',
      'inside other text',
    ],
    [inService('internal: "true"'), 'error wrong-type', 'Remove the quotes'],
    [
      inService('compute: { instanceTypes: [{ cloudProvider: aws, apiParam: machine }] }'),
      'error unknown-parameter',
      '`machine`',
    ],
    [
      inService('capabilities: { enableMultiZone: true, enableCustomZone: true }'),
      'error conflicting-keys',
      '`enableCustomZone`',
    ],
    [
      inService('actionHooks: [{ scope: CLUSTER, type: PREINSTALL }]'),
      'error invalid-value',
      'Did you mean `PRE_INSTALL`?',
    ],
    [
      inService('dependsOn: [B]', { top: '  - { name: B, dependsOn: [C] }\n  - { name: C, dependsOn: [App] }\n' }),
      'error dependency-cycle',
      '`App` → `B` → `C` → `App`',
    ],
    [
      plan('', {
        top: 'loadBalancers: { tcp: [{ name: a, ports: [{ associatedResourceKeys: [db], backendPort: 1, ingressPort: 1 }] }] }',
      }),
      'error unknown-resource',
      '`db`',
    ],
    [parameter('ky: a, defaultValue: x'), 'error unknown-key', 'Did you mean `key`?'],
    [parameter('key: my-key, defaultValue: x'), 'error invalid-parameter', 'not a valid key'],
    [parameter('key: a, type: Int, defaultValue: "1.5"'), 'warning invalid-parameter', 'not a whole number'],
    [
      parameter('key: a, type: Int, defaultValue: "9", limits: { max: 5 }'),
      'warning invalid-parameter',
      'above its `max`',
    ],
    [parameter('key: a, defaultValue: c, options: [a, b]'), 'warning invalid-parameter', 'not one of its options'],
    [parameter('key: a, defaultValue: x, regex: "(?=x)"'), 'warning invalid-parameter', 'does not compile in Go'],
    [compose('ports: [{ port: 80 }]'), 'error unknown-key', '`target`'],
    [compose('ports: ["80:http"]'), 'error invalid-value', 'is not a port'],
    [compose('enviroment: [A=1]'), 'error unknown-key', 'Did you mean `environment`?'],
    [compose('x-omnistrate-compute: { replicaCountApiParam: count }'), 'error unknown-parameter', '`count`'],
    [
      compose(
        'x-omnistrate-compute: { replicaCountApiParam: count }\n    x-omnistrate-job-config: { backoffLimit: 0 }',
      ),
      'warning unknown-parameter',
      '`count`',
    ],
    [compose('depends_on: [db]'), 'error unknown-resource', '`db`'],
    [compose('environment: [A=$var.nope]'), 'warning unknown-parameter', '`$var.nope`'],
    [compose('x-omnistrate-action-hooks: []'), 'warning unknown-key', 'Did you mean `x-omnistrate-actionhooks`?'],
    [compose('', 'x-omnistrate-compute: {}'), 'warning unknown-key', 'It belongs under `services`'],
  ])('%#: $1, $2', async (spec, verdict, words) => {
    const findings = (await findingsOf({ 'spec.yaml': spec, 'v.yaml': 'a: 1\n' })).filter(
      ({ severity }) => severity !== 'notice',
    );
    expect(findings.map(({ severity, rule, message }) => [`${severity} ${rule}`, message])).toEqual([
      [verdict, expect.stringContaining(words)],
    ]);
  });
});

describe('a working spec raises nothing', () => {
  test.each([
    [
      'placeholders',
      plan('', {
        service: 'internal: ${INTERNAL}\ncompute: { rootVolumeSizeGi: <size> }',
        top: 'tenancyType: $Tenancy\ndeployment: { hostedDeployment: { AwsAccountId: $AwsAccountId } }',
      }),
    ],
    ['anchors under x- keys', `x-shared: &shared { a: 1 }\n${withValues('<<: *shared')}`],
    [
      'templates of Helm and Prometheus',
      withValues(
        'a: "{{ .Release.Name }} {{ $labels.pod }} {{ $value }}"\nb: "{{ range $var := .Values.env }}{{ $var.name }}{{ end }}"',
      ),
    ],
    ['shell and log4j text', withValues('a: for var in a b; do cat $var.conf; done\nb: ${sys.logdir}/app.log')],
    [
      'file modes and amounts',
      withValues('defaultMode: 0644\nitems: [{ key: a, path: a, mode: 0755 }]\ncpu: 1.0\nratio: 0.50'),
    ],
    [
      'switches and references that sound like secrets',
      withValues('ALLOW_EMPTY_PASSWORD: "yes"\nexistingSecret: db\nrootPassword: "vault:db#password"'),
    ],
    [
      'a regex in the dialect of Go, and a default by its label',
      parameter('key: a, defaultValue: Big, labeledOptions: { Big: XL }, regex: "(?i)^xl$"'),
    ],
    [
      'a resource by its key',
      withValues('a: $myDb.out.host', { service: 'dependsOn: [My Db]', top: '  - { name: My Db, image: db }\n' }),
    ],
    ['built-in parameters', inService('operatorCRDConfiguration: { outputParameters: { a: $var._crd.status.phase } }')],
    [
      'compose variables as parameters, and its own extensions',
      compose(
        'environment: { SIZE: "1", OTHER: $var.SIZE }\n    x-mine: 1\n    deploy: { resources: { limits: { cpus: 500m } } }',
      ),
    ],
  ])('%s', async (_name, spec) => {
    expect(brief(await findingsOf(spec))).toEqual([]);
  });
});

describe('what only a comparison sees', () => {
  const breaking = async (base, head) =>
    (await diffOf(base, head)).findings.filter((finding) => finding.breaking).map(({ rule }) => rule);
  const inCompose = (fields) => compose(`x-omnistrate-api-params: [${fields}]`);

  test.each([
    [plan(''), parameter('key: a, required: true'), ['new-required-parameter']],
    [plan(''), parameter('key: a, required: true, defaultValue: x'), []],
    [parameter('key: a, type: String'), parameter('key: a, type: string'), []],
    [
      parameter('key: a, type: Int, limits: { min: 1, max: 9 }'),
      parameter('key: a, type: Int, limits: { min: 0, max: 5 }'),
      ['parameter-changed'],
    ],
    [parameter('key: a, options: [a]'), parameter('key: a, options: [a, b]'), []],
    [
      inCompose('{ key: a, type: String }'),
      inCompose('{ key: b, required: true }'),
      ['parameter-removed', 'new-required-parameter'],
    ],
    [plan(''), inService('deploymentTarget: { account: DataPlane }'), []],
    [plan(''), plan('releaseName: app'), []],
    [plan(''), plan('').replace('chartName: app', 'chartName: app2'), ['release-changed']],
    [
      plan('runtimeConfiguration: { reuseValues: true }\nchartValues: { a: { b: 1 } }'),
      plan('runtimeConfiguration: { reuseValues: true }\nchartValues: { a: null }'),
      [],
    ],
    [{}, withValues('a: $secret.NEW'), []],
    [plan(''), withValues('a: "{{ $secret := .x }}{{ $secret.data }}"'), []],
    [plan(''), plan('').replace('services', 'servces'), []],
  ])('%#: $2', async (base, head, rules) => {
    expect(await breaking(base, head)).toEqual(rules);
  });
});

describe('living with it', () => {
  test('a comment on or above a line silences a rule there, and an idle or misspelt one is reported', async () => {
    const values = [
      'a: $var.a # scopediff-ignore unknown-parameter',
      '# scopediff-ignore unknown-parameter, yaml-trap: both are meant',
      '# More',
      'b: [$var.b, on]',
      'c: $var.c # scopediff-ignore yaml-trap',
      'd: 1 # scopediff-ignore yaml-trp',
    ];
    expect(brief(await findingsOf(withValues(values.join('\n'))))).toEqual([
      'error unknown-parameter 14',
      'warning unused-suppression 14',
      'warning unused-suppression 15',
    ]);
  });

  test('settings change a severity or switch a rule off, and their own mistakes do not stop the rest', async () => {
    const files = {
      'spec.yaml': withValues('tag: 1.10\na: $var.nope'),
      '.scopediff.yaml': 'rules:\n  yaml-trap: error\n  unknown-parameter: off\n  nope: error\nmatrix: { awz: [] }\n',
    };
    expect(brief(await findingsOf(files))).toEqual([
      'error invalid-settings 4',
      'error invalid-settings 5',
      'error yaml-trap 10',
    ]);
  });

  test('a finding is old across moved lines and files, and its twin is new', async () => {
    const head = { 'new.yaml': `# Moved\n${withValues('twin: $var.nope\nb: 1\na: $var.nope')}` };
    expect(
      (await diffOf(withValues('a: $var.nope\nb: 1'), head)).findings.map((finding) => [finding.line, finding.new]),
    ).toEqual([
      [11, true],
      [13, false],
    ]);
  });
});

describe('the schemas for editors', () => {
  const accepts = (name, text) =>
    new Ajv({ strict: false }).validate(
      JSON.parse(readFileSync(join(ROOT, `schemas/${name}.schema.json`), 'utf8')),
      parse(text),
    );

  test.each([
    ['plan', readFileSync(join(ROOT, 'examples/after/spec.yaml'), 'utf8'), true],
    [
      'plan',
      plan('', { service: 'internal: ${X}', top: 'deployment: { hostedDeployment: { AWSAccountID: "1" } }\nx-a: 1' }),
      true,
    ],
    ['plan', layered('scopes: {}'), false],
    ['plan', inService('internal: maybe'), false],
    ['compose', compose('ports: [80, "81:81", { target: 82 }]'), true],
    ['compose', compose('x-omnistrate-apiparams: []'), false],
    ['settings', 'fail-on: warning\nrules: { yaml-trap: off }', true],
    ['settings', 'fail-on: always', false],
  ])('%#: %s', (name, text, valid) => {
    expect(accepts(name, text)).toBe(valid);
  });
});

test('a suppression on the key of a block covers the block and no more', async () => {
  const values = 'a: | # scopediff-ignore unknown-parameter\n  one\n\n  {{ $var.x }}\nb: $var.y';
  expect(brief(await findingsOf(withValues(values)))).toEqual(['error unknown-parameter 14']);
});

test('a placeholder for a name or for whole lines is no error', async () => {
  const named = plan('', { service: 'dependsOn: [db-prod]', top: '  - name: db-${OMCTL_ENV}\n' });
  expect(brief(await findingsOf(named))).not.toContainEqual(expect.stringContaining('unknown-resource'));
  expect(brief(await findingsOf(withValues('a: 1\n${OMCTL_MORE}\nb: 1')))).toEqual(['warning yaml-syntax 11']);
});

test('text that another service shares, and reads rightly, gets no fix', async () => {
  const shared = withValues('a: 1', {
    parameters: ['key: size, defaultValue: s'],
    top: '  - { name: Other, helmChartConfiguration: *chart, apiParameters: [{ key: sizes }] }\n',
  })
    .replace('helmChartConfiguration:', '$& &chart')
    .replace('a: 1', 'a: $$var.size');
  const found = (await findingsOf(shared)).filter(({ rule }) => rule === 'unknown-parameter');
  expect(found.map(({ message, fix }) => [message.includes('Did you mean'), fix])).toEqual([[true, undefined]]);
});
