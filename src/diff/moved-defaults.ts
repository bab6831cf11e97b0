import type { ResourceSide } from '../spec/model/model.js';
import { getLayerTrees, walkLayerLeaves } from '../spec/scopes/layer-trees.js';
import { getDefaultScopeValue, getDimensionParameter } from '../spec/scopes/matrix.js';
import type { Scope } from '../spec/scopes/scopes.js';
import type { ScopeSpace } from '../spec/scopes/space.js';
import { toPlace } from '../yaml/places.js';
import type { MovedDefault } from './types.js';

/** Finds the parameters whose new default moves deployments that do not set them into a scope with other values. */
export function findMovedDefaults(
  base: ResourceSide,
  head: ResourceSide,
  space: ScopeSpace,
  pins: Scope,
): MovedDefault[] {
  return [...space.matrix.others.keys()].flatMap((dimension) => {
    const [old, current] = [
      getDimensionParameter(base.resource, dimension),
      getDimensionParameter(head.resource, dimension),
    ];
    const [before, after] = [getDefaultScopeValue(old), getDefaultScopeValue(current)];
    if (!old || !current || before === after || pins.has(dimension)) return [];
    const matters = getLayerTrees(head.spec, head.resource).some(
      (root) =>
        root.layer.conditions.some(
          (test) => test.dimension === dimension && (test.value === before || test.value === after),
        ) || [...walkLayerLeaves(root)].some(([, leaf]) => leaf.slots.some((slot) => slot.dimension === dimension)),
    );
    return matters ? { dimension, before, after, ...toPlace(current.defaultNode ?? current.keyNode) } : [];
  });
}
