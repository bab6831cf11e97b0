// Partitions scopes into equivalence classes, so that expensive work runs once per class.

import { cached } from '../../util/collections.js';
import { CLOUD, OTHER, REGION } from '../model/dimensions.js';
import type { Resource } from '../model/model.js';
import { constant, type Diagram, EVERYWHERE, NOWHERE, type ScopeSet } from './diagram.js';
import { defaultOf, type Matrix, parameterOf } from './matrix.js';
import type { Scope } from './scopes.js';
import type { Space } from './space.js';
import type { ResolvedLeaf } from './winners.js';

/** Returns the largest sets on which every diagram is constant, or undefined if there are more than `limit`. */
export function classesOf(space: Space, diagrams: Diagram[], limit: number): ScopeSet[] | undefined {
  let joint = constant(0);
  for (const diagram of new Set(diagrams)) {
    const ids = new Map<string, number>();
    space.refuel();
    joint = space.zip(joint, diagram, (a, b) => cached(ids, `${a},${b}`, () => ids.size));
    if (ids.size > limit) return undefined;
  }
  return space.valuesOf(joint).map((id) => {
    space.refuel();
    return space.where(joint, (value) => value === id);
  });
}

/** Returns the sets that determine a leaf's value: where it wins, and that set split by each dimension it uses. */
export function decidersOf(space: Space, { leaf, set }: Pick<ResolvedLeaf, 'leaf' | 'set'>): ScopeSet[] {
  space.refuel();
  const filled = leaf.slots.flatMap(({ dimension }) =>
    (space.dimensions.get(dimension) ?? []).map((value) => space.and(set, space.having(dimension, value))),
  );
  return [set, ...filled];
}

/** Picks the scope of a set that is closest to a deployment with default parameters. */
export function typicalScope(space: Space, set: ScopeSet, resource: Resource): Scope {
  space.refuel();
  const narrowed = space.variables.reduce((rest, dimension) => {
    const withDefault = space.and(rest, space.having(dimension, defaultOf(parameterOf(resource, dimension)) ?? OTHER));
    return withDefault === NOWHERE ? rest : withDefault;
  }, set);
  return space.example(narrowed);
}

/** Returns the scopes of `space` that are also in a smaller matrix, such as that of the base or the head alone. */
export function scopesIn(space: Space, { regions, others }: Matrix): ScopeSet {
  const anyOf = (dimension: string, values: string[]): ScopeSet =>
    values.includes(OTHER) ? EVERYWHERE : space.union(values.map((value) => space.having(dimension, value)));
  const places = space.union(
    [...regions].map(([cloud, names]) => space.and(space.having(CLOUD, cloud), anyOf(REGION, names))),
  );
  return [...others].reduce(
    (set, [name, values]) => space.and(anyOf(name, values), set),
    places === NOWHERE ? EVERYWHERE : places,
  );
}
