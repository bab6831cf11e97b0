// Builds nodes that no file spells out, so that every spelling of a field can be read as one.

import type { Entry, MapNode, Node, ScalarNode } from '../../yaml/nodes.js';
import { entriesOf, fieldEntry, hiding } from '../../yaml/nodes.js';
import type { Span } from '../../yaml/places.js';
import type { Primitive } from '../../yaml/scalars.js';
import type { Shape } from '../schema/shape.js';

/** An entry that may bring its own shape, since the format has none for it. */
export interface ShapedEntry extends Entry {
  shape?: Shape;
  /** For an item of a list: its name before it was numbered. */
  identity?: string;
}

export function scalarAt({ source, start, end }: Span, value: Primitive): ScalarNode {
  return { kind: 'scalar', source, start, end, value, plain: false };
}

/** Of two entries with one name, the later wins. */
export function mapAt({ source, start, end }: Span, parts: ShapedEntry[]): MapNode {
  const entries = new Map<string, Entry>();
  for (const part of parts) {
    const earlier = entries.get(part.name);
    entries.set(part.name, earlier ? hiding(part, earlier) : part);
  }
  return { kind: 'map', source, start, end, entries };
}

export function part(name: string, value: Node, shape?: Shape): ShapedEntry {
  return { name, key: scalarAt(value, name), value, shape };
}

/** A map of texts that one short text stands for. Those that are absent are left out. */
export function textsAt(span: Span, texts: Record<string, Primitive | undefined>): MapNode {
  return mapAt(
    span,
    Object.entries(texts).flatMap(([name, text]) => (text === undefined ? [] : part(name, scalarAt(span, text)))),
  );
}

export function without(node: MapNode, names: string[]): MapNode {
  const dropped = names.map((name) => fieldEntry(node, name));
  return mapAt(
    node,
    entriesOf(node).filter((entry) => !dropped.includes(entry)),
  );
}
