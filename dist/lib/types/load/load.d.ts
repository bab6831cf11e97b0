import type { Secrets } from '../secrets/known.js';
import type { Access } from '../source/access.js';
import type { ReadProblem } from '../yaml/places.js';
import type { SpecPair } from './pairs.js';
import type { Sides } from './specs.js';
export interface LoadRequest extends Sides {
    settings: {
        specs: string[];
        charts: boolean;
        mask: string[][];
    };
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
}
/** The first step, and the only one that reads anything: specs, their files and their charts, each paired with its earlier self. */
export declare function load(request: LoadRequest): Promise<Loaded>;
