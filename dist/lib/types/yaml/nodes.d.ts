import type { Span } from './places.js';
import type { Primitive } from './scalars.js';
export interface ScalarNode extends Span {
    kind: 'scalar';
    value: Primitive;
    /** Written without quotes, block or tag, so that YAML chose its type. */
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
    /** The entries of the same name that it wins over, as when a merge key brought them. */
    hides?: Entry[];
}
/** The entry, as one that wins over another. */
export declare function hiding(entry: Entry, loser: Entry): Entry;
/** Parsed YAML with merge keys applied. An alias is its anchor's node, so it has the anchor's place. */
export type Node = ScalarNode | ListNode | MapNode;
/** Field names match in any case, as the platform's decoder matches them. */
export declare function fieldEntry(node: Node | undefined, name: string): Entry | undefined;
/** Follows field names. A field that is null counts as absent. */
export declare function field(node: Node | undefined, ...names: string[]): Node | undefined;
export declare function fieldText(node: Node | undefined, ...names: string[]): string | undefined;
export declare function fieldIsTrue(node: Node | undefined, ...names: string[]): boolean;
export declare function scalarText(node: Node | undefined): string | undefined;
export declare function isNull(node: Node): boolean;
/** Not absent, and no empty text, list or map. */
export declare function hasContent(node: Node | undefined): node is Node;
export declare function itemsOf(node: Node | undefined): Node[];
export declare function entriesOf(node: Node | undefined): Entry[];
export declare function scalarsOf(nodes: (Node | undefined)[]): ScalarNode[];
/** Follows a path in which `*` is every item of a list or every value of a map. */
export declare function select(node: Node | undefined, path: string): Node[];
/**
 * Visits each node below `root` with the map keys that lead to it. A collection that aliases share is entered once.
 * The array of keys is reused, so copy it to keep it.
 */
export declare function walk(root: Node | undefined, visit: (node: Node, keys: readonly string[], entry?: Entry) => void): void;
/** The first of some fields that a map has, or else the map itself: where a finding about them goes. */
export declare function firstFieldOr(node: Node, names: string[]): Node;
/** Whether two nodes hold the same, in the same order, and hide the same. A quick test before a thorough one. */
export declare function sameNode(a: Node, b: Node): boolean;
export declare function sameEntry(a: Entry, b: Entry): boolean;
/** The node at a path of keys and positions, or the deepest on the way there. */
export declare function nodeAt(top: Node, path: (string | number)[]): Node;
