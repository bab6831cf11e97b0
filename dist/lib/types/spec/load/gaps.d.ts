import { type Diagnostic, type Place } from '../../yaml/places.js';
import type { Spec } from '../model/model.js';
import type { Dependencies } from './dependencies.js';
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
} | {
    kind: 'pinned';
    revision: string;
    files: string[];
} | {
    kind: 'new-revision-missing';
    revision: string;
} | {
    kind: 'old-revision-missing';
    revision: string;
    files: string[];
} | {
    kind: 'unaccounted';
    files: string[];
});
export declare function findGaps(specs: Pair<Spec>, dependencies: Pair<Dependencies>, trees: Required<Trees>): Gap[];
