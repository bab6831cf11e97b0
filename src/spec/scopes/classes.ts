// Scopes that need not be told apart, so that work is done once for each class of them.

import { cached } from '../../util/collections.js';
import { CLOUD, OTHER, REGION } from '../model/dimensions.js';
import type { Resource } from '../model/model.js';
import { constant, type Diagram, EVERYWHERE, NOWHERE, type ScopeSet } from './diagram.js';
import { defaultOf, type Matrix, parameterOf } from './matrix.js';
import type { Scope } from './scopes.js';
import type { Space } from './space.js';
import type { LiveLeaf } from './winners.js';

/** The largest sets on which each of some diagrams is constant, unless there are more than `most`. */
export function classesOf(space: Space, diagrams: Diagram[], most: number): ScopeSet[] | undefined {
  let joint = constant(0);
  for (const diagram of new Set(diagrams)) {
    const ids = new Map<string, number>();
    space.refuel();
    joint = space.zip(joint, diagram, (a, b) => cached(ids, `${a},${b}`, () => ids.size));
    if (ids.size > most) return undefined;
  }
  return space.valuesOf(joint).map((id) => {
    space.refuel();
    return space.where(joint, (value) => value === id);
  });
}

/** The sets that decide what a leaf gives: where it wins, and there each value of the dimensions that fill it. */
export function decidersOf(space: Space, { leaf, set }: Pick<LiveLeaf, 'leaf' | 'set'>): ScopeSet[] {
  space.refuel();
  const filled = leaf.slots.flatMap(({ dimension }) =>
    (space.dimensions.get(dimension) ?? []).map((value) => space.and(set, space.having(dimension, value))),
  );
  return [set, ...filled];
}

/** The scope of a set that is most like a deployment that sets nothing. */
export function typicalScope(space: Space, set: ScopeSet, resource: Resource): Scope {
  space.refuel();
  const narrowed = space.variables.reduce((rest, dimension) => {
    const usual = space.and(rest, space.having(dimension, defaultOf(parameterOf(resource, dimension)) ?? OTHER));
    return usual === NOWHERE ? rest : usual;
  }, set);
  return space.example(narrowed);
}

/** The scopes that one side's own matrix has. */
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
