import type { Spec } from '../../spec/model/model.js';
import { isUserExtensionKey } from '../../spec/schema/shape.js';
import { cached, groupBy, uniqueBy } from '../../util/collections.js';
import { getEntries, getItems, type Node } from '../../yaml/nodes.js';
import { toPlace, toPlaceKey } from '../../yaml/places.js';
import { SPEC_RULES_BY_ID } from '../index.js';
import type { RuleProblem } from '../rule.js';

/** Where a key or a scalar is used, once aliases are expanded. */
interface NodeUses {
  /** The paths that lead to the node, without the name of its service. */
  roles: Set<string>;
  services: Set<Node>;
}

/** Removes the fix from each problem in anchored text that may be correct where another alias uses it. */
export function dropUnsafeAnchorFixes(spec: Spec, problems: RuleProblem[]): RuleProblem[] {
  if (!spec.links?.aliases.length || problems.every(({ fix }) => !fix)) return problems;
  const shared = [...collectNodeUses(spec)]
    .filter(([, { roles, services }]) => roles.size > 1 || services.size > 1)
    .map(([node, uses]) => ({ ...uses, from: toPlace(node), to: toPlace({ source: node.source, start: node.end }) }));
  const byLine = groupBy(
    shared.flatMap((range) =>
      Array.from({ length: Math.max(1, range.to.line - range.from.line + 1) }, (_, index) => ({
        ...range,
        line: range.from.line + index,
      })),
    ),
    ({ from, line }) => `${line} ${from.file}`,
  );
  const problemsByPlace = groupBy(
    uniqueBy(problems, ({ at, message }) => `${toPlaceKey(at)}\n${message}`),
    ({ at }) => toPlaceKey(at),
  );
  return problems.map((problem) => {
    const { fix, at, rule } = problem;
    const isRisky = (fix ? (byLine.get(`${fix.line} ${at.file}`) ?? []) : []).some(({ from, to, roles, services }) => {
      if ((from.line === at.line && at.column < from.column) || (to.line === at.line && at.column >= to.column))
        return false;
      if (roles.size > 1) return true;
      const reportCount = problemsByPlace.get(toPlaceKey(at))?.length ?? 0;
      return SPEC_RULES_BY_ID.get(rule)?.reportsPerService && reportCount < services.size;
    });
    return isRisky ? { ...problem, fix: undefined } : problem;
  });
}

function collectNodeUses({ root, services }: Spec): Map<Node, NodeUses> {
  const found = new Map<Node, NodeUses>();
  const isService = new Set(services.map(({ node }) => node));
  const visit = (node: Node, role: string, service: Node): void => {
    if (node.kind === 'scalar') {
      const uses = cached(found, node, () => ({ roles: new Set<string>(), services: new Set<Node>() }));
      uses.roles.add(role);
      uses.services.add(service);
      return;
    }
    for (const item of getItems(node)) visit(item, role, isService.has(item) ? item : service);
    for (const { name, key, value } of getEntries(node)) {
      if (isUserExtensionKey(name) && (node === root || node === service)) continue;
      visit(key, role, service);
      if (isService.has(value)) visit(value, role, value);
      // All paths within Helm values count as one role.
      else visit(value, /\.(chart)?values$/.test(role) ? role : `${role}.${name.toLowerCase()}`, service);
    }
  };
  if (root) visit(root, '', root);
  return found;
}
