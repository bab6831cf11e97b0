import type { Chart } from '../chart/chart.js';
import type { Scope } from '../render/scopes.js';
import { type Leaf } from '../render/stack.js';
import { type Value, type ValueMap } from '../render/values.js';
import type { Version } from '../spec/model.js';
import { type Cluster } from './cluster.js';
import type { StandIns } from './stand-ins.js';
/** All that one run of Helm depends on. */
export interface Job {
    chart: Chart;
    release: string;
    namespace: string;
    flags: string[];
    values: ValueMap;
}
/** A leaf of a job's values, and where the spec sets it. */
export interface Given {
    path: string[];
    leaf: Leaf;
    value: Value;
    /** A deployment will have something else here: it holds a stand-in, or a placeholder that CI fills in. */
    isOpen: boolean;
}
/** A resource in one scope, as the platform would hand it to Helm. */
export interface Release {
    job: Job;
    given: Given[];
}
/** Equal for two jobs that give the same output. */
export declare const keyOf: (key: Job) => string;
export declare function releaseOf(version: Version, chart: Chart, scope: Scope, standIns: StandIns, cluster: Cluster): Release;
/** The APIs that a job's chart asks for, and that Helm is not told of. */
export declare function unlistedApis({ chart, flags }: Job): string[];
/** The same job as an upgrade, if its chart can tell one from an install. */
export declare const asUpgrade: (key: Job) => Job | undefined;
