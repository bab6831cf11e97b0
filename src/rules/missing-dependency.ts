import { findService } from '../spec/model/build.js';
import { namesResource } from '../spec/model/expressions.js';
import type { Service, Spec } from '../spec/model/model.js';
import { cached } from '../util/collections.js';
import { code } from '../util/words.js';
import { fieldText } from '../yaml/nodes.js';
import { placeOf } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { pointAtUse, usesOf } from './shared/expressions.js';

export const missingDependency: Rule = {
  id: 'missing-dependency',
  severity: 'warning',
  summary: 'A resource reads the outputs of another, or sends it a parameter, without depending on it.',
  reason: 'Nothing makes the other resource exist first.',
  needsWholeSpec: true,
  *check(spec) {
    const listName = spec.kind === 'compose' ? 'depends_on' : 'dependsOn';
    // What a service reaches, and what it has been told to add, so that each is said once.
    const settled = new Map<Service, Set<Service>>();
    const lacking = (service: Service, name: string, verb: string): string | undefined => {
      const other = findService(spec.services, name);
      if (!other || cached(settled, service, () => reachable(spec, service)).has(other)) return undefined;
      settled.get(service)?.add(other);
      return `${code(service.name)} ${verb} ${code(other.name)} but does not depend on it. Add it to \`${listName}\`.`;
    };

    for (const use of usesOf(spec)) {
      const { expression, service } = use;
      if (expression.kind !== 'reference' || !namesResource(expression) || !expression.path.startsWith('out.'))
        continue;
      const message = lacking(service, expression.root, 'reads outputs of');
      if (message) yield { message, ...pointAtUse(use) };
    }
    for (const service of spec.services) {
      for (const { name, key } of service.declared.flatMap(({ feeds }) => feeds)) {
        const message = lacking(service, name, 'sends a parameter to');
        if (message) yield { message, at: placeOf(key) };
      }
    }
  },
};

/** A service, what it depends on or links to, and so on. */
function reachable(spec: Spec, start: Service): Set<Service> {
  const found = new Set([start]);
  for (const { dependsOn, declared } of found) {
    const links = declared
      .filter(({ type }) => type === 'resource')
      .map(({ node, key }) => fieldText(node, 'dependentResourceKey') ?? key);
    for (const name of [...dependsOn.map(({ value }) => String(value)), ...links])
      found.add(findService(spec.services, name) ?? start);
  }
  return found;
}
