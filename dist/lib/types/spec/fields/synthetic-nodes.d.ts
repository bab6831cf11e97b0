import type { Entry, MapNode, Node, ScalarNode } from '../../yaml/nodes.js';
import type { Span } from '../../yaml/places.js';
import type { Primitive } from '../../yaml/scalars.js';
import type { Shape } from '../schema/shape.js';
/** An entry that can carry its own shape, for when the schema declares none. */
export interface ShapedEntry extends Entry {
    shape?: Shape;
    /** The name of a list item, before a number was appended to make it unique. */
    identity?: string;
}
export declare function createScalarNode({ source, start, end }: Span, value: Primitive): ScalarNode;
/** Creates a map. If two entries have the same name, the later one wins. */
export declare function createMapNode({ source, start, end }: Span, items: ShapedEntry[]): MapNode;
export declare function createEntry(name: string, value: Node, shape?: Shape): ShapedEntry;
/** Creates a map of scalars that all have one span. Undefined values are omitted. */
export declare function createScalarMap(span: Span, values: Record<string, Primitive | undefined>): MapNode;
export declare function omitEntries(node: MapNode, names: string[]): MapNode;
