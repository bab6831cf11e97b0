// The subjects of a policy are resources if it reads Helm values, and services otherwise.

import { mapAt } from '../../spec/fields/parts.js';
import type { Service, Spec, Version } from '../../spec/model/model.js';
import { memoize } from '../../util/collections.js';
import { placeOf } from '../../yaml/places.js';
import type { CompiledPolicy } from './scopes.js';

export function readsValues({ program }: CompiledPolicy): boolean {
  return program.variables.has('values') || program.variables.has('oldValues');
}

/** Whether an include that exists only at build time may add to a service. */
export function hasPendingInclude({ pending = [], services }: Spec, service: Service): boolean {
  return pending.some(({ at, leavesNoTrace }) => {
    const owner = services.findLast(
      ({ nameNode }) => placeOf(nameNode).file === at.file && placeOf(nameNode).line <= at.line,
    );
    return leavesNoTrace && (owner ?? service) === service;
  });
}

const getServiceResources = memoize((spec: Spec) =>
  memoize((service: Service): Version => {
    const layers = spec.resources.flatMap((resource) => (resource.service === service ? resource.layers : []));
    return { spec, resource: { name: service.name, service, chart: mapAt(service.node, []), layers } };
  }),
);

/** Presents a service as a resource, so that it has scopes: those of all its charts together. */
export function serviceAsResource(spec: Spec, service: Service): Version {
  return getServiceResources(spec)(service);
}
