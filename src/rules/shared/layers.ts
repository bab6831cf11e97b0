import type { Resource, Spec } from '../../spec/model/model.js';
import { getLayerTrees } from '../../spec/scopes/layer-trees.js';
import { inferMatrix } from '../../spec/scopes/matrix.js';
import { ScopeSpace } from '../../spec/scopes/space.js';
import { getRootEffects, type LayerEffect } from '../../spec/scopes/winners.js';
import { memoize } from '../../util/collections.js';
import { LimitError } from '../../util/limits.js';
import type { Problem } from '../../yaml/places.js';
import { createLimitProblem } from '../limit-exceeded.js';

const getScopeSpace = memoize((spec: Spec) =>
  memoize((resource: Resource) => new ScopeSpace(inferMatrix([{ spec, resource }]))),
);

/**
 * Runs a check on the merged layers of each resource that has at least `minLayers`. Unread layers and those that a
 * customer supplies are left out of the effects, since neither is certain to override anything.
 */
export function* checkMergedLayers(
  spec: Spec,
  minLayers: number,
  check: (space: ScopeSpace, effects: LayerEffect[], resource: Resource) => Iterable<Problem>,
): Iterable<Problem> {
  for (const resource of spec.resources) {
    if (resource.layers.length < minLayers) continue;
    const effects = getRootEffects(
      getLayerTrees(spec, resource).filter(({ layer }) => !layer.parameter && !layer.unread),
    );
    try {
      yield* check(getScopeSpace(spec)(resource), effects, resource);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      yield createLimitProblem(resource, error.message);
    }
  }
}
