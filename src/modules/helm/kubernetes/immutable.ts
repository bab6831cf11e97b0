// Updates that Kubernetes refuses. It compares after filling in defaults, and quantities by their value.

import type { ValueMap } from '../../../spec/scopes/values.js';
import { childOf, fingerprint, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { parseQuantity } from '../../../util/quantity.js';
import { valueAt } from '../chart/coalesce.js';
import type { KubeObject } from '../render/documents.js';

/** Whether a field may not go from one value to another. Both are in their plain form, and differ. */
type Refuses = (before: Value | undefined, after: Value | undefined, update: Update) => boolean;

interface Update {
  base: KubeObject;
  head: KubeObject;
  /** Of the cluster's version. */
  minor: number;
}

const always: Refuses = () => true;
const onceSet: Refuses = (before) => before !== undefined;
const whereBothSet: Refuses = (before, after) => before !== undefined && after !== undefined;
const at = ({ kind, body }: KubeObject, path: string): Value | undefined =>
  kind === 'Secret' && path === 'data'
    ? { ...(body.data as ValueMap), ...(body.stringData as ValueMap) }
    : valueAt(body, path.split('.'));
const isEither = ({ base, head }: Update, path: string, value: Value): boolean =>
  [base, head].some((side) => at(side, path) === value);
const ifFrozen: Refuses = (_before, _after, { base }) => at(base, 'immutable') === true;
const fixed = (paths: string, refuses = always): Record<string, Refuses> =>
  Object.fromEntries(paths.split(' ').map((path) => [path, refuses]));

const FIXED: Record<string, Record<string, Refuses>> = {
  'apps/StatefulSet': {
    ...fixed('spec.selector spec.serviceName spec.podManagementPolicy spec.volumeClaimTemplates'),
    'spec.revisionHistoryLimit': (_before, _after, { minor }) => minor <= 31,
  },
  'apps/Deployment': fixed('spec.selector'),
  'apps/DaemonSet': fixed('spec.selector'),
  'apps/ReplicaSet': fixed('spec.selector'),
  'batch/Job': {
    ...fixed(
      'spec.selector spec.completionMode spec.podFailurePolicy spec.backoffLimitPerIndex spec.successPolicy spec.managedBy',
    ),
    'spec.template': (_before, _after, { base }) => at(base, 'spec.suspend') !== true,
    'spec.completions': (_before, _after, update) => !isEither(update, 'spec.completionMode', 'Indexed'),
  },
  Pod: {
    spec: (before, after) => fingerprint(fixedInPod(before)) !== fingerprint(fixedInPod(after)),
    'spec.tolerations': (before = [], after = []) =>
      Array.isArray(before) && before.some((one) => !fingerprint(after).includes(fingerprint(one))),
  },
  Service: {
    // An address that is left out is kept, so only `None` and another address are refused.
    'spec.clusterIP': (before, after, update) =>
      (after !== undefined || before === 'None') && !isEither(update, 'spec.type', 'ExternalName'),
    ...fixed('spec.clusterIPs.0 spec.ipFamilies.0 spec.healthCheckNodePort', whereBothSet),
    'spec.loadBalancerClass': (_before, _after, { base, head }) =>
      [base, head].every((side) => at(side, 'spec.type') === 'LoadBalancer'),
  },
  PersistentVolumeClaim: {
    ...fixed('spec.accessModes spec.selector spec.volumeMode spec.dataSource spec.dataSourceRef spec.resources.limits'),
    ...fixed('spec.storageClassName spec.volumeName', onceSet),
    'spec.resources.requests.storage': (before, after) => Number(after) < Number(before),
  },
  'storage.k8s.io/StorageClass': fixed('provisioner parameters reclaimPolicy volumeBindingMode'),
  'rbac.authorization.k8s.io/RoleBinding': fixed('roleRef.kind roleRef.name'),
  'rbac.authorization.k8s.io/ClusterRoleBinding': fixed('roleRef.kind roleRef.name'),
  ConfigMap: fixed('data binaryData immutable', ifFrozen),
  Secret: { ...fixed('data immutable', ifFrozen), type: always },
  'scheduling.k8s.io/PriorityClass': fixed('value preemptionPolicy'),
  'networking.k8s.io/IngressClass': fixed('spec.controller'),
  'node.k8s.io/RuntimeClass': fixed('handler'),
  'storage.k8s.io/CSIDriver': {
    ...fixed('spec.attachRequired spec.volumeLifecycleModes'),
    ...fixed('spec.podInfoOnMount spec.fsGroupPolicy', (_before, _after, { minor }) => minor < 29),
  },
  'apiextensions.k8s.io/CustomResourceDefinition': fixed('spec.group spec.scope spec.names.plural spec.names.kind'),
};

/** Keys with the value that the server gives them when they are left out. */
const DEFAULTS = new Map<string, Value>(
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

/** The fields of an object that cannot take their new value. */
export function refusedFields(update: Update): string[] {
  const { base, head } = update;
  const name = [...head.apiVersion.split('/').slice(0, -1), head.kind].join('/');
  const fields = base.isUpgraded && head.isUpgraded && Object.hasOwn(FIXED, name) ? FIXED[name] : undefined;
  return Object.entries(fields ?? {}).flatMap(([path, refuses]) => {
    const [before, after] = [base, head].map((side) => plain(at(side, path), path.split('.')));
    return fingerprint(before) !== fingerprint(after) && refuses(before, after, update) ? path.replace(/\.0$/, '') : [];
  });
}

/** A field without what is empty or a default, and with its quantities as numbers. */
function plain(value: Value | undefined, path: string[]): Value | undefined {
  const [key = '', above = ''] = path.toReversed();
  if (/^(data|binaryData|stringData|parameters|labels|matchLabels|annotations)$/.test(above)) return value;
  // An empty class is "no class", and an absent one is the cluster's default.
  if (value === null || (value === '' && key !== 'storageClassName') || key === 'status') return undefined;
  if (fingerprint(value) === fingerprint(DEFAULTS.get(key))) return undefined;
  if (Array.isArray(value))
    return value.length > 0 ? value.map((item) => plain(item, [...path, '']) ?? null) : undefined;
  if (!isValueMap(value)) return /^(requests|limits)$/.test(above) ? (parseQuantity(String(value)) ?? value) : value;
  const pullPolicy = /(:latest|^[^:@]*)$/.test(String(value.image).replace(/.*\//, '')) ? 'Always' : 'IfNotPresent';
  const entries = Object.entries(value)
    .filter(([name, child]) => name !== 'imagePullPolicy' || child !== pullPolicy)
    .map(([name, child]) => [name, plain(child, [...path, name])])
    .filter(([, child]) => child !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function fixedInPod(spec: Value | undefined): Value {
  const withoutImages = (key: string): Value => {
    const containers = childOf(spec, key);
    return Array.isArray(containers) ? containers.filter(isValueMap).map((one) => ({ ...one, image: null })) : [];
  };
  const free = { tolerations: null, activeDeadlineSeconds: null, schedulingGates: null };
  return {
    ...(isValueMap(spec) && spec),
    ...free,
    containers: withoutImages('containers'),
    initContainers: withoutImages('initContainers'),
  };
}
