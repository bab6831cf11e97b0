// Merges a resource's layers into the Helm values of a single scope.

import { deepmergeCustom } from 'deepmerge-ts';
import type { Layer } from '../model/model.js';
import { matchesCondition } from './matrix.js';
import type { Scope } from './scopes.js';
import { type Branch, isEmptyMap, type Leaf, type Write } from './stack.js';
import { fillTemplate, scopeFiller } from './template.js';
import type { Value, ValueMap } from './values.js';

/** The merged values of one scope. Each leaf keeps its layer and source location. */
export type Merged = Map<string, Merged | Leaf>;

/**
 * Helm's rule for several values files: two maps merge key by key, and in every other case the later value wins,
 * null included. deepmerge-ts loses data when given three arguments at once, so layers are folded in pairs.
 */
const mergePair: (earlier: unknown, later: unknown) => unknown = deepmergeCustom({
  mergeRecords: false,
  mergeMaps: ([earlier, later]) => {
    const merged = new Map(earlier);
    for (const [key, value] of later ?? []) {
      const current = merged.get(key);
      if (current instanceof Map && !(value instanceof Map) && isEmptyMap(value as Leaf)) continue;
      merged.set(key, current === undefined ? value : mergePair(current, value));
    }
    return merged;
  },
});

export function applies(layer: Layer, scope: Scope): boolean {
  return layer.conditions.every((condition) => matchesCondition(condition, (dimension) => scope.get(dimension)));
}

export function mergeScope(trees: Branch[], scope: Scope): Merged {
  const matching = trees.filter(({ layer }) => applies(layer, scope));
  return matching
    .map(toMergedValues)
    .reduce((earlier, later) => mergePair(earlier, later) as Merged, new Map()) as Merged;
}

/** Returns the values that Helm receives in one scope. `transform` can replace each leaf's value, as masking does. */
export function renderScope(
  trees: Branch[],
  scope: Scope,
  transform = (value: Value, _leaf: Leaf, _path: string[]): Value => value,
): ValueMap {
  const fill = scopeFiller((dimension) => scope.get(dimension));
  return mapLeaves(mergeScope(trees, scope), (leaf, path) => transform(fillTemplate(leaf.template, fill), leaf, path));
}

export function mapLeaves(
  merged: Merged,
  toValue: (leaf: Leaf, path: string[]) => Value,
  path: string[] = [],
): ValueMap {
  return Object.fromEntries(
    [...merged].map(([key, child]) => [
      key,
      child instanceof Map ? mapLeaves(child, toValue, [...path, key]) : toValue(child, [...path, key]),
    ]),
  );
}

function toMergedValues(write: Write): Merged | Leaf {
  return write.kind === 'leaf'
    ? write
    : new Map([...write.children].map(([key, child]) => [key, toMergedValues(child)]));
}
