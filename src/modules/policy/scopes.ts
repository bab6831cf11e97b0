// Finds the scopes that a policy applies to.

import { mayHaveRegion } from '../../spec/model/clouds.js';
import { CLOUD, getParameterKey, OTHER, REGION } from '../../spec/model/dimensions.js';
import type { ResourceSide } from '../../spec/model/model.js';
import { normalizeScopeValue } from '../../spec/model/parameters.js';
import { ALL_SCOPES, NO_SCOPES, type ScopeSet } from '../../spec/scopes/diagram.js';
import { getMatrixScopes } from '../../spec/scopes/equivalence-classes.js';
import {
  getDimensionParameter,
  getDimensions,
  inferDimensionValues,
  type Matrix,
  type MatrixSetting,
} from '../../spec/scopes/matrix.js';
import { buildFilteredMatrix, type ScopeFilter } from '../../spec/scopes/scopes.js';
import { ScopeSpace } from '../../spec/scopes/space.js';
import { groupBy, unique } from '../../util/collections.js';
import type { CelProgram } from './cel/program.js';
import type { Policy } from './policy.js';

export interface CompiledPolicy extends Policy {
  program: CelProgram;
}

/** Extends the matrix of a resource's sides with each dimension and value that the policy names, except clouds. */
export function buildPolicyMatrix(
  { scope, program }: CompiledPolicy,
  sides: ResourceSide[],
  filter: ScopeFilter,
): Matrix {
  const inferred = buildFilteredMatrix(sides, filter);
  const [regions, others] = [new Map(inferred.regions), new Map(inferred.others)];
  const widen = (values: string[], more: string[]): string[] =>
    values.includes(OTHER) ? [...unique([...values, ...more]).filter((value) => value !== OTHER), OTHER] : values;
  const named = [
    ...scope.map(({ dimension, value }) => [dimension, [value]] as const),
    ...[...program.dimensions].map(([dimension, { literals }]) => [dimension, literals] as const),
  ];
  for (const [dimension, written] of named) {
    const parameter = getDimensionParameter((sides.at(-1) as ResourceSide).resource, dimension);
    const values = written.map((value) => normalizeScopeValue(value, parameter));
    if (dimension === REGION)
      for (const [cloud, cloudRegions] of regions)
        regions.set(
          cloud,
          widen(
            cloudRegions,
            values.filter((region) => mayHaveRegion(cloud, region)),
          ),
        );
    else if (others.has(dimension) || parameter || (dimension !== CLOUD && getParameterKey(dimension) === undefined)) {
      const known = others.get(dimension) ?? filter.matrix?.others.get(dimension);
      others.set(dimension, widen(known ?? getOptions(dimension, sides), values));
    }
  }
  return { regions, others };
}

/** A parameter without options has only the value `*`. Its default is left out, since it may fill a secret. */
function getOptions(dimension: string, sides: ResourceSide[]): string[] {
  const values = inferDimensionValues(dimension, [], sides);
  return values.includes(OTHER) ? [OTHER] : values;
}

/** Returns the scopes that match a policy's `scope`, or none if the space lacks one of its dimensions. */
function getSelectedScopes({ scope }: Policy, space: ScopeSpace, { resource }: ResourceSide): ScopeSet {
  space.resetBudget();
  return [...groupBy(scope, ({ dimension }) => dimension)].reduce((set, [dimension, choices]) => {
    const values = choices.flatMap(({ value }) =>
      value === OTHER
        ? (space.dimensions.get(dimension) ?? [])
        : normalizeScopeValue(value, getDimensionParameter(resource, dimension)),
    );
    return space.and(set, space.union(values.map((value) => space.getScopesWith(dimension, value))));
  }, ALL_SCOPES);
}

/** Returns the scopes in which a resource is deployed and the policy applies to it. */
export function getApplicableScopes(
  space: ScopeSpace,
  policy: CompiledPolicy,
  side: ResourceSide,
  filter: ScopeFilter,
): ScopeSet {
  const matrix = buildPolicyMatrix(policy, [side], filter);
  if (policy.scope.some(({ dimension }) => !getDimensions(matrix).has(dimension))) return NO_SCOPES;
  return space.and(getSelectedScopes(policy, space, side), getMatrixScopes(space, matrix));
}

export function appliesToResource(
  policy: CompiledPolicy,
  side: ResourceSide,
  matrix: MatrixSetting | undefined,
): boolean {
  if (policy.scope.length === 0) return true;
  return (
    getSelectedScopes(policy, new ScopeSpace(buildPolicyMatrix(policy, [side], { matrix, pins: new Map() })), side) !==
    NO_SCOPES
  );
}
