import type { Spec } from '../../spec/model/model.js';
import { isAuthorsKey } from '../../spec/schema/shape.js';
import { cached, groupBy, uniqueBy } from '../../util/collections.js';
import type { Node } from '../../yaml/nodes.js';
import { entriesOf, itemsOf } from '../../yaml/nodes.js';
import { placeKey, placeOf } from '../../yaml/places.js';
import { SPEC_RULES_BY_ID } from '../index.js';
import type { RuleProblem } from '../rule.js';

/** Where aliases bring a key or a scalar. */
interface Uses {
  /** The keys that lead to it, without the name of its service. */
  roles: Set<string>;
  services: Set<Node>;
}

/** Takes the edit from each problem whose text is anchored, and may be right for another of its uses. */
export function withoutRiskyFixes(spec: Spec, problems: RuleProblem[]): RuleProblem[] {
  if (!spec.links?.aliases.length || problems.every(({ fix }) => !fix)) return problems;
  const shared = [...usesIn(spec)]
    .filter(([, { roles, services }]) => roles.size > 1 || services.size > 1)
    .map(([node, uses]) => ({ ...uses, from: placeOf(node), to: placeOf({ source: node.source, start: node.end }) }));
  const byLine = groupBy(
    shared.flatMap((one) =>
      Array.from({ length: Math.max(1, one.to.line - one.from.line + 1) }, (_, index) => ({
        ...one,
        line: one.from.line + index,
      })),
    ),
    ({ from, line }) => `${line} ${from.file}`,
  );
  const complaints = groupBy(
    uniqueBy(problems, ({ at, message }) => `${placeKey(at)}\n${message}`),
    ({ at }) => placeKey(at),
  );
  return problems.map((problem) => {
    const { fix, at, rule } = problem;
    const isRisky = (fix ? (byLine.get(`${fix.line} ${at.file}`) ?? []) : []).some(({ from, to, roles, services }) => {
      if ((from.line === at.line && at.column < from.column) || (to.line === at.line && at.column >= to.column))
        return false;
      if (roles.size > 1) return true;
      const reportCount = complaints.get(placeKey(at))?.length ?? 0;
      return SPEC_RULES_BY_ID.get(rule)?.reportsPerService && reportCount < services.size;
    });
    return isRisky ? { ...problem, fix: undefined } : problem;
  });
}

function usesIn({ root, services }: Spec): Map<Node, Uses> {
  const found = new Map<Node, Uses>();
  const isService = new Set(services.map(({ node }) => node));
  const visit = (node: Node, role: string, service: Node): void => {
    if (node.kind === 'scalar') {
      const uses = cached(found, node, () => ({ roles: new Set<string>(), services: new Set<Node>() }));
      uses.roles.add(role);
      uses.services.add(service);
      return;
    }
    for (const item of itemsOf(node)) visit(item, role, isService.has(item) ? item : service);
    for (const { name, key, value } of entriesOf(node)) {
      if (isAuthorsKey(name) && (node === root || node === service)) continue;
      visit(key, role, service);
      if (isService.has(value)) visit(value, role, value);
      // Within Helm values, every place is as good as another.
      else visit(value, /\.(chart)?values$/.test(role) ? role : `${role}.${name.toLowerCase()}`, service);
    }
  };
  if (root) visit(root, '', root);
  return found;
}
