// An aliased node has its anchor's location, so violations are reported there by default. This file finds the cases
// where the anchored value is valid and the alias is misplaced.

import { cached, groupBy } from '../../util/collections.js';
import { type Alias, type Anchoring, aliasesBetween } from '../../yaml/linker.js';
import { entriesOf, itemsOf, type Node } from '../../yaml/nodes.js';
import { contains } from '../../yaml/places.js';
import { ancestry, type Fault, type SchemaLocation } from './check.js';
import { isAuthorsKey } from './shape.js';

/** Creates a lookup from a violation to the alias that puts a valid value in the wrong place, if there is one. */
export function createMisplacedAliasLookup(
  violations: Fault[],
  links?: Anchoring,
): (violation: Fault) => Alias | undefined {
  if (!links?.aliases.length || violations.length === 0) return () => undefined;
  const aliasesByNode = groupBy(links.aliases, ({ node }) => node);
  const routes = new Map<Fault, Alias[]>();
  const getRoute = (violation: Fault): Alias[] =>
    cached(routes, violation, () =>
      getViolationPath(violation).flatMap((location) => findAliasTo(location, links.aliases) ?? []),
    );
  const violationsByKey = groupBy(violations, getViolationKey);

  return (violation) => {
    if (violation.kind === 'unsupported') return undefined;
    const routesToSameNode = (violationsByKey.get(getViolationKey(violation)) ?? []).map(getRoute);
    return getRoute(violation).find(({ node }) => {
      const invalidUses = new Set(routesToSameNode.map((route) => route.find((alias) => alias.node === node)));
      // The value is also invalid at its anchor.
      if (invalidUses.has(undefined)) return false;
      if (violation.site.node === node && violation.kind === 'type') return true;
      // A merged value can be overridden, so other valid uses of the anchor prove nothing about it.
      const isWhole =
        violation.kind === 'unknown' || ancestry(violation.site).some((location) => location.node === node);
      const root = ancestry(violation.site)[0]?.node as Node;
      return (
        isWhole && (invalidUses.size < (aliasesByNode.get(node)?.length ?? 0) || !isUnderUserExtension(node, root))
      );
    });
  };
}

/** Lists the locations from the root to a violation. For an unknown key from a merge, the last one is that key. */
function getViolationPath(violation: Fault): SchemaLocation[] {
  const location = violation.site;
  const isMerged = violation.kind === 'unknown' && !contains(location.node, violation.entry.key);
  return ancestry(
    isMerged ? { node: violation.entry.key, shape: {}, entry: violation.entry, parent: location } : location,
  );
}

function getViolationKey(violation: Fault): string {
  const detail = violation.kind === 'missing' ? violation.name : 'entry' in violation ? violation.entry.key.start : '';
  return violation.kind === 'unknown'
    ? `unknown ${detail}`
    : `${violation.kind} ${violation.site.node.start} ${detail}`;
}

/** Finds the alias, plain or under a merge key, through which a node's parent contains it. */
function findAliasTo({ node, entry, parent }: SchemaLocation, aliases: Alias[]): Alias | undefined {
  if (!parent) return undefined;
  const isOwnKey = entry && contains(parent.node, entry.key);
  const from = isOwnKey ? entry.key.end : parent.node.start;
  if (node.start >= from && contains(parent.node, node)) return undefined;
  for (const alias of aliasesBetween(aliases, from, parent.node.end)) if (contains(alias.node, node)) return alias;
  return undefined;
}

/** Checks whether an anchor is under a user's `x-` extension key, which the platform does not read. */
function isUnderUserExtension(anchored: Node, node: Node): boolean {
  if (node === anchored) return false;
  const holder = entriesOf(node).find(({ key, value }) => key.end <= value.start && contains(value, anchored));
  if (holder) return isAuthorsKey(holder.name) || isUnderUserExtension(anchored, holder.value);
  const item = itemsOf(node).find((child) => contains(child, anchored));
  return item !== undefined && isUnderUserExtension(anchored, item);
}
