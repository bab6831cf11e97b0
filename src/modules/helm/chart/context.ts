import type { Resource, Version } from '../../../spec/model/model.js';
import { EVERYWHERE, NOWHERE } from '../../../spec/scopes/diagram.js';
import { countScopes } from '../../../spec/scopes/matrix.js';
import { listScopes, matrixOf, type Narrowing, type Scope } from '../../../spec/scopes/scopes.js';
import { Space } from '../../../spec/scopes/space.js';
import { type Branch, stackOf } from '../../../spec/scopes/stack.js';
import { knownLeaves } from '../../../spec/scopes/winners.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { LIMITS } from '../../../util/limits.js';
import type { LoadedChart } from './chart.js';

/** A resource on one side with its chart: the input of the chart checks. */
export interface Subject extends LoadedChart {
  resource: Resource;
  stack: Branch[];
  space: Space;
  secrets: Secrets;
}

export function subjectOf(side: Version, loaded: LoadedChart, filter: Narrowing, secrets: Secrets): Subject {
  const { spec, resource } = side;
  return {
    ...loaded,
    resource,
    stack: stackOf(spec, resource),
    space: new Space(matrixOf([side], filter)),
    secrets,
  };
}

/** Returns every scope or, if there are too many, a sample that exercises each layer. */
export function scopesToTry({ space, stack }: Subject): { scopes: Scope[]; all: boolean } {
  if (countScopes(space.matrix) <= LIMITS.listedScopes) return { scopes: listScopes(space.matrix), all: true };
  const layerSets = [EVERYWHERE, ...stack.map(({ layer }) => space.of(layer))];
  const winningSets = knownLeaves(space, stack).map(({ set }) => set);
  return {
    scopes: [...new Set([...layerSets, ...winningSets])]
      .filter((set) => set !== NOWHERE)
      .slice(0, LIMITS.listedScopes)
      .map((set) => space.example(set)),
    all: false,
  };
}
