import type { Layer, Resource, Spec } from '../spec/model.js';
import type { Entry } from '../yaml/nodes.js';
import { type Place } from '../yaml/places.js';
import { type Slot, type SlotMaker, type Template } from './template.js';
/** What one layer writes at one path: a map with keys, or else a leaf. A list is a leaf, and so is `{}`. */
export type Write = Branch | Leaf;
export interface Branch {
    kind: 'branch';
    layer: Layer;
    entry?: Entry;
    children: Map<string, Write>;
}
export interface Leaf {
    kind: 'leaf';
    layer: Layer;
    entry: Entry;
    template: Template;
    slots: Slot[];
}
/** Where a value came from. */
export interface Origin extends Place {
    layer: number;
    name?: string;
    /** Set for a values file that is not in the compared tree. */
    repository?: string;
    revision?: string;
}
/** The layers of a resource in order, each as the tree of what it writes. */
export declare function stackOf(spec: Spec, resource: Resource): Branch[];
export declare function slotMaker(spec: Spec, { service }: Resource): SlotMaker;
export declare function isEmptyMap(write: Write | undefined): boolean;
export declare function originOf({ layer, entry }: Write): Origin;
/** Each leaf below a write, with its path from there. */
export declare function leavesOf(write: Write, path?: string[]): Generator<[string[], Leaf]>;
