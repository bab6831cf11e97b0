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
export function withShadowed(entry: Entry, overridden: Entry): Entry {
  return { ...entry, shadowed: [...(entry.shadowed ?? []), overridden] };
}

/**
 * A composed node, with merge keys applied. An alias resolves to its anchor's node, so it has the anchor's location.
 */
export type Node = ScalarNode | ListNode | MapNode;

/** Finds an entry case-insensitively, as the platform's decoder matches field names. */
export function getFieldEntry(node: Node | undefined, name: string): Entry | undefined {
  if (node?.kind !== 'map') return undefined;
  const exact = node.entries.get(name);
  if (exact) return exact;
  for (const written of node.entries.keys()) {
    if (written.length === name.length && written.toLowerCase() === name.toLowerCase())
      return node.entries.get(written);
  }
  return undefined;
}

/** Follows a path of field names. A null field counts as absent. */
export function getField(node: Node | undefined, ...names: string[]): Node | undefined {
  const found =
    names.length === 1
      ? getFieldEntry(node, names[0] as string)?.value
      : names.reduce((current, name) => getFieldEntry(current, name)?.value, node);
  return found && isNull(found) ? undefined : found;
}

export function getFieldText(node: Node | undefined, ...names: string[]): string | undefined {
  return getScalarText(getField(node, ...names));
}

export function isFieldTrue(node: Node | undefined, ...names: string[]): boolean {
  return getFieldText(node, ...names) === 'true';
}

export function getScalarText(node: Node | undefined): string | undefined {
  return node?.kind === 'scalar' && node.value !== null ? String(node.value) : undefined;
}

export function isNull(node: Node): boolean {
  return node.kind === 'scalar' && node.value === null;
}

/** Whether a node is present, and is not an empty string, list or map. */
export function hasContent(node: Node | undefined): node is Node {
  return node?.kind === 'scalar' ? node.value !== '' : getEntries(node).length + getItems(node).length > 0;
}

export function getItems(node: Node | undefined): Node[] {
  return node?.kind === 'list' ? node.items : [];
}

export function getEntries(node: Node | undefined): Entry[] {
  return node?.kind === 'map' ? [...node.entries.values()] : [];
}

export function filterScalars(nodes: (Node | undefined)[]): ScalarNode[] {
  return nodes.filter((node): node is ScalarNode => node?.kind === 'scalar' && node.value !== null);
}

/** Follows a path in which `*` is every item of a list or every value of a map. */
export function selectNodes(node: Node | undefined, path: string): Node[] {
  return path.split('.').reduce<Node[]>(
    (nodes, step) =>
      nodes.flatMap((current) => {
        if (step !== '*') return getField(current, step) ?? [];
        return current.kind === 'map' ? getEntries(current).map((entry) => entry.value) : getItems(current);
      }),
    node ? [node] : [],
  );
}

/**
 * Visits each node below `root` with the map keys that lead to it. A collection that aliases share is entered once.
 * The array of keys is reused, so copy it to keep it.
 */
export function walkNodes(
  root: Node | undefined,
  visit: (node: Node, keys: readonly string[], entry?: Entry) => void,
): void {
  const entered = new Set<Node>();
  const keys: string[] = [];
  const enter = (node: Node, entry?: Entry): void => {
    visit(node, keys, entry);
    if (node.kind === 'scalar' || entered.has(node)) return;
    entered.add(node);
    if (node.kind === 'list') {
      for (const item of node.items) enter(item);
      return;
    }
    for (const child of node.entries.values()) {
      keys.push(child.name);
      enter(child.value, child);
      keys.pop();
    }
  };
  if (root) enter(root);
}

/** Returns the first of the named fields that a map has, or else the map itself, as the location for a finding. */
export function findFieldOrSelf(node: Node, names: string[]): Node {
  return names.map((name) => getField(node, name)).find(Boolean) ?? node;
}

const comparisonCache = new WeakMap<Node, { other: Node; same: boolean }>();

/** Whether two nodes have the same content, order and shadowed entries. It is a fast check before a full comparison. */
export function isSameNode(a: Node, b: Node): boolean {
  if (a === b) return true;
  if (a.kind === 'scalar') return b.kind === 'scalar' && a.value === b.value;
  const known = comparisonCache.get(a);
  if (known?.other === b) return known.same;
  const same =
    a.kind === b.kind &&
    (a.kind === 'list'
      ? isSameList(a.items, getItems(b), isSameNode)
      : isSameList(getEntries(a), getEntries(b), isSameEntry));
  comparisonCache.set(a, { other: b, same });
  return same;
}

export function isSameEntry(a: Entry, b: Entry): boolean {
  return (
    a.name === b.name &&
    isSameNode(a.value, b.value) &&
    (a.shadowed === b.shadowed || isSameList(a.shadowed ?? [], b.shadowed ?? [], isSameEntry))
  );
}

function isSameList<T>(a: T[], b: T[], same: (a: T, b: T) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index] as T));
}

/** Returns the node at a path of keys and indexes, or its deepest ancestor that exists. */
export function findClosestNode(root: Node, path: (string | number)[]): Node {
  return path.reduce((node, step) => {
    if (typeof step === 'number') return getItems(node)[step] ?? node;
    return (node.kind === 'map' && node.entries.get(step)?.value) || node;
  }, root);
}
