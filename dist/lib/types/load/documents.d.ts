import { type Tree } from '../source/tree.js';
import type { SpecDocument } from '../spec/model.js';
/** Which specs to look at. Paths run from the root of the trees. */
export interface Selection {
    /** Files and folders. Absent for everything. */
    paths?: string[];
    /** Globs, where `!` excludes. */
    globs: string[];
    /** When given, only specs that a change to these paths may reach. */
    changed?: string[];
}
export interface Documents {
    head: SpecDocument[];
    base: SpecDocument[];
    /** Specs that were not selected and are on one side only. One counts if it is a selected spec under another name. */
    unselected: Set<SpecDocument>;
    /** Files that were named outright and are no spec, or do not parse as one. */
    strays: string[];
}
export declare function findDocuments(head: Tree, base: Tree | undefined, selection: Selection): Promise<Documents>;
