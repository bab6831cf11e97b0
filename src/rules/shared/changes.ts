import { getAccountBlock } from '../../spec/model/build.js';
import type { Parameter, Service, Spec } from '../../spec/model/model.js';
import { getFieldEntry, type Node } from '../../yaml/nodes.js';
import { createLinePlace, type Place, toPlace } from '../../yaml/places.js';
import type { Comparison } from '../rule.js';

export function getDeploymentModel(spec: Spec): string {
  const models = ['hosted', 'byoa', 'onPrem', 'onPremCopilot'].filter((model) => getAccountBlock(spec, model));
  return `${models[0] ?? 'hosted'}Deployment`;
}

/** Locates a key of a map, or else the start of the spec. */
export function locateField(spec: Spec, node: Node | undefined, name: string): Place {
  const key = getFieldEntry(node, name)?.key;
  return key ? toPlace(key) : createLinePlace(spec.file);
}

/** Lists the services that both the base and the head have, renamed or not. */
export function getSurvivingServices({ services }: Comparison): [Service, Service][] {
  return services.flatMap((pair) => (pair.base && pair.head ? [[pair.base, pair.head]] : []));
}

/** Pairs each parameter of a surviving service with its declaration in the base, if it has one. */
export function pairParameters(change: Comparison): { head: Service; old?: Parameter; parameter: Parameter }[] {
  return getSurvivingServices(change).flatMap(([base, head]) => {
    const baseParameters = new Map(base.declared.map((parameter) => [parameter.key, parameter]));
    return head.declared.map((parameter) => ({ head, old: baseParameters.get(parameter.key), parameter }));
  });
}
