// Finds the scopes that a policy applies to.

import { mayHaveRegion } from '../../spec/model/clouds.js';
import { CLOUD, OTHER, parameterKeyOf, REGION } from '../../spec/model/dimensions.js';
import type { Version } from '../../spec/model/model.js';
import { scopeText } from '../../spec/model/parameters.js';
import { scopesIn } from '../../spec/scopes/classes.js';
import { EVERYWHERE, NOWHERE, type ScopeSet } from '../../spec/scopes/diagram.js';
import { dimensionsOf, inferValues, type Matrix, type MatrixSetting, parameterOf } from '../../spec/scopes/matrix.js';
import { matrixOf, type Narrowing } from '../../spec/scopes/scopes.js';
import { Space } from '../../spec/scopes/space.js';
import { groupBy, unique } from '../../util/collections.js';
import type { CelProgram } from './cel/program.js';
import type { Policy } from './policy.js';

export interface CompiledPolicy extends Policy {
  program: CelProgram;
}

/** Extends the matrix of a resource's sides with each dimension and value that the policy names, except clouds. */
export function buildPolicyMatrix({ scope, program }: CompiledPolicy, sides: Version[], filter: Narrowing): Matrix {
  const inferred = matrixOf(sides, filter);
  const [regions, others] = [new Map(inferred.regions), new Map(inferred.others)];
  const widen = (values: string[], more: string[]): string[] =>
    values.includes(OTHER) ? [...unique([...values, ...more]).filter((value) => value !== OTHER), OTHER] : values;
  const named = [
    ...scope.map(({ dimension, value }) => [dimension, [value]] as const),
    ...[...program.dimensions].map(([dimension, { literals }]) => [dimension, literals] as const),
  ];
  for (const [dimension, written] of named) {
    const parameter = parameterOf((sides.at(-1) as Version).resource, dimension);
    const values = written.map((value) => scopeText(value, parameter));
    if (dimension === REGION)
      for (const [cloud, cloudRegions] of regions)
        regions.set(
          cloud,
          widen(
            cloudRegions,
            values.filter((region) => mayHaveRegion(cloud, region)),
          ),
        );
    else if (others.has(dimension) || parameter || (dimension !== CLOUD && parameterKeyOf(dimension) === undefined)) {
      const known = others.get(dimension) ?? filter.matrix?.others.get(dimension);
      others.set(dimension, widen(known ?? getOptions(dimension, sides), values));
    }
  }
  return { regions, others };
}

/** A parameter without options has only the value `*`. Its default is left out, since it may fill a secret. */
function getOptions(dimension: string, sides: Version[]): string[] {
  const values = inferValues(dimension, [], sides);
  return values.includes(OTHER) ? [OTHER] : values;
}

/** Returns the scopes that match a policy's `scope`, or none if the space lacks one of its dimensions. */
function getSelectedScopes({ scope }: Policy, space: Space, { resource }: Version): ScopeSet {
  space.refuel();
  return [...groupBy(scope, ({ dimension }) => dimension)].reduce((set, [dimension, choices]) => {
    const values = choices.flatMap(({ value }) =>
      value === OTHER ? (space.dimensions.get(dimension) ?? []) : scopeText(value, parameterOf(resource, dimension)),
    );
    return space.and(set, space.union(values.map((value) => space.having(dimension, value))));
  }, EVERYWHERE);
}

/** Returns the scopes in which a resource is deployed and the policy applies to it. */
export function getApplicableScopes(space: Space, policy: CompiledPolicy, side: Version, filter: Narrowing): ScopeSet {
  const matrix = buildPolicyMatrix(policy, [side], filter);
  if (policy.scope.some(({ dimension }) => !dimensionsOf(matrix).has(dimension))) return NOWHERE;
  return space.and(getSelectedScopes(policy, space, side), scopesIn(space, matrix));
}

export function appliesToResource(policy: CompiledPolicy, side: Version, matrix: MatrixSetting | undefined): boolean {
  if (policy.scope.length === 0) return true;
  return (
    getSelectedScopes(policy, new Space(buildPolicyMatrix(policy, [side], { matrix, pins: new Map() })), side) !==
    NOWHERE
  );
}
