import { accountBlock, planNode } from '../../../spec/model/build.js';
import { CLOUDS } from '../../../spec/model/clouds.js';
import { isDeferred } from '../../../spec/model/expressions.js';
import type { Spec } from '../../../spec/model/model.js';
import { surelyMeant } from '../../../util/typos.js';
import { code } from '../../../util/words.js';
import type { Node } from '../../../yaml/nodes.js';
import {
  entriesOf,
  field,
  fieldEntry,
  fieldIsTrue,
  fieldText,
  itemsOf,
  scalarsOf,
  select,
} from '../../../yaml/nodes.js';
import type { ReadProblem } from '../../../yaml/places.js';
import type { Constraint } from './constraint.js';
import { getServiceBlock, hasKeyOrTypo, reportConflict, reportInvalid, reportMissing } from './constraint.js';

const CLOUD_OF_POLICY = new Map([
  ...['MSK_CONNECT', 'SECRETS_MANAGER', 'LAMBDA', 'SQS', 'CLOUDWATCH'].map((policy) => [policy, 'aws'] as const),
  ['WORKLOAD_IDENTITY_IAM_BINDING', 'gcp'],
]);
const BLOB_TYPES = ['AWS::S3', 'GCP::GCS'];

export const checkCapabilities: Constraint = function* (spec) {
  for (const { node } of spec.services) {
    const block = getServiceBlock(spec, node, 'capabilities');
    for (const { name: cloud, value } of entriesOf(field(block, 'serviceAccountPolicies'))) {
      for (const policy of scalarsOf(itemsOf(value))) {
        const owningCloud = CLOUD_OF_POLICY.get(String(policy.value));
        if (owningCloud && owningCloud !== cloud.toLowerCase())
          yield reportInvalid(
            policy,
            `${code(String(policy.value))} is a policy of ${code(owningCloud)}, not of ${code(cloud)}.`,
          );
      }
    }
    const backups = fieldEntry(block, 'backupConfiguration');
    if (backups && fieldIsTrue(node, 'x-omnistrate-mode-internal'))
      yield reportConflict(
        backups.key,
        'Backups are only for resources that customers create, and this one is internal. Move them to its parent.',
      );
  }
};

export const checkGpus: Constraint = function* (spec) {
  for (const type of spec.services.flatMap(({ node }) =>
    select(getServiceBlock(spec, node, 'compute'), 'instanceTypes.*'),
  )) {
    const attached = fieldEntry(field(type, 'configurationOverrides'), 'acceleratorConfiguration');
    const [cloud = 'gcp', name = 'n1-'] = [fieldText(type, 'cloudProvider'), fieldText(type, 'name')];
    const isSupported =
      (isDeferred(cloud) || cloud.toLowerCase() === 'gcp') && (isDeferred(name) || name.startsWith('n1-'));
    if (attached && !isSupported)
      yield reportConflict(
        attached.key,
        'A GPU can be attached only to an `n1-` instance on GCP. Elsewhere, choose an instance type that has one built in.',
      );
  }
};

export const checkStorage: Constraint = function* (spec) {
  for (const { node } of spec.services) {
    const mounts = spec.kind === 'compose' ? select(node, 'volumes.*') : [];
    for (const parent of [node, ...mounts]) {
      const clouds = entriesOf(field(parent, spec.kind === 'compose' ? 'x-omnistrate-storage' : 'storage'));
      for (const { name: cloud, value } of clouds) {
        for (const disk of spec.kind === 'compose' ? [value] : select(value, '*.*')) {
          yield* checkStorageTypeCloud(cloud, disk);
          if (parent !== node) yield* checkSharedMount(spec, parent, disk);
        }
      }
    }
  }
  const options = [
    ...select(spec.root, 'volumes.*.driver_opts').map(
      (node) => [node, 'efsThroughputMode', 'efsProvisionedThroughputInMibps'] as const,
    ),
    ...select(spec.root, 'sharedFileSystems.*.fileSystemConfig.efsFileSystemConfig').map(
      (node) => [node, 'throughputMode', 'provisionedThroughputInMibps'] as const,
    ),
  ];
  for (const [node, mode, throughput] of options) {
    if (fieldText(node, mode) === 'provisioned' && !hasKeyOrTypo(node, throughput))
      yield reportMissing(field(node, mode) as Node, `The mode \`provisioned\` needs ${code(throughput)}.`);
    if (/^(bursting|elastic)$/.test(fieldText(node, mode) ?? '') && field(node, throughput))
      yield reportConflict(
        field(node, throughput) as Node,
        `${code(throughput)} counts only in the mode \`provisioned\`.`,
      );
  }
};

function checkStorageTypeCloud(cloud: string, disk: Node): ReadProblem[] {
  return scalarsOf([field(disk, 'instanceStorageType'), field(disk, 'clusterStorageType')]).flatMap((type) => {
    const owningCloud = /^(\w+)::/.exec(String(type.value))?.[1]?.toLowerCase() ?? '';
    const isOtherCloud = CLOUDS.includes(owningCloud) && CLOUDS.includes(cloud) && owningCloud !== cloud;
    return isOtherCloud
      ? reportInvalid(type, `${code(String(type.value))} is a type of ${code(owningCloud)}, not of ${code(cloud)}.`)
      : [];
  });
}

function* checkSharedMount(spec: Spec, mount: Node, disk: Node): Iterable<ReadProblem> {
  const type = fieldText(disk, 'clusterStorageType');
  if (!type) return;
  const at = field(disk, 'clusterStorageType') as Node;
  const hasAccount = ['hosted', 'byoa'].some((model) => accountBlock(spec, model));
  if (BLOB_TYPES.includes(type) && planNode(spec) && !field(planNode(spec), 'deployment') && !hasAccount)
    yield reportConflict(at, 'Blob storage is not available where Omnistrate hosts the Plan. Add a `deployment`.');
  if (type !== 'AWS::EFS') return;
  const kind = fieldText(mount, 'type');
  if (kind && kind !== 'volume')
    yield reportInvalid(field(mount, 'type') as Node, 'A shared file system is mounted with `type: volume`.');
  const volume = fieldEntry(field(spec.root, 'volumes'), fieldText(mount, 'source') ?? '');
  const driver = fieldText(volume?.value, 'driver') ?? '';
  // A typo in the driver's name has its own finding.
  if (volume && driver !== 'sharedFileSystem' && !isDeferred(driver) && !surelyMeant(driver, 'sharedFileSystem'))
    yield reportInvalid(
      field(volume.value, 'driver') ?? volume.key,
      `${code(volume.name)} is mounted as a shared file system, so it needs \`driver: sharedFileSystem\`.`,
    );
}
