import type { Resource, Version } from '../../../spec/model/model.js';
import { EVERYWHERE, NOWHERE } from '../../../spec/scopes/diagram.js';
import { countScopes } from '../../../spec/scopes/matrix.js';
import type { Narrowing, Scope } from '../../../spec/scopes/scopes.js';
import { listScopes, matrixOf } from '../../../spec/scopes/scopes.js';
import { Space } from '../../../spec/scopes/space.js';
import type { Branch } from '../../../spec/scopes/stack.js';
import { stackOf } from '../../../spec/scopes/stack.js';
import { knownLeaves } from '../../../spec/scopes/winners.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { LIMITS } from '../../../util/limits.js';
import type { LoadedChart } from './chart.js';

/** A resource on one side, ready to be held against its chart. */
export interface Subject extends LoadedChart {
  resource: Resource;
  stack: Branch[];
  space: Space;
  secrets: Secrets;
}

export function subjectOf(version: Version, loaded: LoadedChart, narrowing: Narrowing, secrets: Secrets): Subject {
  const { spec, resource } = version;
  return {
    ...loaded,
    resource,
    stack: stackOf(spec, resource),
    space: new Space(matrixOf([version], narrowing)),
    secrets,
  };
}

/** Every scope, or when there are too many, a few in which each layer is seen. */
export function scopesToTry({ space, stack }: Subject): { scopes: Scope[]; all: boolean } {
  if (countScopes(space.matrix) <= LIMITS.listedScopes) return { scopes: listScopes(space.matrix), all: true };
  const sets = [EVERYWHERE, ...stack.map(({ layer }) => space.of(layer))];
  const wins = knownLeaves(space, stack).map(({ set }) => set);
  return {
    scopes: [...new Set([...sets, ...wins])]
      .filter((set) => set !== NOWHERE)
      .slice(0, LIMITS.listedScopes)
      .map((set) => space.example(set)),
    all: false,
  };
}
