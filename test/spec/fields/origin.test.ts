import { describe, expect, test } from 'vitest';
import { allChanges, briefFields, composeOf, db, originsOf, planOf } from '../../support/fields.ts';
import { diffOf } from '../../support/library.ts';

const shared = (level, override = 'environment: { <<: *env, LEVEL: trace }') =>
  composeOf(
    { a: 'environment: *env', b: 'environment: { <<: *env, X: 1 }', c: override },
    `x-env: &env\n  LEVEL: ${level}`,
  );

describe('the origin is the line that was edited', () => {
  test("an anchor's", async () => {
    expect(await originsOf(shared('info'), shared('warn'))).toEqual(['spec.yaml:3 &env', 'spec.yaml:3 &env']);
  });

  test.each([
    ['an alias', 'environment: *SIZE'],
    ['a merge key', 'environment: { <<: *SIZE }'],
    ['an alias of one value', 'environment: { N: *SIZE-n }'],
  ])('%s that now names another anchor', async (_, use) => {
    const spec = (size) =>
      db(`image: a\n${use.replace('SIZE', size)}`, 'x-s: &small { N: &small-n 1 }\nx-l: &large { N: &large-n 9 }');
    expect(await originsOf(spec('small'), spec('large'))).toEqual(['spec.yaml:7']);
  });

  test('an alias that joins a list', async () => {
    const spec = (more) => db(`x-omnistrate-api-params:\n  - key: a${more}`, 'x-p: &p { key: b, type: String }');
    expect(await originsOf(spec(''), spec('\n  - *p'))).toEqual(['spec.yaml:7']);
  });

  test('a line of a script, also in an include, and an item of a list', async () => {
    const hook = (text) =>
      db(`x-omnistrate-actionhooks:\n  - scope: NODE\n    type: INIT\n    commandTemplate: |\n      ${text}`);
    const script = (n) => hook(`echo\n      echo\n      echo ${n}\n      exit`);
    expect(await originsOf(script(1), script(2))).toEqual(['spec.yaml:10']);
    const included = (n) => ({ 'spec.yaml': hook('{{ $file:init.sh }}'), 'init.sh': `set -e\nrun ${n}\n` });
    expect(await originsOf(included(1), included(2))).toEqual(['init.sh:2']);
    const list = (n) => db(`command:\n  - a\n  - b${n}`);
    expect(await originsOf(list(1), list(2))).toEqual(['spec.yaml:6']);
  });
});

describe('a service that overrides an edit', () => {
  test.each([
    ['by a key', 'environment: { <<: *env, LEVEL: trace }'],
    ['by a key above the merge', 'environment: { LEVEL: trace, <<: *env }'],
    ['by an earlier merge', 'environment: { <<: [{ LEVEL: trace }, *env] }'],
    ['by replacing the whole map', '<<: { environment: *env }\nenvironment: { LEVEL: trace }'],
  ])('%s is named, and does not change', async (_, override) => {
    const report = await diffOf(shared('info', override), shared('warn', override));
    expect(briefFields(report)).toEqual(['a environment.LEVEL: info → warn', 'b environment.LEVEL: info → warn']);
    expect(report.overriddenFields).toMatchObject([{ name: 'c', path: ['environment', 'LEVEL'], origin: { line: 3 } }]);
  });

  test('a service that never used the anchor is not named', async () => {
    const override = 'environment: { LEVEL: trace }';
    expect((await diffOf(shared('info', override), shared('warn', override))).overriddenFields).toBeUndefined();
  });
});

test('a new default names the fields that use it, in the services that it feeds too', async () => {
  const spec = (size) =>
    planOf(`apiParameters: [{ key: size, defaultValue: "${size}", parameterDependencyMap: { worker: count } }, { key: sizeGi }]
environmentVariables: { A: "n={{ $var.size }}", B: $var.sizeGi }
compute: { replicaCountAPIParam: size }`).concat(
      '  - name: worker\n    apiParameters: [{ key: count }]\n    args: [$var.count]\n',
    );
  expect(allChanges(await diffOf(spec(1), spec(2)))[0].usedBy).toEqual([
    { service: 'app', path: ['environmentVariables', 'A'] },
    { service: 'app', path: ['compute', 'replicaCountAPIParam'] },
    { service: 'worker', path: ['args'] },
  ]);
});
