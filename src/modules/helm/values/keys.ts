// A tree that records how a chart uses each key of its values.

import { cached } from '../../../util/collections.js';

export interface KeyUsage {
  kind: 'keys';
  depth: number;
  children: Map<string, KeyUsage>;
  /** The usage that applies to every child, as in a map that `range` iterates over. */
  each?: KeyUsage;
  /** The key is the root of a chart's or a subchart's values. */
  top?: boolean;
  /** The key belongs to a subchart that is not packed. */
  absent?: boolean;
  /** The key is reached through a computed top-level name, so this usage may belong to any other key. */
  computed?: boolean;
  hasDefault?: 'map' | 'list' | 'scalar';
  /** The schema, a condition, a tag or an import names the key. */
  declared?: boolean;
  read?: boolean;
  /** A template tests the key on the way to a `fail`, which does not count as reading it. */
  guarded?: boolean;
  /** A template tests whether the value is empty. */
  tested?: boolean;
  /** A template tests the value's type, so it may accept several. */
  typeTested?: boolean;
  /** Everything below the key is used, as by `toYaml`. */
  whole?: boolean;
  /** The value escapes to code that the analysis cannot trace. */
  lost?: boolean;
  /** Templates may see a different value from the one that was set. */
  altered?: boolean;
}

export function createKeyUsage(parent?: KeyUsage): KeyUsage {
  return { kind: 'keys', depth: parent ? parent.depth + 1 : 0, children: new Map(), computed: parent?.computed };
}

/** Returns the node at `path`, and creates any that are missing on the way. */
export function ensureKeyUsage(keys: KeyUsage, path: readonly string[]): KeyUsage {
  return path.reduce((node, key) => cached(node.children, key, () => createKeyUsage(node)), keys);
}

/** Returns the usages of `key` in any of `maps`, both by its name and through `each`. */
export function findChildUsages(maps: KeyUsage[], key: string): KeyUsage[] {
  return maps.flatMap(({ children, each }) => [children.get(key) ?? [], each ?? []].flat());
}

export function listChildUsages({ children, each }: KeyUsage): KeyUsage[] {
  return [...children.values(), ...(each ? [each] : [])];
}

export function findKeyUsages(root: KeyUsage, path: readonly string[]): KeyUsage[] {
  return path.reduce(findChildUsages, [root]);
}

export function isKnownKey(keys: KeyUsage | undefined): boolean {
  return Boolean(keys && (keys.hasDefault || keys.declared || keys.read));
}

export function listKnownNames(maps: KeyUsage[]): string[] {
  return maps.flatMap(({ children }) => [...children].filter(([, child]) => isKnownKey(child)).map(([name]) => name));
}
