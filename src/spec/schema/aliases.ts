// An aliased node has its anchor's location, so violations are reported there by default. This file finds the cases
// where the anchored value is valid and the alias is misplaced.

import { cached, groupBy } from '../../util/collections.js';
import { type Alias, type AnchorIndex, findAliasesBetween } from '../../yaml/composer.js';
import { getEntries, getItems, type Node } from '../../yaml/nodes.js';
import { containsSpan } from '../../yaml/places.js';
import { isUserExtensionKey } from './shape.js';
import { getAncestry, type SchemaLocation, type SchemaViolation } from './validate.js';

/** Creates a lookup from a violation to the alias that puts a valid value in the wrong place, if there is one. */
export function createMisplacedAliasLookup(
  violations: SchemaViolation[],
  links?: AnchorIndex,
): (violation: SchemaViolation) => Alias | undefined {
  if (!links?.aliases.length || violations.length === 0) return () => undefined;
  const aliasesByNode = groupBy(links.aliases, ({ node }) => node);
  const routes = new Map<SchemaViolation, Alias[]>();
  const getRoute = (violation: SchemaViolation): Alias[] =>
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
      if (violation.location.node === node && violation.kind === 'type') return true;
      // A merged value can be overridden, so other valid uses of the anchor prove nothing about it.
      const isWhole =
        violation.kind === 'unknown' || getAncestry(violation.location).some((location) => location.node === node);
      const root = getAncestry(violation.location)[0]?.node as Node;
      return (
        isWhole && (invalidUses.size < (aliasesByNode.get(node)?.length ?? 0) || !isUnderUserExtension(node, root))
      );
    });
  };
}

/** Lists the locations from the root to a violation. For an unknown key from a merge, the last one is that key. */
function getViolationPath(violation: SchemaViolation): SchemaLocation[] {
  const location = violation.location;
  const isMerged = violation.kind === 'unknown' && !containsSpan(location.node, violation.entry.key);
  return getAncestry(
    isMerged ? { node: violation.entry.key, shape: {}, entry: violation.entry, parent: location } : location,
  );
}

function getViolationKey(violation: SchemaViolation): string {
  const detail = violation.kind === 'missing' ? violation.name : 'entry' in violation ? violation.entry.key.start : '';
  return violation.kind === 'unknown'
    ? `unknown ${detail}`
    : `${violation.kind} ${violation.location.node.start} ${detail}`;
}

/** Finds the alias, plain or under a merge key, through which a node's parent contains it. */
function findAliasTo({ node, entry, parent }: SchemaLocation, aliases: Alias[]): Alias | undefined {
  if (!parent) return undefined;
  const isOwnKey = entry && containsSpan(parent.node, entry.key);
  const from = isOwnKey ? entry.key.end : parent.node.start;
  if (node.start >= from && containsSpan(parent.node, node)) return undefined;
  for (const alias of findAliasesBetween(aliases, from, parent.node.end))
    if (containsSpan(alias.node, node)) return alias;
  return undefined;
}

/** Checks whether an anchor is under a user's `x-` extension key, which the platform does not read. */
function isUnderUserExtension(anchored: Node, node: Node): boolean {
  if (node === anchored) return false;
  const holder = getEntries(node).find(({ key, value }) => key.end <= value.start && containsSpan(value, anchored));
  if (holder) return isUserExtensionKey(holder.name) || isUnderUserExtension(anchored, holder.value);
  const item = getItems(node).find((child) => containsSpan(child, anchored));
  return item !== undefined && isUnderUserExtension(anchored, item);
}
