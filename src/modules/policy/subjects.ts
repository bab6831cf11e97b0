// The subjects of a policy are resources if it reads Helm values, and services otherwise.

import { createMapNode } from '../../spec/fields/synthetic-nodes.js';
import type { ResourceSide, Service, Spec } from '../../spec/model/model.js';
import { memoize } from '../../util/collections.js';
import { toPlace } from '../../yaml/places.js';
import type { CompiledPolicy } from './scopes.js';

export function readsValues({ program }: CompiledPolicy): boolean {
  return program.variables.has('values') || program.variables.has('oldValues');
}

/** Whether an include that exists only at build time may add to a service. */
export function hasPendingInclude({ pending = [], services }: Spec, service: Service): boolean {
  return pending.some(({ at, isOmitted }) => {
    const owner = services.findLast(
      ({ nameNode }) => toPlace(nameNode).file === at.file && toPlace(nameNode).line <= at.line,
    );
    return isOmitted && (owner ?? service) === service;
  });
}

const getServiceResources = memoize((spec: Spec) =>
  memoize((service: Service): ResourceSide => {
    const layers = spec.resources.flatMap((resource) => (resource.service === service ? resource.layers : []));
    return { spec, resource: { name: service.name, service, chart: createMapNode(service.node, []), layers } };
  }),
);

/** Presents a service as a resource, so that it has scopes: those of all its charts together. */
export function serviceAsResource(spec: Spec, service: Service): ResourceSide {
  return getServiceResources(spec)(service);
}
