// Merges a resource's layers into the Helm values of a single scope.

import { deepmergeCustom } from 'deepmerge-ts';
import type { Layer } from '../model/model.js';
import { isEmptyMap, type LayerBranch, type LayerLeaf, type LayerNode } from './layer-trees.js';
import { matchesCondition } from './matrix.js';
import type { Scope } from './scopes.js';
import { createScopeFiller, fillTemplate } from './template.js';
import type { Value, ValueMap } from './values.js';

/** The merged values of one scope. Each leaf keeps its layer and source location. */
export type MergedValues = Map<string, MergedValues | LayerLeaf>;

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
      if (current instanceof Map && !(value instanceof Map) && isEmptyMap(value as LayerLeaf)) continue;
      merged.set(key, current === undefined ? value : mergePair(current, value));
    }
    return merged;
  },
});

export function layerApplies(layer: Layer, scope: Scope): boolean {
  return layer.conditions.every((condition) => matchesCondition(condition, (dimension) => scope.get(dimension)));
}

export function mergeScope(trees: LayerBranch[], scope: Scope): MergedValues {
  const matching = trees.filter(({ layer }) => layerApplies(layer, scope));
  return matching
    .map(toMergedValues)
    .reduce((earlier, later) => mergePair(earlier, later) as MergedValues, new Map()) as MergedValues;
}

/** Returns the values that Helm receives in one scope. `transform` can replace each leaf's value, as masking does. */
export function renderScope(
  trees: LayerBranch[],
  scope: Scope,
  transform = (value: Value, _leaf: LayerLeaf, _path: string[]): Value => value,
): ValueMap {
  const fill = createScopeFiller((dimension) => scope.get(dimension));
  return mapLeaves(mergeScope(trees, scope), (leaf, path) => transform(fillTemplate(leaf.template, fill), leaf, path));
}

export function mapLeaves(
  merged: MergedValues,
  toValue: (leaf: LayerLeaf, path: string[]) => Value,
  path: string[] = [],
): ValueMap {
  return Object.fromEntries(
    [...merged].map(([key, child]) => [
      key,
      child instanceof Map ? mapLeaves(child, toValue, [...path, key]) : toValue(child, [...path, key]),
    ]),
  );
}

function toMergedValues(write: LayerNode): MergedValues | LayerLeaf {
  return write.kind === 'leaf'
    ? write
    : new Map([...write.children].map(([key, child]) => [key, toMergedValues(child)]));
}
