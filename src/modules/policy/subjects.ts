// What a policy is applied to: a resource if it reads values, and else a service.

import { mapAt } from '../../spec/fields/parts.js';
import type { Service, Spec, Version } from '../../spec/model/model.js';
import { memoize } from '../../util/collections.js';
import { placeOf } from '../../yaml/places.js';
import type { CompiledPolicy } from './scopes.js';

export function readsValues({ program }: CompiledPolicy): boolean {
  return program.variables.has('values') || program.variables.has('oldValues');
}

/** Whether an include that exists only at build time may add to a service. */
export function mayGrow({ pending = [], services }: Spec, service: Service): boolean {
  return pending.some(({ at, leavesNoTrace }) => {
    const owner = services.findLast(
      ({ nameNode }) => placeOf(nameNode).file === at.file && placeOf(nameNode).line <= at.line,
    );
    return leavesNoTrace && (owner ?? service) === service;
  });
}

const wholesOf = memoize((spec: Spec) =>
  memoize((service: Service): Version => {
    const layers = spec.resources.flatMap((resource) => (resource.service === service ? resource.layers : []));
    return { spec, resource: { name: service.name, service, chart: mapAt(service.node, []), layers } };
  }),
);

/** A service in the form of a resource, so that it has scopes: those of all its charts together. */
export function wholeService(spec: Spec, service: Service): Version {
  return wholesOf(spec)(service);
}
