import { describe, expect, test } from 'vitest';
import { scopes, toYaml } from '../dist/lib/index.js';
import { folder } from './support/files.js';
import {
  always,
  at,
  brief,
  CLOUD,
  findingsOf,
  on,
  plan,
  REGION,
  rendersOf,
  valuesOf,
  when,
  withLayers,
  withValues,
} from './support/specs.js';

describe('merging', () => {
  test.each([
    ['null stays', ['a: 1', 'a: null'], { a: null }],
    ['a bare key is null', ['a: { p: 1 }', 'a: '], { a: null }],
    ['{} keeps earlier keys', ['a: { p: 1 }', 'a: {}, b: {}'], { a: { p: 1 }, b: {} }],
    [
      'lists are replaced whole',
      ['a: [1, 2], b: [{ p: 1 }], c: [1]', 'a: [2], b: [{ q: 1 }], c: []'],
      { a: [2], b: [{ q: 1 }], c: [] },
    ],
    ['false, 0 and "" override', ['a: true, b: 1, c: x', 'a: false, b: 0, c: ""'], { a: false, b: 0, c: '' }],
    ['a scalar between two maps clears the first', ['a: { p: 1 }', 'a: s', 'a: { z: 1 }'], { a: { z: 1 } }],
    ['a dotted key is one key', ['a.b: 1', 'a: { b: 2 }'], { 'a.b': 1, a: { b: 2 } }],
  ])('%s', async (_name, layers, expected) => {
    expect(await valuesOf(withLayers(layers.map(always)))).toEqual(expected);
  });

  test('integers print as digits, and words that Helm would convert stay quoted', async () => {
    const values = await valuesOf(
      withValues('a: 1000000\nb: 9007199254740993\nc: ["y", "on", "1.10", "0755", "2024-01-02"]\n"no": 1'),
    );
    expect(toYaml(values)).toBe(
      'a: 1000000\nb: 9007199254740993\nc:\n  - "y"\n  - "on"\n  - "1.10"\n  - "0755"\n  - "2024-01-02"\n"no": 1\n',
    );
  });
});

describe('expressions', () => {
  const parameters = [
    'key: count, type: Float64, defaultValue: "3.0"',
    'key: flag, type: Boolean, defaultValue: "false"',
    'key: text, type: String, defaultValue: "7"',
    'key: size, type: String, defaultValue: Small, labeledOptions: { Small: s1 }',
    'key: pw, type: Password, defaultValue: hunter2',
    'key: open, type: String, required: true',
  ];

  test.each([
    ['$var.count', 3],
    ['"{{$var.count  }}"', 3],
    ['$var.flag', false],
    ['$var.text', '7'],
    ['$var.size', 's1'],
    ['\'\\"$var.count\\"\'', '3'],
    ['"{{ $var.count }}Gi in {{ $sys.deploymentCell.cloudProviderName }}"', '3Gi in aws'],
    ['$app.var.count', 3],
    ['$func.base64encode($var.text)', 'Nw=='],
    ['$var.pw', '{{ $var.pw }}'],
    ['$func.base64encode($var.pw)', '{{ $func.base64encode($var.pw) }}'],
    ['$var.open', '{{ $var.open }}'],
    ['$sys.deploymentCell.region', '{{ $sys.deploymentCell.region }}'],
    ['"{{$secret.TOKEN}}"', '{{ $secret.TOKEN }}'],
    ['$out.iam.role.arn', '{{ $out.iam.role.arn }}'],
    ['$sys.network.node.externalPorts["80"]', '{{ $sys.network.node.externalPorts["80"] }}'],
    [
      '$func.random(string,$var.count, $sys.deterministicSeedValue)',
      '{{ $func.random(string, 3, $sys.deterministicSeedValue) }}',
    ],
    [
      '"{{ .Release.Name }}-{{ $labels.pod }}-{{ $.Values.x }}"',
      '{{ .Release.Name }}-{{ $labels.pod }}-{{ $.Values.x }}',
    ],
    ['$(POD) $HOME ${OMCTL_TAG}', '$(POD) $HOME ${OMCTL_TAG}'],
    ['db.$var.text', 'db.$var.text'],
  ])('%s gives %j', async (written, value) => {
    expect(await valuesOf(withValues(`a: ${written}`, { parameters }))).toEqual({ a: value });
  });

  test('a parameter that a parent feeds takes its default, through any number of parents', async () => {
    const parent = (name, child, value) =>
      `  - name: ${name}\n    dependsOn: [${child}]\n    apiParameters: [{ key: size, defaultValue: ${value}, parameterDependencyMap: { ${child}: size } }]\n`;
    const top = parent('Middle', 'App', 'middle') + parent('Top', 'Middle', 'top');
    expect(await valuesOf(withValues('a: $var.size', { parameters: ['key: size, defaultValue: own'], top }))).toEqual({
      a: 'top',
    });
  });

  test("a layer can be a parameter's default document, which is not evaluated again", async () => {
    const options = { parameters: ['key: more, type: json, defaultValue: \'{"a": {"q": "$sys.id"}}\''] };
    expect(await valuesOf(withLayers([always('a: { p: 1 }'), 'values: $var.more'], options))).toEqual({
      a: { p: 1, q: '$sys.id' },
    });
  });

  test("each of an operator's charts is a resource", async () => {
    const chart = (name) =>
      `{ chartName: ${name}, chartVersion: "1", chartRepoName: r, chartRepoURL: u, chartValues: { of: ${name} } }`;
    const spec = `name: T\nservices:\n  - name: Db\n    operatorCRDConfiguration:\n      helmChartDependencies: [${chart('a')}, ${chart('b')}]\n`;
    expect(
      (await rendersOf(spec, { scope: { cloud: 'gcp' } })).map(({ resource, values }) => [resource, values.of]),
    ).toEqual([
      ['Db/a', 'a'],
      ['Db/b', 'b'],
    ]);
  });
});

describe('the matrix', () => {
  const matrixOf = async (spec, options) =>
    (await scopes('spec.yaml', { cwd: folder({ 'spec.yaml': spec }), ...options })).matrices[0];
  const account = (model, fields) => ({ top: `deployment:\n  ${model}Deployment: { ${fields} }\n` });

  test.each([
    ['three where the spec does not say', {}, [], ['aws', 'gcp', 'azure']],
    [
      'the hosted accounts, and any that a layer names',
      account('hosted', 'GcpProjectId: p'),
      [on('oci', 'a: 1')],
      ['gcp', 'oci'],
    ],
    [
      'not the control account of a BYOA Plan',
      account('byoa', 'awsAccountId: "111122223333"'),
      [],
      ['aws', 'gcp', 'azure'],
    ],
    [
      'those with machines',
      { service: 'compute: { instanceTypes: [{ name: m, cloudProvider: azure }] }' },
      [],
      ['azure'],
    ],
    ['not a slip', {}, [on('AWS', 'a: 1')], ['aws', 'gcp', 'azure']],
  ])('clouds: %s', async (_name, options, layers, clouds) => {
    expect((await matrixOf(withLayers([always('a: 0'), ...layers], options))).dimensions.cloud).toEqual(clouds);
  });

  test('a region is under its own cloud, and an unknown one under each that its layer allows', async () => {
    const layers = [
      at('us-east-1', 'a: 1'),
      at('moon-1', 'a: 2'),
      `scope: { ${CLOUD}: gcp, ${REGION}: mars1 }, values: { a: 3 }`,
    ];
    expect((await matrixOf(withLayers(layers))).regions).toEqual({
      aws: ['us-east-1', 'moon-1', '*'],
      gcp: ['moon-1', 'mars1', '*'],
      azure: ['moon-1', '*'],
    });
  });

  test('a parameter has its options, true and false, or else what is tested, its default and *', async () => {
    const parameters = [
      'key: tier, options: [s, m], defaultValue: s',
      'key: ha, type: Boolean, defaultValue: "false"',
      'key: env, defaultValue: dev',
      'key: idle, defaultValue: x',
    ];
    const layers = [
      when('tier', 'm', 'a: 1'),
      when('ha', 'true', 'b: 1'),
      when('env', 'prod', 'c: 1'),
      'scope: { "{{ $sys.tenant.orgId }}": o1 }, values: { d: 1 }',
    ];
    expect(await matrixOf(withLayers(layers, { parameters }))).toMatchObject({
      count: 72,
      dimensions: {
        'var.tier': ['s', 'm'],
        'var.ha': ['true', 'false'],
        'var.env': ['prod', 'dev', '*'],
        'sys.tenant.orgId': ['o1', '*'],
      },
    });
  });

  test('an on-prem spec has platforms instead of clouds', async () => {
    const spec = withLayers(
      [when('onprem_platform', 'EKS', 'a: $var.onprem_platform')],
      account('onPrem', 'awsAccountId: "111122223333"'),
    );
    expect((await matrixOf(spec)).dimensions).toEqual({ 'var.onprem_platform': ['EKS', 'AKS', 'GKE', 'GENERIC'] });
    expect(await valuesOf(spec, { 'var.onprem_platform': 'EKS' })).toEqual({ a: 'EKS' });
    expect(brief(await findingsOf(spec))).toEqual([]);
  });

  test('the setting replaces it dimension by dimension', async () => {
    const spec = withLayers([at('us-east-1', 'a: 1'), when('env', 'prod', 'b: 1')], {
      parameters: ['key: env, defaultValue: dev'],
    });
    expect((await matrixOf(spec, { matrix: 'var.env: [prod]' })).dimensions).toEqual({
      cloud: ['aws', 'gcp', 'azure'],
      region: ['us-east-1', '*'],
      'var.env': ['prod'],
    });
    expect((await matrixOf(spec, { matrix: '{ aws: , gcp: [us-east1] }' })).regions).toEqual({
      aws: ['us-east-1', '*'],
      gcp: ['us-east1'],
    });
  });

  test('a pin may be any value, a parameter takes its default, and a cloud has any region', async () => {
    const spec = withLayers(
      [
        always('r: $sys.deploymentCell.region, count: $var.count'),
        at('us-east-1', 'east: true'),
        when('env', 'dev', 'debug: true'),
      ],
      {
        parameters: ['key: env, defaultValue: dev', 'key: count, type: Int, defaultValue: "1"'],
      },
    );
    expect(await rendersOf(spec, { scope: { cloud: 'aws' } })).toMatchObject([
      { scope: { cloud: 'aws', region: '*', 'var.env': 'dev' }, values: { debug: true } },
    ]);
    expect(await valuesOf(spec, { region: 'eu-west-3', 'var.env': 'qa', 'var.count': '7' })).toEqual({
      r: 'eu-west-3',
      count: 7,
    });
    expect(await rendersOf(spec, { scope: { cloud: 'aws' }, all: true })).toHaveLength(4);
  });

  test('a resource without values renders as an empty map', async () => {
    expect(toYaml(await valuesOf(plan('')))).toBe('{}\n');
  });
});
