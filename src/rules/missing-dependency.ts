import { findService, serviceKey } from '../spec/model/build.js';
import { namesResource } from '../spec/model/expressions.js';
import type { Service, Spec } from '../spec/model/model.js';
import { cached, groupBy } from '../util/collections.js';
import { code } from '../util/words.js';
import { fieldText } from '../yaml/nodes.js';
import { placeOf } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { circlesAmong } from './shared/cycles.js';
import { pointAtUse, usesOf } from './shared/expressions.js';

export const dependencyCycle: Rule = {
  id: 'dependency-cycle',
  severity: 'error',
  summary: 'Resources depend on each other in a circle.',
  reason: 'Dependencies are created first, so none of them can be.',
  example: { in: 'service', diff: '-dependsOn: [App]\n+dependsOn: [Database]' },
  *check(spec) {
    const circles = circlesAmong(
      spec.services,
      ({ dependsOn }) => dependsOn,
      ({ value }) => findService(spec.services, String(value)),
    );
    for (const { circle, edge } of circles) {
      const names = circle.map(({ name }) => code(name));
      yield { message: `These dependencies form a circle: ${names.join(' → ')}. Remove one.`, at: placeOf(edge) };
    }
  },
};

export const missingDependency: Rule = {
  id: 'missing-dependency',
  severity: 'warning',
  summary: 'A resource reads the outputs of another, or sends it a parameter, without depending on it.',
  reason: 'Nothing makes the other resource exist first.',
  example: {
    in: 'service',
    diff: '+dependsOn: [Database]\n environmentVariables:\n   HOST: $database.out.host',
  },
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

export const duplicateName: Rule = {
  id: 'duplicate-name',
  severity: 'error',
  summary: 'Two parameters of a resource have the same key, or two resources the same name.',
  reason: 'The platform refuses a repeated parameter. For resources it is a warning: references to them are ambiguous.',
  example: {
    in: 'service',
    diff: ' apiParameters:\n   - { key: host, type: String, required: true }\n-  - { key: host, type: Float64, required: true }\n+  - { key: port, type: Float64, required: true }',
  },
  *check(spec) {
    for (const [first, ...repeats] of groupBy(spec.services, serviceKey).values()) {
      for (const { name, nameNode } of repeats) {
        const message = `Another resource already has the name ${code(name)}, or the same key. Rename one.`;
        yield { severity: 'warning', message, at: placeOf(nameNode), related: placeOf(first.nameNode) };
      }
    }
    for (const { name, declared } of spec.services) {
      for (const [first, ...repeats] of groupBy(declared, ({ key }) => key).values()) {
        for (const { key, keyNode } of repeats) {
          const message = `${code(name)} declares the parameter ${code(key)} twice. Rename or remove one.`;
          yield { message, at: placeOf(keyNode), related: placeOf(first.keyNode) };
        }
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
