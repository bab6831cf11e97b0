import { findService } from '../../spec/model/build.js';
import type { Parameter, Service, Spec } from '../../spec/model/model.js';
import { cached, memoize } from '../../util/collections.js';
import { field, scalarText } from '../../yaml/nodes.js';

export function getParameterLimit({ node }: Parameter, name: string): number | undefined {
  const limit = field(node, 'limits', name);
  return limit?.kind === 'scalar' && typeof limit.value === 'number' ? limit.value : undefined;
}

/** Collects, for each service, the parameter keys that a parent's `parameterDependencyMap` sends to it. */
export const getMappedKeys = memoize((spec: Spec) => {
  const keys = new Map<Service | undefined, Set<string | undefined>>();
  for (const { feeds } of spec.services.flatMap(({ declared }) => declared)) {
    for (const { name, value } of feeds) {
      cached(keys, findService(spec.services, name), () => new Set()).add(scalarText(value));
    }
  }
  return keys;
});
