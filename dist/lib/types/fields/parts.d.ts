import type { Shape } from '../schema/shape.js';
import type { Entry, MapNode, Node, ScalarNode } from '../yaml/nodes.js';
import type { Span } from '../yaml/places.js';
import type { Primitive } from '../yaml/scalars.js';
/** An entry that may bring its own shape, since the format has none for it. */
export interface ShapedEntry extends Entry {
    shape?: Shape;
    /** For an item of a list: its name before it was numbered. */
    identity?: string;
}
export declare function scalarAt({ source, start, end }: Span, value: Primitive): ScalarNode;
/** Of two entries with one name, the later wins. */
export declare function mapAt({ source, start, end }: Span, parts: ShapedEntry[]): MapNode;
export declare function part(name: string, value: Node, shape?: Shape): ShapedEntry;
/** A map of texts that one short text stands for. Those that are absent are left out. */
export declare function textsAt(span: Span, texts: Record<string, Primitive | undefined>): MapNode;
export declare function without(node: MapNode, names: string[]): MapNode;
