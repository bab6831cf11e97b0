// The scopes that a policy is about, and its variable `scope`.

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
import type { Program } from './cel/program.js';
import { dimensionNamed } from './cel/syntax.js';
import type { Policy } from './policy.js';
import { ABSENT, type Facts } from './variables/resolver.js';

export interface CompiledPolicy extends Policy {
  program: Program;
}

/** The matrix of some versions, with each dimension and value that the policy tells from the others. It adds no cloud. */
export function matrixFor({ scope, program }: CompiledPolicy, versions: Version[], narrowing: Narrowing): Matrix {
  const inferred = matrixOf(versions, narrowing);
  const [regions, others] = [new Map(inferred.regions), new Map(inferred.others)];
  const widened = (values: string[], more: string[]): string[] =>
    values.includes(OTHER) ? [...unique([...values, ...more]).filter((value) => value !== OTHER), OTHER] : values;
  const named = [
    ...scope.map(({ dimension, value }) => [dimension, [value]] as const),
    ...[...program.dimensions].map(([dimension, { literals }]) => [dimension, literals] as const),
  ];
  for (const [dimension, written] of named) {
    const parameter = parameterOf((versions.at(-1) as Version).resource, dimension);
    const values = written.map((value) => scopeText(value, parameter));
    if (dimension === REGION)
      for (const [cloud, own] of regions)
        regions.set(
          cloud,
          widened(
            own,
            values.filter((region) => mayHaveRegion(cloud, region)),
          ),
        );
    else if (others.has(dimension) || parameter || (dimension !== CLOUD && parameterKeyOf(dimension) === undefined)) {
      const known = others.get(dimension) ?? narrowing.matrix?.others.get(dimension);
      others.set(dimension, widened(known ?? optionsOf(dimension, versions), values));
    }
  }
  return { regions, others };
}

/** Of a parameter without options, any value is `*`. Its default is not named, since it may fill a secret. */
function optionsOf(dimension: string, versions: Version[]): string[] {
  const values = inferValues(dimension, [], versions);
  return values.includes(OTHER) ? [OTHER] : values;
}

/** The scopes that fit a policy's own `scope`. None, where the space lacks one of its dimensions. */
function scopesOf({ scope }: Policy, space: Space, { resource }: Version): ScopeSet {
  space.refuel();
  return [...groupBy(scope, ({ dimension }) => dimension)].reduce((set, [dimension, choices]) => {
    const values = choices.flatMap(({ value }) =>
      value === OTHER ? (space.dimensions.get(dimension) ?? []) : scopeText(value, parameterOf(resource, dimension)),
    );
    return space.and(set, space.union(values.map((value) => space.having(dimension, value))));
  }, EVERYWHERE);
}

/** The scopes of a space in which a version is deployed and the policy applies to it. */
export function reachIn(space: Space, policy: CompiledPolicy, version: Version, narrowing: Narrowing): ScopeSet {
  const matrix = matrixFor(policy, [version], narrowing);
  if (policy.scope.some(({ dimension }) => !dimensionsOf(matrix).has(dimension))) return NOWHERE;
  return space.and(scopesOf(policy, space, version), scopesIn(space, matrix));
}

export function appliesIn(policy: CompiledPolicy, version: Version, matrix: MatrixSetting | undefined): boolean {
  if (policy.scope.length === 0) return true;
  return scopesOf(policy, new Space(matrixFor(policy, [version], { matrix, pins: new Map() })), version) !== NOWHERE;
}

export function scopeFacts(space: Space, { dimensions }: Program): Facts {
  return {
    look([key], probe) {
      if (key === undefined) return { kind: 'map' };
      const dimension = dimensionNamed(String(key));
      const value = probe.valueOf(dimension);
      if (value === undefined) return ABSENT;
      // "Any other region" is not `us-east-1`, but it may well start with `us-`.
      return { kind: value === OTHER && !dimensions.get(dimension)?.isExact ? 'deferred' : 'scalar', value };
    },
    stepsBelow: (path) => (path.length === 0 ? [...space.dimensions.keys()] : []),
    mayHaveMore: () => false,
  };
}
