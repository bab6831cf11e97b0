import type { Policy } from '../policy/policy.js';
import type { Scope } from '../render/scopes.js';
import type { Secrets } from '../secrets/known.js';
import type { Access } from '../source/access.js';
import type { ReadProblem } from '../yaml/places.js';
import type { Census, Narrowers } from './narrowing.js';
import type { SpecPair } from './pairs.js';
import type { LoadedPolicies } from './policies.js';
import type { Sides } from './specs.js';
export interface LoadRequest extends Sides {
    settings: Narrowers & {
        charts: boolean;
        mask: string[][];
        policies: Policy[];
    };
    /** The settings are the base's, so the change did not cause what is wrong with them. */
    inherited?: {
        unapplied?: ReadProblem;
    };
    /** Settings that the change proposes. They are checked, and not applied. */
    proposed?: Narrowers & {
        policies: Policy[];
    };
    pins?: Scope;
    access: Access;
    /** Files and folders, from the root of the trees. Absent for everything. */
    paths?: string[];
    /** When given, only the specs that a change to these paths affects. */
    changed?: string[];
    /** Reads the files and folders that specs point to. Default: when there is a base. */
    withAttachments?: boolean;
    onProgress?: (message: string) => void;
}
export interface Loaded {
    pairs: SpecPair[];
    secrets: Secrets;
    problems: ReadProblem[];
    policies?: LoadedPolicies;
    /** Where only some specs are looked at: how many the head has, and how many of those `specs` selects. */
    census?: Census;
    /** Whether a spec that was not selected may read a file of the head. */
    isReadByOthers(file: string): boolean;
}
/** The first step, and the only one that reads anything: specs, their files and their charts, each paired with its earlier self. */
export declare function load(request: LoadRequest): Promise<Loaded>;
