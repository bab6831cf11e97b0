// The variable `scope`: the value of each dimension.

import { OTHER } from '../../../spec/model/dimensions.js';
import type { ScopeSpace } from '../../../spec/scopes/space.js';
import type { CelProgram } from '../cel/program.js';
import { keyToDimension } from '../cel/syntax.js';
import { ABSENT, type VariableResolver } from './resolver.js';

export function createScopeResolver(space: ScopeSpace, { dimensions }: CelProgram): VariableResolver {
  return {
    lookup([key], cursor) {
      if (key === undefined) return { kind: 'map' };
      const dimension = keyToDimension(String(key));
      const value = cursor.getDimensionValue(dimension);
      if (value === undefined) return ABSENT;
      // `*` (any other region) is known to differ from `us-east-1`, but whether it starts with `us-` is unknown.
      return { kind: value === OTHER && !dimensions.get(dimension)?.isEqualityOnly ? 'deferred' : 'scalar', value };
    },
    listSteps: (path) => (path.length === 0 ? [...space.dimensions.keys()] : []),
    mayHaveOtherKeys: () => false,
  };
}
