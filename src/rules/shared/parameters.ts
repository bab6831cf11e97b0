import { findService } from '../../spec/model/build.js';
import type { Parameter, Service, Spec } from '../../spec/model/model.js';
import { cached, memoize } from '../../util/collections.js';
import { getField, getScalarText } from '../../yaml/nodes.js';

export function getParameterLimit({ node }: Parameter, name: string): number | undefined {
  const limit = getField(node, 'limits', name);
  return limit?.kind === 'scalar' && typeof limit.value === 'number' ? limit.value : undefined;
}

/** Collects, for each service, the parameter keys that a parent's `parameterDependencyMap` sends to it. */
export const getMappedKeys = memoize((spec: Spec) => {
  const keys = new Map<Service | undefined, Set<string | undefined>>();
  for (const { dependencyMap } of spec.services.flatMap(({ declared }) => declared)) {
    for (const { name, value } of dependencyMap) {
      cached(keys, findService(spec.services, name), () => new Set()).add(getScalarText(value));
    }
  }
  return keys;
});
