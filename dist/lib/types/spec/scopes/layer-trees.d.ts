import type { Entry } from '../../yaml/nodes.js';
import { type Place } from '../../yaml/places.js';
import type { Layer, Resource, Spec } from '../model/model.js';
import { type Slot, type SlotResolver, type ValueTemplate } from './template.js';
/** What one layer writes at one path: a branch for a non-empty map, and a leaf for a scalar, a list or `{}`. */
export type LayerNode = LayerBranch | LayerLeaf;
export interface LayerBranch {
    kind: 'branch';
    layer: Layer;
    entry?: Entry;
    children: Map<string, LayerNode>;
}
export interface LayerLeaf {
    kind: 'leaf';
    layer: Layer;
    entry: Entry;
    template: ValueTemplate;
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
/** Returns the tree of each of a resource's layers, in merge order. */
export declare function getLayerTrees(spec: Spec, resource: Resource): LayerBranch[];
/** Creates the function that resolves a `$var` or `$service.var` reference to its parameter. */
export declare function createSlotResolver(spec: Spec, { service }: Resource): SlotResolver;
export declare function isEmptyMap(write: LayerNode | undefined): boolean;
export declare function getValueOrigin({ layer, entry }: LayerNode): Origin;
/** Yields each leaf under a node, with its path relative to that node. */
export declare function walkLayerLeaves(write: LayerNode, path?: string[]): Generator<[string[], LayerLeaf]>;
