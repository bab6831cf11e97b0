// What a subject writes, as plain data and in all scopes together, for the checks that go by an expression's paths.

import type { Layer, ResourceSide } from '../../spec/model/model.js';
import { NO_SCOPES, type ScopeSet } from '../../spec/scopes/diagram.js';
import { getLayerTrees, type LayerNode } from '../../spec/scopes/layer-trees.js';
import type { ScopeSpace } from '../../spec/scopes/space.js';
import { createScopeFiller, fillTemplate } from '../../spec/scopes/template.js';
import type { Value } from '../../spec/scopes/values.js';
import { memoize } from '../../util/collections.js';
import { stringify } from '../../util/json.js';
import type { PathPattern } from './cel/paths.js';
import { findMatchingPaths, getValueBelow, listStepsBelow, type PathStep } from './variables/resolver.js';
import { readService } from './variables/service.js';

const fillDefaults = createScopeFiller(() => undefined);

const toData: (node: LayerNode) => Value = memoize((node: LayerNode) =>
  node.kind === 'leaf'
    ? fillTemplate(node.template, fillDefaults)
    : Object.fromEntries([...node.children].map(([key, child]) => [key, toData(child)])),
);

export function listLayerDocuments({ spec, resource }: ResourceSide): { layer: Layer; data: Value }[] {
  return getLayerTrees(spec, resource).map((tree) => ({ layer: tree.layer, data: toData(tree) }));
}

export function findInDocument(data: Value, pattern: string[]): PathStep[][] {
  return findMatchingPaths((path) => listStepsBelow(data, path), [], pattern);
}

/** Returns a text that is equal for two sides if they write the same at the patterns, within a set of scopes. */
export function fingerprintReads(side: ResourceSide, reads: PathPattern[], space: ScopeSpace, set: ScopeSet): string {
  const getPatterns = (name: string): string[][] =>
    reads.flatMap((read) => (read.variable === name ? [read.steps] : []));
  const [ofValues, ofService] = [getPatterns('values'), getPatterns('service')];
  const layers = (ofValues.length > 0 ? listLayerDocuments(side) : []).flatMap(({ layer, data }) => {
    space.resetBudget();
    const scopes = space.and(space.getLayerScopes(layer), set);
    const content = layer.unread ?? listMatches(data, ofValues);
    return scopes === NO_SCOPES || content.length === 0 ? [] : [[scopes, content]];
  });
  // These two fields name files that were not read, and that may set any other field.
  const fields =
    ofService.length > 0 &&
    listMatches(readService(side.spec, side.resource.service).data, [
      ...ofService,
      ['extends', '**'],
      ['env_file', '**'],
    ]);
  return JSON.stringify([layers, fields]);
}

/** Lists what a document has at the patterns, and each leaf that replaces an ancestor of one. */
function listMatches(data: Value, patterns: string[][]): string[] {
  const found = new Set<string>();
  const add = (pattern: string[], isAncestor: boolean): void => {
    for (const path of findInDocument(data, pattern)) {
      const value = getValueBelow(data, path) as Value;
      const isLeaf = typeof value !== 'object' || value === null;
      if (isLeaf || !isAncestor) found.add(stringify([path, isLeaf ? value : [Array.isArray(value)]]));
    }
  };
  for (const pattern of patterns) {
    add(pattern, false);
    for (let end = 1; end < pattern.length && pattern[end - 1] !== '**'; end++) add(pattern.slice(0, end), true);
  }
  return [...found].sort();
}
