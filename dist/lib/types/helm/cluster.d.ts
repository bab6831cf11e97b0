import type { Chart } from '../chart/chart.js';
export interface Cluster {
    /** Absent unless the team has set it. */
    kubeVersion?: string;
    apiVersions: string[];
}
export declare function versionOf({ kubeVersion }: Cluster): string;
export declare function minorOf(cluster: Cluster): number;
export declare function clusterFlags(cluster: Cluster, chart: Chart): string[];
export declare function apiFlags(apis: string[]): string[];
/** The minor version of the release of Kubernetes that removed an API, if one has. */
export declare function removedIn(apiVersion: string, kind: string): number | undefined;
export declare function mayBeRemoved(text: string): boolean;
