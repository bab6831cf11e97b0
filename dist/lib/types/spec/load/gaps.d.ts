import { type Diagnostic, type Place } from '../../yaml/places.js';
import type { Spec } from '../model/model.js';
import { type Pair, type Trees } from './pairs.js';
export type Gap = {
    at: Place;
} & ({
    kind: 'later-document';
} | {
    kind: 'include-added-or-removed';
    path: string;
} | {
    kind: 'include-candidates';
    files: string[];
} | {
    kind: 'submodule';
    path: string;
} | {
    kind: 'other-branch';
    spec: string;
    path: string;
    revision: string;
    diagnostics: Diagnostic[];
});
export interface BranchRead {
    /** Files of the spec's own repository. */
    paths: string[];
    /** A branch other than the one where the change lands. */
    revision: string;
}
export declare function findGaps(specs: Pair<Spec>, { base, head }: Required<Trees>, reads: BranchRead[]): Gap[];
