import { accountBlock } from '../../spec/model/build.js';
import type { Parameter, Service, Spec } from '../../spec/model/model.js';
import { fieldEntry, type Node } from '../../yaml/nodes.js';
import { type Place, placeOf, startOf } from '../../yaml/places.js';
import type { Comparison } from '../rule.js';

export function deploymentModel(spec: Spec): string {
  const models = ['hosted', 'byoa', 'onPrem', 'onPremCopilot'].filter((model) => accountBlock(spec, model));
  return `${models[0] ?? 'hosted'}Deployment`;
}

export function placeOfField(spec: Spec, node: Node | undefined, name: string): Place {
  const key = fieldEntry(node, name)?.key;
  return key ? placeOf(key) : startOf(spec.file);
}

/** The services that both sides have, renamed or not. */
export function survivingServices({ services }: Comparison): [Service, Service][] {
  return services.flatMap((pair) => (pair.base && pair.head ? [[pair.base, pair.head]] : []));
}

/** Each parameter of a surviving service, with its declaration in the base if it had one. */
export function declaredParameters(change: Comparison): { head: Service; old?: Parameter; parameter: Parameter }[] {
  return survivingServices(change).flatMap(([base, head]) => {
    const earlier = new Map(base.declared.map((parameter) => [parameter.key, parameter]));
    return head.declared.map((parameter) => ({ head, old: earlier.get(parameter.key), parameter }));
  });
}
