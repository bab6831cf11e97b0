import { cached, memoize, uniqueBy } from '../../util/collections.js';
import { getScalarText, walkNodes } from '../../yaml/nodes.js';
import { findService } from '../model/build.js';
import type { Service, Spec } from '../model/model.js';
import { walkLeafFields } from './field.js';
import { getPlanFields, getServiceFields } from './roots.js';

export interface FieldUse {
  /** The service's name, which is absent for a Plan-level field. */
  service?: string;
  path: string[];
}

/** Finds the fields that use a parameter: in its service, in those it is passed to, and as `$service.var.key`. */
export function findFieldsUsingParameter(spec: Spec, service: Service, key: string): FieldUse[] {
  const keys = new Map([[`${service.name}\n${key}`, { service, key }]]);
  for (const current of keys.values()) {
    for (const { name, value } of current.service.parameters.get(current.key)?.dependencyMap ?? []) {
      const [child, childKey] = [findService(spec.services, name), getScalarText(value)];
      if (child && childKey) cached(keys, `${child.name}\n${childKey}`, () => ({ service: child, key: childKey }));
    }
  }
  return uniqueBy(
    [...keys.keys()].flatMap((name) => indexParameterUses(spec).get(name) ?? []),
    (use) => JSON.stringify(use),
  );
}

const indexParameterUses = memoize((spec: Spec): Map<string, FieldUse[]> => {
  const uses = new Map<string, FieldUse[]>();
  for (const service of [undefined, ...spec.services]) {
    for (const { node, path } of walkLeafFields(service ? getServiceFields(spec, service) : getPlanFields(spec))) {
      const addUse = (owner: Service | undefined, key: string | undefined): unknown =>
        cached(uses, `${owner?.name}\n${key}`, () => []).push({ service: service?.name, path });
      walkNodes(node, (child, keys) => {
        const text = getScalarText(child) ?? '';
        if (/apiParam$/i.test(keys.at(-1) ?? path.at(-1) ?? '')) addUse(service, text);
        for (const [, owner, key] of text.matchAll(/\$(?:([\w-]{1,100})\.)?var\.(\w{1,200})/g))
          addUse(owner ? findService(spec.services, owner) : service, key);
      });
    }
  }
  return uses;
});
