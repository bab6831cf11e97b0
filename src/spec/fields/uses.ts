import { cached, memoize, uniqueBy } from '../../util/collections.js';
import { scalarText, walk } from '../../yaml/nodes.js';
import { findService } from '../model/build.js';
import type { Service, Spec } from '../model/model.js';
import { leavesBelow } from './field.js';
import { planFieldsOf, serviceFieldsOf } from './roots.js';

export interface FieldUse {
  /** Absent for the Plan's own fields. */
  service?: string;
  path: string[];
}

/** The fields that take a parameter's value: in its service, in those that it feeds, and wherever it is named in full. */
export function fieldsUsing(spec: Spec, service: Service, key: string): FieldUse[] {
  const keys = new Map([[`${service.name}\n${key}`, { service, key }]]);
  for (const fed of keys.values()) {
    for (const { name, value } of fed.service.parameters.get(fed.key)?.feeds ?? []) {
      const [child, childKey] = [findService(spec.services, name), scalarText(value)];
      if (child && childKey) cached(keys, `${child.name}\n${childKey}`, () => ({ service: child, key: childKey }));
    }
  }
  return uniqueBy(
    [...keys.keys()].flatMap((name) => usesByParameter(spec).get(name) ?? []),
    (use) => JSON.stringify(use),
  );
}

const usesByParameter = memoize((spec: Spec): Map<string, FieldUse[]> => {
  const uses = new Map<string, FieldUse[]>();
  for (const service of [undefined, ...spec.services]) {
    for (const { node, path } of leavesBelow(service ? serviceFieldsOf(spec, service) : planFieldsOf(spec))) {
      const note = (owner: Service | undefined, key: string | undefined): unknown =>
        cached(uses, `${owner?.name}\n${key}`, () => []).push({ service: service?.name, path });
      walk(node, (one, keys) => {
        const text = scalarText(one) ?? '';
        if (/apiParam$/i.test(keys.at(-1) ?? path.at(-1) ?? '')) note(service, text);
        for (const [, owner, key] of text.matchAll(/\$(?:([\w-]{1,100})\.)?var\.(\w{1,200})/g))
          note(owner ? findService(spec.services, owner) : service, key);
      });
    }
  }
  return uses;
});
