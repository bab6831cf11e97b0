import { UsageError } from '../../util/errors.js';
import { formatCount, LIMITS, LimitError } from '../../util/limits.js';
import { knownRegions, mayHaveRegion } from '../model/clouds.js';
import { CLOUD, OTHER, REGION } from '../model/dimensions.js';
import type { Resource, Version } from '../model/model.js';
import { scopeText } from '../model/parameters.js';
import { countScopes, defaultOf, inferMatrix, type Matrix, type MatrixSetting, parameterOf } from './matrix.js';

/** A value for each dimension. */
export type Scope = Map<string, string>;

/** What a user chose to look at, out of all scopes. */
export interface Narrowing {
  matrix?: MatrixSetting;
  pins: Scope;
}

/** The matrix of a resource's versions together. The last one says how a pin is spelt. */
export function matrixOf(versions: Version[], { matrix, pins }: Narrowing): Matrix {
  return pinMatrix(inferMatrix(versions, matrix), normalisePins(pins, (versions.at(-1) as Version).resource));
}

/** Narrows a matrix to what the user pinned. A value that the matrix does not list is as good as any. */
export function pinMatrix(matrix: Matrix, pins: Scope): Matrix {
  if (pins.size === 0) return matrix;
  const others = new Map(matrix.others);
  for (const [dimension, value] of pins)
    if (dimension !== CLOUD && dimension !== REGION) others.set(dimension, [value]);
  const [cloud, region] = [pins.get(CLOUD), pins.get(REGION)];
  if (cloud !== undefined && region !== undefined && !mayHaveRegion(cloud, region)) {
    throw new UsageError(`${region} is a region of ${knownRegions().get(region)?.join(' and ')}, not of ${cloud}.`);
  }
  let clouds = cloud === undefined ? [...matrix.regions.keys()] : [cloud];
  if (cloud === undefined && region !== undefined) {
    const listing = clouds.filter((name) => matrix.regions.get(name)?.includes(region));
    const possible = listing.length > 0 ? listing : clouds.filter((name) => mayHaveRegion(name, region));
    clouds = possible.length > 0 ? possible : (knownRegions().get(region) ?? []);
  }
  const regionsOf = (name: string): string[] =>
    region === undefined ? (matrix.regions.get(name) ?? [OTHER]) : [region];
  return { regions: new Map(clouds.map((name) => [name, regionsOf(name)])), others };
}

/** Pins with each parameter's value spelt as scopes compare it. */
export function normalisePins(pins: Scope, resource: Resource): Scope {
  return new Map(
    [...pins].map(([dimension, value]) => [dimension, scopeText(value, parameterOf(resource, dimension))]),
  );
}

/** The pins of a deployment that sets nothing else: parameters have their defaults, and a cloud has any region. */
export function withDefaults(pins: Scope, matrix: Matrix, resource: Resource, setting?: MatrixSetting): Scope {
  const all = new Map<string, string>();
  if (pins.has(CLOUD)) all.set(REGION, OTHER);
  for (const [dimension, values] of matrix.others) {
    const open = values.includes(OTHER) && !setting?.others.has(dimension);
    const value = defaultOf(parameterOf(resource, dimension)) ?? (open ? OTHER : undefined);
    if (value !== undefined) all.set(dimension, value);
  }
  return new Map([...all, ...pins]);
}

export function listScopes(matrix: Matrix): Scope[] {
  const count = countScopes(matrix);
  if (count > LIMITS.listedScopes) {
    throw new LimitError(
      `its ${formatCount(count)} scopes are past the limit of ${formatCount(LIMITS.listedScopes)} that are listed. Pin some dimensions with \`--scope\``,
    );
  }
  const locations = [...matrix.regions].flatMap(([cloud, regions]) =>
    regions.map((region): [string, string][] => [
      [CLOUD, cloud],
      [REGION, region],
    ]),
  );
  let scopes = locations.length > 0 ? locations : [[]];
  for (const [dimension, values] of matrix.others) {
    scopes = scopes.flatMap((scope) => values.map((value): [string, string][] => [...scope, [dimension, value]]));
  }
  return scopes.map((scope) => new Map(scope));
}
