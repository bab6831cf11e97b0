import type { Cluster } from '../../helm/cluster.js';
import type { Document } from '../../helm/documents.js';
import type { Doubt } from '../../helm/doubt.js';
import type { Given, Release } from '../../helm/job.js';
import type { Veil } from '../../helm/masking.js';
import type { Difference, ObjectPair } from '../../helm/pairing.js';
import type { Refusal } from '../../helm/refusal.js';
import type { StandIns } from '../../helm/stand-ins.js';
import type { Pair, ResourcePair } from '../../load/pairs.js';
import type { ScopeSet } from '../../render/diagram.js';
import type { Space } from '../../render/space.js';
export type Result = {
    kind: 'rendered';
    documents: Document[];
} | {
    kind: 'refused';
    refusal: Refusal;
    doubt?: Doubt;
} | {
    kind: 'broken';
    reason: string;
};
export interface Side extends Release {
    result: Result;
}
/** Scopes in which each side has one set of values. */
export interface RenderedCase {
    set: ScopeSet;
    base?: Side;
    head: Side;
    /** The leaves of the head that the base does not have so. */
    edited(): Given[];
    /** Absent when a side that exists was not rendered. */
    objects?: ObjectPair[];
    unseen?: Omit<Difference, 'pairs'>;
    /** Why the head installs and yet cannot be upgraded to, where the base can. */
    upgrade?: Result;
    veil(): Veil;
}
export interface Rendering {
    space: Space;
    cases: RenderedCase[];
    standIns: StandIns;
    cluster: Cluster;
    /** How often Helm ran. */
    renders: number;
    sampled: boolean;
    /** The scopes that some of the cases stand for. */
    spread(sets: ScopeSet[]): ScopeSet;
    /** The scopes in which each side is deployed. */
    deployed: Pair<ScopeSet>;
}
/** A text says why there is no rendering. */
export type Renderings = Map<ResourcePair, Rendering | string>;
