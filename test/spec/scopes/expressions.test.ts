import { describe, expect, test } from 'vitest';
import { rendersOf, valuesOf } from '../../support/library.ts';
import { always, withLayers, withValues } from '../../support/specs.js';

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
