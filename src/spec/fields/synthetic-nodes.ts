// Builds synthetic YAML nodes for normalized fields. Each takes the source span of the node that it derives from.

import type { Entry, MapNode, Node, ScalarNode } from '../../yaml/nodes.js';
import { getEntries, getFieldEntry, withShadowed } from '../../yaml/nodes.js';
import type { Span } from '../../yaml/places.js';
import type { Primitive } from '../../yaml/scalars.js';
import type { Shape } from '../schema/shape.js';

/** An entry that can carry its own shape, for when the schema declares none. */
export interface ShapedEntry extends Entry {
  shape?: Shape;
  /** The name of a list item, before a number was appended to make it unique. */
  identity?: string;
}

export function createScalarNode({ source, start, end }: Span, value: Primitive): ScalarNode {
  return { kind: 'scalar', source, start, end, value, plain: false };
}

/** Creates a map. If two entries have the same name, the later one wins. */
export function createMapNode({ source, start, end }: Span, items: ShapedEntry[]): MapNode {
  const entries = new Map<string, Entry>();
  for (const item of items) {
    const earlier = entries.get(item.name);
    entries.set(item.name, earlier ? withShadowed(item, earlier) : item);
  }
  return { kind: 'map', source, start, end, entries };
}

export function createEntry(name: string, value: Node, shape?: Shape): ShapedEntry {
  return { name, key: createScalarNode(value, name), value, shape };
}

/** Creates a map of scalars that all have one span. Undefined values are omitted. */
export function createScalarMap(span: Span, values: Record<string, Primitive | undefined>): MapNode {
  return createMapNode(
    span,
    Object.entries(values).flatMap(([name, value]) =>
      value === undefined ? [] : createEntry(name, createScalarNode(span, value)),
    ),
  );
}

export function omitEntries(node: MapNode, names: string[]): MapNode {
  const dropped = names.map((name) => getFieldEntry(node, name));
  return createMapNode(
    node,
    getEntries(node).filter((entry) => !dropped.includes(entry)),
  );
}
