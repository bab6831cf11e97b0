// Finds updates that Kubernetes rejects. Fields are compared without their defaults, and quantities by numeric value.

import { canonicalize, getChildValue, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { parseQuantity } from '../../../util/quantity.js';
import { getValueAtPath } from '../chart/coalesce.js';
import type { KubeObject } from '../render/documents.js';

/** Whether Kubernetes rejects a field's change. The two values are normalized, and differ. */
type RejectsChange = (before: Value | undefined, after: Value | undefined, update: ObjectUpdate) => boolean;

interface ObjectUpdate {
  base: KubeObject;
  head: KubeObject;
  /** The minor version of the cluster. */
  minor: number;
}

const always: RejectsChange = () => true;
const onceSet: RejectsChange = (before) => before !== undefined;
const whereBothSet: RejectsChange = (before, after) => before !== undefined && after !== undefined;
const readField = ({ kind, body }: KubeObject, path: string): Value | undefined =>
  kind === 'Secret' && path === 'data'
    ? { ...(body.data as ValueMap), ...(body.stringData as ValueMap) }
    : getValueAtPath(body, path.split('.'));
const isEither = ({ base, head }: ObjectUpdate, path: string, value: Value): boolean =>
  [base, head].some((side) => readField(side, path) === value);
const ifMarkedImmutable: RejectsChange = (_before, _after, { base }) => readField(base, 'immutable') === true;
const immutable = (paths: string, rejects = always): Record<string, RejectsChange> =>
  Object.fromEntries(paths.split(' ').map((path) => [path, rejects]));

const IMMUTABLE_FIELDS: Record<string, Record<string, RejectsChange>> = {
  'apps/StatefulSet': {
    ...immutable('spec.selector spec.serviceName spec.podManagementPolicy spec.volumeClaimTemplates'),
    'spec.revisionHistoryLimit': (_before, _after, { minor }) => minor <= 31,
  },
  'apps/Deployment': immutable('spec.selector'),
  'apps/DaemonSet': immutable('spec.selector'),
  'apps/ReplicaSet': immutable('spec.selector'),
  'batch/Job': {
    ...immutable(
      'spec.selector spec.completionMode spec.podFailurePolicy spec.backoffLimitPerIndex spec.successPolicy spec.managedBy',
    ),
    'spec.template': (_before, _after, { base }) => readField(base, 'spec.suspend') !== true,
    'spec.completions': (_before, _after, update) => !isEither(update, 'spec.completionMode', 'Indexed'),
  },
  Pod: {
    spec: (before, after) => canonicalize(omitMutablePodFields(before)) !== canonicalize(omitMutablePodFields(after)),
    'spec.tolerations': (before = [], after = []) =>
      Array.isArray(before) && before.some((toleration) => !canonicalize(after).includes(canonicalize(toleration))),
  },
  Service: {
    // An address that is left out is kept, so only a change from `None` or to another address is rejected.
    'spec.clusterIP': (before, after, update) =>
      (after !== undefined || before === 'None') && !isEither(update, 'spec.type', 'ExternalName'),
    ...immutable('spec.clusterIPs.0 spec.ipFamilies.0 spec.healthCheckNodePort', whereBothSet),
    'spec.loadBalancerClass': (_before, _after, { base, head }) =>
      [base, head].every((side) => readField(side, 'spec.type') === 'LoadBalancer'),
  },
  PersistentVolumeClaim: {
    ...immutable(
      'spec.accessModes spec.selector spec.volumeMode spec.dataSource spec.dataSourceRef spec.resources.limits',
    ),
    ...immutable('spec.storageClassName spec.volumeName', onceSet),
    'spec.resources.requests.storage': (before, after) => Number(after) < Number(before),
  },
  'storage.k8s.io/StorageClass': immutable('provisioner parameters reclaimPolicy volumeBindingMode'),
  'rbac.authorization.k8s.io/RoleBinding': immutable('roleRef.kind roleRef.name'),
  'rbac.authorization.k8s.io/ClusterRoleBinding': immutable('roleRef.kind roleRef.name'),
  ConfigMap: immutable('data binaryData immutable', ifMarkedImmutable),
  Secret: { ...immutable('data immutable', ifMarkedImmutable), type: always },
  'scheduling.k8s.io/PriorityClass': immutable('value preemptionPolicy'),
  'networking.k8s.io/IngressClass': immutable('spec.controller'),
  'node.k8s.io/RuntimeClass': immutable('handler'),
  'storage.k8s.io/CSIDriver': {
    ...immutable('spec.attachRequired spec.volumeLifecycleModes'),
    ...immutable('spec.podInfoOnMount spec.fsGroupPolicy', (_before, _after, { minor }) => minor < 29),
  },
  'apiextensions.k8s.io/CustomResourceDefinition': immutable('spec.group spec.scope spec.names.plural spec.names.kind'),
};

/** Keys with the value that the server gives them when they are left out. */
const SERVER_DEFAULTS = new Map<string, Value>(
  Object.entries({
    apiVersion: 'v1',
    kind: 'PersistentVolumeClaim',
    volumeMode: 'Filesystem',
    podManagementPolicy: 'OrderedReady',
    revisionHistoryLimit: 10,
    completionMode: 'NonIndexed',
    completions: 1,
    type: 'Opaque',
    reclaimPolicy: 'Delete',
    volumeBindingMode: 'Immediate',
    preemptionPolicy: 'PreemptLowerPriority',
    attachRequired: true,
    volumeLifecycleModes: ['Persistent'],
    podInfoOnMount: false,
    fsGroupPolicy: 'ReadWriteOnceWithFSType',
    immutable: false,
    protocol: 'TCP',
    dnsPolicy: 'ClusterFirst',
    terminationGracePeriodSeconds: 30,
    hostNetwork: false,
    readOnly: false,
  }),
);

/** Returns the fields whose change Kubernetes rejects. */
export function findRejectedFields(update: ObjectUpdate): string[] {
  const { base, head } = update;
  const name = [...head.apiVersion.split('/').slice(0, -1), head.kind].join('/');
  const fields =
    base.isUpgraded && head.isUpgraded && Object.hasOwn(IMMUTABLE_FIELDS, name) ? IMMUTABLE_FIELDS[name] : undefined;
  return Object.entries(fields ?? {}).flatMap(([path, rejects]) => {
    const [before, after] = [base, head].map((side) => normalizeField(readField(side, path), path.split('.')));
    return canonicalize(before) !== canonicalize(after) && rejects(before, after, update)
      ? path.replace(/\.0$/, '')
      : [];
  });
}

/** Drops empty and default values from a field, and converts its quantities to numbers. */
function normalizeField(value: Value | undefined, path: string[]): Value | undefined {
  const [key = '', above = ''] = path.toReversed();
  if (/^(data|binaryData|stringData|parameters|labels|matchLabels|annotations)$/.test(above)) return value;
  // An empty class is "no class", and an absent one is the cluster's default.
  if (value === null || (value === '' && key !== 'storageClassName') || key === 'status') return undefined;
  if (canonicalize(value) === canonicalize(SERVER_DEFAULTS.get(key))) return undefined;
  if (Array.isArray(value))
    return value.length > 0 ? value.map((item) => normalizeField(item, [...path, '']) ?? null) : undefined;
  if (!isValueMap(value)) return /^(requests|limits)$/.test(above) ? (parseQuantity(String(value)) ?? value) : value;
  const pullPolicy = /(:latest|^[^:@]*)$/.test(String(value.image).replace(/.*\//, '')) ? 'Always' : 'IfNotPresent';
  const entries = Object.entries(value)
    .filter(([name, child]) => name !== 'imagePullPolicy' || child !== pullPolicy)
    .map(([name, child]) => [name, normalizeField(child, [...path, name])])
    .filter(([, child]) => child !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function omitMutablePodFields(spec: Value | undefined): Value {
  const withoutImages = (key: string): Value => {
    const containers = getChildValue(spec, key);
    return Array.isArray(containers)
      ? containers.filter(isValueMap).map((container) => ({ ...container, image: null }))
      : [];
  };
  const mutable = { tolerations: null, activeDeadlineSeconds: null, schedulingGates: null };
  return {
    ...(isValueMap(spec) && spec),
    ...mutable,
    containers: withoutImages('containers'),
    initContainers: withoutImages('initContainers'),
  };
}
