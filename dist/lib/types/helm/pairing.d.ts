import { type Document, type KubeObject } from './documents.js';
import type { StandIns } from './stand-ins.js';
/** One side's output, and any further renders of the same job. */
export interface Renders {
    namespace: string;
    rounds: Document[][];
}
export interface ObjectPair {
    base?: KubeObject;
    head?: KubeObject;
}
export interface Difference {
    pairs: ObjectPair[];
    /** The objects with generated values, in which a change may hide. */
    noisy: KubeObject[];
    /** The chart does something else on an upgrade, and that could not be rendered. */
    isInstallOnly?: boolean;
}
/** The objects that differ between two sides, without noise, and with each stand-in as its expression. */
export declare function differingObjects(base: Renders, head: Renders, standIns: StandIns): Difference & {
    isDoubtful: boolean;
};
