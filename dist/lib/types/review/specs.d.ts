import { type Pair } from '../compare/pairing.js';
import type { Access } from '../source/access.js';
import { type Tree } from '../source/tree.js';
import type { Spec } from '../spec/model.js';
import { type ReadProblem } from '../spec/places.js';
import { type Selection } from './documents.js';
export interface Sides {
    head: Tree;
    /** Absent to validate without comparing. */
    base?: Tree;
}
export interface LoadedSpecs {
    /** Each selected spec with its earlier self. Where nothing changed, the two are one object. */
    pairs: Pair<Spec>[];
    problems: ReadProblem[];
}
/** Everything that a review reads: the selected specs of both sides, with their includes and values files. */
export declare function loadSpecs({ head, base }: Sides, selection: Selection, access: Access, withCharts?: boolean): Promise<LoadedSpecs>;
