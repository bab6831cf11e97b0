// The tree of what a chart does with each key of its values.

import { cached } from '../../../util/collections.js';

export interface Keys {
  kind: 'keys';
  depth: number;
  children: Map<string, Keys>;
  /** What holds for every key below, as in a map that `range` goes through. */
  each?: Keys;
  /** The top of a chart's or a subchart's values. */
  top?: boolean;
  /** It is for a subchart that is not at hand. */
  absent?: boolean;
  /** It is reached by a computed name at the top, so what is noted here may be about any other key. */
  computed?: boolean;
  hasDefault?: 'map' | 'list' | 'scalar';
  /** Named by the schema, a condition, a tag or an import. */
  declared?: boolean;
  read?: boolean;
  /** Tested on the way to a `fail`, which is no use of it. */
  guarded?: boolean;
  /** A template asks whether it is empty. */
  tested?: boolean;
  /** A template asks for its type, so more than one may do. */
  typeTested?: boolean;
  /** All below it is used, as by `toYaml`. */
  whole?: boolean;
  /** It goes where it cannot be followed. */
  lost?: boolean;
  /** Templates may see another value than the one given. */
  altered?: boolean;
}

export function newKeys(parent?: Keys): Keys {
  return { kind: 'keys', depth: parent ? parent.depth + 1 : 0, children: new Map(), computed: parent?.computed };
}

/** Makes the steps that are not there yet. */
export function at(keys: Keys, path: readonly string[]): Keys {
  return path.reduce((node, key) => cached(node.children, key, () => newKeys(node)), keys);
}

/** All that speaks of a key in one of some maps: under its name, or under any. */
export function below(maps: Keys[], key: string): Keys[] {
  return maps.flatMap(({ children, each }) => [children.get(key) ?? [], each ?? []].flat());
}

export function childrenOf({ children, each }: Keys): Keys[] {
  return [...children.values(), ...(each ? [each] : [])];
}

export function find(root: Keys, path: readonly string[]): Keys[] {
  return path.reduce(below, [root]);
}

export function isKnown(keys: Keys | undefined): boolean {
  return Boolean(keys && (keys.hasDefault || keys.declared || keys.read));
}

export function knownNames(maps: Keys[]): string[] {
  return maps.flatMap(({ children }) => [...children].filter(([, child]) => isKnown(child)).map(([name]) => name));
}
