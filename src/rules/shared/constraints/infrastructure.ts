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
import { conflicting, invalid, isWritten, missing, serviceBlock } from './constraint.js';

const CLOUD_OF_POLICY = new Map([
  ...['MSK_CONNECT', 'SECRETS_MANAGER', 'LAMBDA', 'SQS', 'CLOUDWATCH'].map((policy) => [policy, 'aws'] as const),
  ['WORKLOAD_IDENTITY_IAM_BINDING', 'gcp'],
]);
const BLOB_TYPES = ['AWS::S3', 'GCP::GCS'];

export const capabilities: Constraint = function* (spec) {
  for (const { node } of spec.services) {
    const own = serviceBlock(spec, node, 'capabilities');
    for (const { name: cloud, value } of entriesOf(field(own, 'serviceAccountPolicies'))) {
      for (const policy of scalarsOf(itemsOf(value))) {
        const home = CLOUD_OF_POLICY.get(String(policy.value));
        if (home && home !== cloud.toLowerCase())
          yield invalid(policy, `${code(String(policy.value))} is a policy of ${code(home)}, not of ${code(cloud)}.`);
      }
    }
    const backups = fieldEntry(own, 'backupConfiguration');
    if (backups && fieldIsTrue(node, 'x-omnistrate-mode-internal'))
      yield conflicting(
        backups.key,
        'Backups are only for resources that customers create, and this one is internal. Move them to its parent.',
      );
  }
};

export const gpus: Constraint = function* (spec) {
  for (const type of spec.services.flatMap(({ node }) =>
    select(serviceBlock(spec, node, 'compute'), 'instanceTypes.*'),
  )) {
    const attached = fieldEntry(field(type, 'configurationOverrides'), 'acceleratorConfiguration');
    const [cloud = 'gcp', name = 'n1-'] = [fieldText(type, 'cloudProvider'), fieldText(type, 'name')];
    const fits = (isDeferred(cloud) || cloud.toLowerCase() === 'gcp') && (isDeferred(name) || name.startsWith('n1-'));
    if (attached && !fits)
      yield conflicting(
        attached.key,
        'A GPU can be attached only to an `n1-` instance on GCP. Elsewhere, choose an instance type that has one built in.',
      );
  }
};

export const storage: Constraint = function* (spec) {
  for (const { node } of spec.services) {
    const mounts = spec.kind === 'compose' ? select(node, 'volumes.*') : [];
    for (const holder of [node, ...mounts]) {
      const clouds = entriesOf(field(holder, spec.kind === 'compose' ? 'x-omnistrate-storage' : 'storage'));
      for (const { name: cloud, value } of clouds) {
        for (const disk of spec.kind === 'compose' ? [value] : select(value, '*.*')) {
          yield* foreignTypes(cloud, disk);
          if (holder !== node) yield* sharedMount(spec, holder, disk);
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
    if (fieldText(node, mode) === 'provisioned' && !isWritten(node, throughput))
      yield missing(field(node, mode) as Node, `The mode \`provisioned\` needs ${code(throughput)}.`);
    if (/^(bursting|elastic)$/.test(fieldText(node, mode) ?? '') && field(node, throughput))
      yield conflicting(
        field(node, throughput) as Node,
        `${code(throughput)} counts only in the mode \`provisioned\`.`,
      );
  }
};

function foreignTypes(cloud: string, disk: Node): ReadProblem[] {
  return scalarsOf([field(disk, 'instanceStorageType'), field(disk, 'clusterStorageType')]).flatMap((type) => {
    const home = /^(\w+)::/.exec(String(type.value))?.[1]?.toLowerCase() ?? '';
    const isForeign = CLOUDS.includes(home) && CLOUDS.includes(cloud) && home !== cloud;
    return isForeign
      ? invalid(type, `${code(String(type.value))} is a type of ${code(home)}, not of ${code(cloud)}.`)
      : [];
  });
}

function* sharedMount(spec: Spec, mount: Node, disk: Node): Iterable<ReadProblem> {
  const type = fieldText(disk, 'clusterStorageType');
  if (!type) return;
  const at = field(disk, 'clusterStorageType') as Node;
  const hasAccount = ['hosted', 'byoa'].some((model) => accountBlock(spec, model));
  if (BLOB_TYPES.includes(type) && planNode(spec) && !field(planNode(spec), 'deployment') && !hasAccount)
    yield conflicting(at, 'Blob storage is not available where Omnistrate hosts the Plan. Add a `deployment`.');
  if (type !== 'AWS::EFS') return;
  const kind = fieldText(mount, 'type');
  if (kind && kind !== 'volume')
    yield invalid(field(mount, 'type') as Node, 'A shared file system is mounted with `type: volume`.');
  const volume = fieldEntry(field(spec.root, 'volumes'), fieldText(mount, 'source') ?? '');
  const driver = fieldText(volume?.value, 'driver') ?? '';
  // A near miss has its own finding.
  if (volume && driver !== 'sharedFileSystem' && !isDeferred(driver) && !surelyMeant(driver, 'sharedFileSystem'))
    yield invalid(
      field(volume.value, 'driver') ?? volume.key,
      `${code(volume.name)} is mounted as a shared file system, so it needs \`driver: sharedFileSystem\`.`,
    );
}
