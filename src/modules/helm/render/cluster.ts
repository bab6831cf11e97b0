// The cluster that Helm is told of, since it cannot ask one.

import { unique } from '../../../util/collections.js';
import type { Chart } from '../chart/chart.js';
import { apisAskedBy } from './sources.js';

export interface Cluster {
  /** Absent unless the team has set it. */
  kubeVersion?: string;
  apiVersions: string[];
}

/** Pinned, since Helm's own default follows its binary. */
const DEFAULT_VERSION = '1.34';
/** Helm knows no kinds without a cluster, so a chart that asks for one of these would fall back on a removed API. */
const USUAL_KINDS = [
  'apps/v1/Deployment',
  'autoscaling/v2/HorizontalPodAutoscaler',
  'batch/v1/CronJob',
  'networking.k8s.io/v1/Ingress',
  'policy/v1/PodDisruptionBudget',
];
/** The first release that has all of those. */
const USUAL_SINCE = 23;
const BUILT_IN =
  /^(apps|autoscaling|batch|policy|(admissionregistration|apiextensions|apiregistration|coordination|discovery|networking|node|rbac\.authorization|scheduling|storage)\.k8s\.io)\/v\d(\/\w+)?$/;

/** For each release, the API versions that it removed: of some kinds, or else of all. */
const REMOVED: [minor: number, apiVersions: string, kinds?: string][] = [
  [22, 'extensions/v1beta1', 'Ingress'],
  [16, 'apps/v1beta1 apps/v1beta2 extensions/v1beta1'],
  [22, 'networking.k8s.io/v1beta1', 'Ingress IngressClass'],
  [22, 'storage.k8s.io/v1beta1', 'StorageClass CSIDriver CSINode VolumeAttachment'],
  [22, 'coordination.k8s.io/v1beta1', 'Lease'],
  [22, 'certificates.k8s.io/v1beta1', 'CertificateSigningRequest'],
  [22, 'admissionregistration.k8s.io/v1beta1', 'MutatingWebhookConfiguration ValidatingWebhookConfiguration'],
  [22, 'apiextensions.k8s.io/v1beta1 apiregistration.k8s.io/v1beta1 rbac.authorization.k8s.io/v1beta1'],
  [22, 'scheduling.k8s.io/v1beta1', 'PriorityClass'],
  [
    25,
    'batch/v1beta1 policy/v1beta1 discovery.k8s.io/v1beta1 events.k8s.io/v1beta1 node.k8s.io/v1beta1 autoscaling/v2beta1',
  ],
  [26, 'autoscaling/v2beta2 flowcontrol.apiserver.k8s.io/v1beta1'],
  [27, 'storage.k8s.io/v1beta1', 'CSIStorageCapacity'],
  [29, 'flowcontrol.apiserver.k8s.io/v1beta2'],
  [32, 'flowcontrol.apiserver.k8s.io/v1beta3'],
];

export function versionOf({ kubeVersion = DEFAULT_VERSION }: Cluster): string {
  return kubeVersion.replace(/^v/, '');
}

export function minorOf(cluster: Cluster): number {
  return Number(versionOf(cluster).split('.')[1]);
}

export function clusterFlags(cluster: Cluster, chart: Chart): string[] {
  const builtIn = [...USUAL_KINDS, ...apisAskedBy(chart).filter((api) => BUILT_IN.test(api))];
  const apis = unique([...cluster.apiVersions, ...(minorOf(cluster) >= USUAL_SINCE ? builtIn : [])]);
  return [`--kube-version=${versionOf(cluster).replace(/^\d+\.\d+$/, '$&.0')}`, ...apiFlags(apis)];
}

export function apiFlags(apis: string[]): string[] {
  return apis.map((api) => `--api-versions=${api}`);
}

/** The minor version of the release of Kubernetes that removed an API, if one has. */
export function removedIn(apiVersion: string, kind: string): number | undefined {
  const lists = (names: string | undefined, name: string): boolean => names?.split(' ').includes(name) ?? true;
  return REMOVED.find(([, apiVersions, kinds]) => lists(apiVersions, apiVersion) && lists(kinds, kind))?.[0];
}

export function mayBeRemoved(text: string): boolean {
  return /^[ -]*["']?apiVersion["']?: *["']?[\w.]+\/v\dbeta/m.test(text);
}
