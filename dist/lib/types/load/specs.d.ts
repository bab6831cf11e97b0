import type { Access } from '../source/access.js';
import { type Tree } from '../source/tree.js';
import type { Spec } from '../spec/model.js';
import { type ReadProblem } from '../yaml/places.js';
import { type Selection } from './documents.js';
import type { Pair } from './pairs.js';
export interface Sides {
    head: Tree;
    /** Absent to validate without comparing. */
    base?: Tree;
}
interface LoadedSpecs {
    /** Each selected spec with its earlier self. Where nothing changed, the two are one object. */
    pairs: Pair<Spec>[];
    problems: ReadProblem[];
}
/** The selected specs of both sides, with the files that they read. */
export declare function loadSpecs({ head, base }: Sides, selection: Selection, access: Access, withAttachments: boolean): Promise<LoadedSpecs>;
/** Every spec of a tree, without its values files. */
export declare function allSpecs(tree: Tree, changed?: string[]): Promise<Spec[]>;
export {};
