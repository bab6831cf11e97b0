import type { Span } from './places.js';
import type { Primitive } from './scalars.js';
export interface ScalarNode extends Span {
    kind: 'scalar';
    value: Primitive;
    /** Whether the scalar has no quotes, block header or tag, so that its type was inferred. */
    plain: boolean;
}
export interface ListNode extends Span {
    kind: 'list';
    items: Node[];
}
export interface MapNode extends Span {
    kind: 'map';
    entries: Map<string, Entry>;
}
export interface Entry {
    name: string;
    key: ScalarNode;
    value: Node;
    /** The entries of the same name that this one overrides, such as those from a merge key. */
    shadowed?: Entry[];
}
/** Returns a copy of `entry` that records that it overrides another entry. */
export declare function withShadowed(entry: Entry, overridden: Entry): Entry;
/**
 * A composed node, with merge keys applied. An alias resolves to its anchor's node, so it has the anchor's location.
 */
export type Node = ScalarNode | ListNode | MapNode;
/** Finds an entry case-insensitively, as the platform's decoder matches field names. */
export declare function getFieldEntry(node: Node | undefined, name: string): Entry | undefined;
/** Follows a path of field names. A null field counts as absent. */
export declare function getField(node: Node | undefined, ...names: string[]): Node | undefined;
export declare function getFieldText(node: Node | undefined, ...names: string[]): string | undefined;
export declare function isFieldTrue(node: Node | undefined, ...names: string[]): boolean;
export declare function getScalarText(node: Node | undefined): string | undefined;
export declare function isNull(node: Node): boolean;
/** Whether a node is present, and is not an empty string, list or map. */
export declare function hasContent(node: Node | undefined): node is Node;
export declare function getItems(node: Node | undefined): Node[];
export declare function getEntries(node: Node | undefined): Entry[];
export declare function filterScalars(nodes: (Node | undefined)[]): ScalarNode[];
/** Follows a path in which `*` is every item of a list or every value of a map. */
export declare function selectNodes(node: Node | undefined, path: string): Node[];
/**
 * Visits each node below `root` with the map keys that lead to it. A collection that aliases share is entered once.
 * The array of keys is reused, so copy it to keep it.
 */
export declare function walkNodes(root: Node | undefined, visit: (node: Node, keys: readonly string[], entry?: Entry) => void): void;
/** Returns the first of the named fields that a map has, or else the map itself, as the location for a finding. */
export declare function findFieldOrSelf(node: Node, names: string[]): Node;
/** Whether two nodes have the same content, order and shadowed entries. It is a fast check before a full comparison. */
export declare function isSameNode(a: Node, b: Node): boolean;
export declare function isSameEntry(a: Entry, b: Entry): boolean;
/** Returns the node at a path of keys and indexes, or its deepest ancestor that exists. */
export declare function findClosestNode(root: Node, path: (string | number)[]): Node;
