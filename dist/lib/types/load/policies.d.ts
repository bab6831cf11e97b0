import type { CompiledPolicy } from '../policy/scopes.js';
import type { Version } from '../spec/model.js';
import { type ReadProblem } from '../yaml/places.js';
import type { LoadRequest } from './load.js';
import type { Pair, SpecPair } from './pairs.js';
export interface Target extends Pair<Version> {
    head: Version;
    /** The spec has a base that could not be read, so it is not known whether this is new. */
    isBaseUnread: boolean;
}
export interface AimedPolicy extends CompiledPolicy {
    targets: Target[];
}
export interface LoadedPolicies {
    inForce: AimedPolicy[];
    /** Those that the change adds or edits, aimed at every spec. */
    proposed: AimedPolicy[];
    /** The base's are those that the change did not cause. */
    problems: Required<Pair<ReadProblem[]>>;
}
/** `everyPair` gives the specs that the change does not affect too. */
export declare function loadPolicies(request: LoadRequest, pairs: SpecPair[], everyPair: () => Promise<SpecPair[]>): Promise<LoadedPolicies>;
