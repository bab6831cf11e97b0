import { findService } from '../spec/model/build.js';
import { isResourceReference } from '../spec/model/expressions.js';
import type { Service, Spec } from '../spec/model/model.js';
import { cached } from '../util/collections.js';
import { code } from '../util/words.js';
import { getFieldText } from '../yaml/nodes.js';
import { toPlace } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { findExpressionUses, locateUse } from './shared/expressions.js';

export const missingDependency: Rule = {
  id: 'missing-dependency',
  severity: 'warning',
  summary: 'A resource reads the outputs of another, or sends it a parameter, without depending on it.',
  reason: 'Nothing makes the other resource exist first.',
  needsWholeSpec: true,
  *check(spec) {
    const listName = spec.kind === 'compose' ? 'depends_on' : 'dependsOn';
    // Holds a service's transitive dependencies and the missing ones already reported, so that each is reported once.
    const knownDependencies = new Map<Service, Set<Service>>();
    const checkDependency = (service: Service, name: string, verb: string): string | undefined => {
      const other = findService(spec.services, name);
      if (!other || cached(knownDependencies, service, () => findReachableServices(spec, service)).has(other))
        return undefined;
      knownDependencies.get(service)?.add(other);
      return `${code(service.name)} ${verb} ${code(other.name)} but does not depend on it. Add it to \`${listName}\`.`;
    };

    for (const use of findExpressionUses(spec)) {
      const { expression, service } = use;
      if (expression.kind !== 'reference' || !isResourceReference(expression) || !expression.path.startsWith('out.'))
        continue;
      const message = checkDependency(service, expression.root, 'reads outputs of');
      if (message) yield { message, ...locateUse(use) };
    }
    for (const service of spec.services) {
      for (const { name, key } of service.declared.flatMap(({ dependencyMap }) => dependencyMap)) {
        const message = checkDependency(service, name, 'sends a parameter to');
        if (message) yield { message, at: toPlace(key) };
      }
    }
  },
};

/** Collects a service and all that it transitively depends on or links to. */
function findReachableServices(spec: Spec, start: Service): Set<Service> {
  const found = new Set([start]);
  for (const { dependsOn, declared } of found) {
    const links = declared
      .filter(({ type }) => type === 'resource')
      .map(({ node, key }) => getFieldText(node, 'dependentResourceKey') ?? key);
    for (const name of [...dependsOn.map(({ value }) => String(value)), ...links])
      found.add(findService(spec.services, name) ?? start);
  }
  return found;
}
