import { type Cluster } from './cluster.js';
import type { Release } from './job.js';
import type { Helm } from './program.js';
import { type Refusal } from './refusal.js';
export type Doubt = {
    cause: 'stand-in' | 'kube-version' | 'lookup';
} | {
    cause: 'apis';
    apis: string[];
};
/** Finds out by the refusal's words, and else by rendering again without each possible cause. */
export declare function doubtOf(refusal: Refusal, { job, given }: Release, cluster: Cluster, helm: Helm): Promise<Doubt | undefined>;
