import type { Version } from '../spec/model/model.js';
import { defaultOf, parameterOf } from '../spec/scopes/matrix.js';
import type { Scope } from '../spec/scopes/scopes.js';
import type { Space } from '../spec/scopes/space.js';
import { leavesOf, stackOf } from '../spec/scopes/stack.js';
import { placeOf } from '../yaml/places.js';
import type { MovedDefault } from './types.js';

/** Finds the parameters whose new default moves deployments that do not set them into a scope with other values. */
export function findMovedDefaults(base: Version, head: Version, space: Space, pins: Scope): MovedDefault[] {
  return [...space.matrix.others.keys()].flatMap((dimension) => {
    const [old, current] = [parameterOf(base.resource, dimension), parameterOf(head.resource, dimension)];
    const [before, after] = [defaultOf(old), defaultOf(current)];
    if (!old || !current || before === after || pins.has(dimension)) return [];
    const matters = stackOf(head.spec, head.resource).some(
      (root) =>
        root.layer.conditions.some(
          (test) => test.dimension === dimension && (test.value === before || test.value === after),
        ) || [...leavesOf(root)].some(([, leaf]) => leaf.slots.some((slot) => slot.dimension === dimension)),
    );
    return matters ? { dimension, before, after, ...placeOf(current.defaultNode ?? current.keyNode) } : [];
  });
}
