import type { Tree } from '../../source/tree.js';
import { type Place } from '../../yaml/places.js';
import type { Spec } from '../model/model.js';
import type { ValuesFileLoader } from './values-files.js';
export interface Dependencies {
    /** The spec, with its attachments. */
    spec: Spec;
    /** The paths that it may read from its own side, present or not. */
    paths: string[];
    /** The files that it reads at another branch, a tag or a commit, and so not from its own side. */
    revisionReads: RevisionRead[];
}
export interface RevisionRead {
    kind: 'branch' | 'pinned';
    revision: string;
    /** The files that the reference leads to in the spec's own side. */
    paths: string[];
    at: Place;
    /** Set when the change moves the reference to or from this revision. Without a tree, the spec's own side was compared. */
    moved?: {
        tree?: Tree;
    };
}
/** `other` is the same spec on the other side, from which it is told whether a reference moves to another revision. */
export declare function loadDependencies(spec: Spec, tree: Tree, loader: ValuesFileLoader, other: {
    spec?: Spec;
    tree?: Tree;
}): Promise<Dependencies>;
