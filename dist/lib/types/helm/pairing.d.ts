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
/** The objects that differ between two sides, without noise, and with each stand-in as its expression. */
export declare function differingObjects(base: Renders, head: Renders, standIns: StandIns): {
    pairs: ObjectPair[];
    isDoubtful: boolean;
};
