import { expect, test } from 'vitest';
import { db, fieldChanges, planOf } from '../../support/fields.ts';

const machines = (aws, gcp) =>
  planOf(`compute: { instanceTypes: [{ cloudProvider: gcp, name: ${gcp} }, { cloudProvider: aws, name: ${aws} }] }`);

test.each([
  ['an instance type', (n) => machines(`m${n}`, 'e2'), 'aws'],
  [
    'an account',
    (n) => planOf('image: a', `deployment: { hostedDeployment: { AwsAccountId: "1", GcpProjectId: p${n} } }`),
    'gcp',
  ],
  [
    'storage',
    (n) =>
      db(
        `volumes: [{ type: bind, source: ./d, target: /d, x-omnistrate-storage: { azure: { instanceStorageSizeGi: ${n} } } }]`,
      ),
    'azure',
  ],
  [
    'a Terraform stack',
    (n) => planOf(`terraformConfigurations: { configurationPerCloudProvider: { oci: { terraformPath: /t${n} } } }`),
    'oci',
  ],
  [
    "an installer's stack",
    (n) => planOf(`terraformConfigurations: { configurationPerOnPremPlatform: { GKE: { terraformPath: /t${n} } } }`),
    'GKE',
  ],
  [
    'a parameter',
    (n) => planOf(`apiParameters: [{ key: a, defaultValue: "${n}", scope: { cloudProviders: [gcp, aws] } }]`),
    'aws,gcp',
  ],
  [
    'a file system',
    (n) =>
      planOf(
        'image: a',
        `sharedFileSystems: [{ name: f, fileSystemConfig: { efsFileSystemConfig: { throughputMode: m${n} } } }]`,
      ),
    'aws',
  ],
])('%s applies only to its cloud', async (_, spec, where) => {
  expect((await fieldChanges(spec(1), spec(2))).map((line) => line.split(' in ')[1])).toEqual([where]);
});

test('a parameter that leaves some clouds changes in all', async () => {
  const spec = (more) => planOf(`apiParameters: [{ key: a${more} }]`);
  expect(await fieldChanges(spec(''), spec(', scope: { cloudProviders: [aws] }'))).toEqual([
    'app apiParameters.a.scope.cloudProviders: ∅ → ["aws"]',
  ]);
});

test('a pin or a matrix leaves other clouds out', async () => {
  const [base, head] = [machines('m5', 'e2'), machines('m6', 'n2')];
  expect(await fieldChanges(base, head, { scope: { cloud: 'aws' } })).toEqual([
    'app compute.instanceTypes.aws.name: m5 → m6 in aws',
  ]);
  expect(await fieldChanges(base, head, { matrix: 'gcp:' })).toEqual([
    'app compute.instanceTypes.gcp.name: e2 → n2 in gcp',
  ]);
});

test('ignore-fields leaves paths out, also inside what is added whole', async () => {
  const head = {
    'spec.yaml': db('image: b\nenvironment: [BUILD=2]\nx-omnistrate-api-params: [{ key: a, name: A, type: String }]'),
    '.scopediff.yaml': 'ignore-fields: [environment.BUILD, "**.name"]',
  };
  expect(await fieldChanges(db('image: a\nenvironment: [BUILD=1]'), head)).toEqual([
    'db image: a → b',
    'db x-omnistrate-api-params.a: ∅ → {"type":"String"}',
  ]);
});
