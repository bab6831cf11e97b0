// The Kubernetes version and APIs that are passed to Helm in place of a real cluster's capabilities.

import { unique } from '../../../util/collections.js';
import type { Chart } from '../chart/chart.js';
import { findQueriedApis } from '../chart/chart-text.js';

export interface ClusterSettings {
  /** Absent unless the team has set it. */
  kubeVersion?: string;
  apiVersions: string[];
}

/** The default is pinned, since Helm's own depends on the version of the binary. */
const DEFAULT_KUBE_VERSION = '1.34';
/** Helm knows no kinds without a cluster, so a chart that asks for one of these would fall back on a removed API. */
const COMMON_KINDS = [
  'apps/v1/Deployment',
  'autoscaling/v2/HorizontalPodAutoscaler',
  'batch/v1/CronJob',
  'networking.k8s.io/v1/Ingress',
  'policy/v1/PodDisruptionBudget',
];
/** The first minor version of Kubernetes that has all of `COMMON_KINDS`. */
const COMMON_KINDS_MIN_MINOR = 23;
const BUILT_IN_API =
  /^(apps|autoscaling|batch|policy|(admissionregistration|apiextensions|apiregistration|coordination|discovery|networking|node|rbac\.authorization|scheduling|storage)\.k8s\.io)\/v\d(\/\w+)?$/;

/** The API versions that each minor version removed, for the listed kinds or else for all. */
const REMOVED_APIS: [minor: number, apiVersions: string, kinds?: string][] = [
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

export function getKubeVersion({ kubeVersion = DEFAULT_KUBE_VERSION }: ClusterSettings): string {
  return kubeVersion.replace(/^v/, '');
}

export function getKubeMinor(cluster: ClusterSettings): number {
  return Number(getKubeVersion(cluster).split('.')[1]);
}

export function buildClusterFlags(cluster: ClusterSettings, chart: Chart): string[] {
  const builtIn = [...COMMON_KINDS, ...findQueriedApis(chart).filter((api) => BUILT_IN_API.test(api))];
  const apis = unique([...cluster.apiVersions, ...(getKubeMinor(cluster) >= COMMON_KINDS_MIN_MINOR ? builtIn : [])]);
  return [`--kube-version=${getKubeVersion(cluster).replace(/^\d+\.\d+$/, '$&.0')}`, ...buildApiFlags(apis)];
}

export function buildApiFlags(apis: string[]): string[] {
  return apis.map((api) => `--api-versions=${api}`);
}

/** Returns the minor version of Kubernetes that removed an API, if any did. */
export function findRemovalMinor(apiVersion: string, kind: string): number | undefined {
  const lists = (names: string | undefined, name: string): boolean => names?.split(' ').includes(name) ?? true;
  return REMOVED_APIS.find(([, apiVersions, kinds]) => lists(apiVersions, apiVersion) && lists(kinds, kind))?.[0];
}

export function mayUseRemovedApi(text: string): boolean {
  return /^[ -]*["']?apiVersion["']?: *["']?[\w.]+\/v\dbeta/m.test(text);
}
