// Partitions scopes into equivalence classes, so that expensive work runs once per class.

import { cached } from '../../util/collections.js';
import { CLOUD, OTHER, REGION } from '../model/dimensions.js';
import type { Resource } from '../model/model.js';
import { ALL_SCOPES, type Diagram, NO_SCOPES, type ScopeSet, terminalNode } from './diagram.js';
import { getDefaultScopeValue, getDimensionParameter, type Matrix } from './matrix.js';
import type { Scope } from './scopes.js';
import type { ScopeSpace } from './space.js';
import type { ResolvedLeaf } from './winners.js';

/** Returns the largest sets on which every diagram is constant, or undefined if there are more than `limit`. */
export function partitionScopes(space: ScopeSpace, diagrams: Diagram[], limit: number): ScopeSet[] | undefined {
  let joint = terminalNode(0);
  for (const diagram of new Set(diagrams)) {
    const ids = new Map<string, number>();
    space.resetBudget();
    joint = space.apply(joint, diagram, (a, b) => cached(ids, `${a},${b}`, () => ids.size));
    if (ids.size > limit) return undefined;
  }
  return space.getTerminalValues(joint).map((id) => {
    space.resetBudget();
    return space.where(joint, (value) => value === id);
  });
}

/** Returns the sets that determine a leaf's value: where it wins, and that set split by each dimension it uses. */
export function getDeterminingSets(space: ScopeSpace, { leaf, set }: Pick<ResolvedLeaf, 'leaf' | 'set'>): ScopeSet[] {
  space.resetBudget();
  const filled = leaf.slots.flatMap(({ dimension }) =>
    (space.dimensions.get(dimension) ?? []).map((value) => space.and(set, space.getScopesWith(dimension, value))),
  );
  return [set, ...filled];
}

/** Picks the scope of a set that is closest to a deployment with default parameters. */
export function pickTypicalScope(space: ScopeSpace, set: ScopeSet, resource: Resource): Scope {
  space.resetBudget();
  const narrowed = space.variables.reduce((rest, dimension) => {
    const withDefault = space.and(
      rest,
      space.getScopesWith(dimension, getDefaultScopeValue(getDimensionParameter(resource, dimension)) ?? OTHER),
    );
    return withDefault === NO_SCOPES ? rest : withDefault;
  }, set);
  return space.pickScope(narrowed);
}

/** Returns the scopes of `space` that are also in a smaller matrix, such as that of the base or the head alone. */
export function getMatrixScopes(space: ScopeSpace, { regions, others }: Matrix): ScopeSet {
  const anyOf = (dimension: string, values: string[]): ScopeSet =>
    values.includes(OTHER) ? ALL_SCOPES : space.union(values.map((value) => space.getScopesWith(dimension, value)));
  const places = space.union(
    [...regions].map(([cloud, names]) => space.and(space.getScopesWith(CLOUD, cloud), anyOf(REGION, names))),
  );
  return [...others].reduce(
    (set, [name, values]) => space.and(anyOf(name, values), set),
    places === NO_SCOPES ? ALL_SCOPES : places,
  );
}
