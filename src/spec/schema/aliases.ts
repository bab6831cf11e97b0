// An alias has the place of its anchor. That is where a fault belongs, unless the anchor is sound and the alias astray.

import { cached, groupBy } from '../../util/collections.js';
import { type Alias, type Anchoring, aliasesBetween } from '../../yaml/linker.js';
import { entriesOf, itemsOf, type Node } from '../../yaml/nodes.js';
import { contains } from '../../yaml/places.js';
import { ancestry, type Fault, type Site } from './check.js';
import { isAuthorsKey } from './shape.js';

/** For each fault, the alias that puts a good value in the wrong place, if one does. */
export function aliasesToBlame(faults: Fault[], links?: Anchoring): (fault: Fault) => Alias | undefined {
  if (!links?.aliases.length || faults.length === 0) return () => undefined;
  const aliasesOf = groupBy(links.aliases, ({ node }) => node);
  const routes = new Map<Fault, Alias[]>();
  const routeTo = (fault: Fault): Alias[] =>
    cached(routes, fault, () => sitesOf(fault).flatMap((site) => aliasInto(site, links.aliases) ?? []));
  const sameSpot = groupBy(faults, spotOf);

  return (fault) => {
    if (fault.kind === 'outdated') return undefined;
    const ways = (sameSpot.get(spotOf(fault)) ?? []).map(routeTo);
    return routeTo(fault).find(({ node }) => {
      const faulty = new Set(ways.map((way) => way.find((alias) => alias.node === node)));
      // It is wrong where it is written, too.
      if (faulty.has(undefined)) return false;
      if (fault.site.node === node && fault.kind === 'type') return true;
      // A merged value can be overridden, so that some uses are sound shows nothing about it.
      const isWhole = fault.kind === 'unknown' || ancestry(fault.site).some((site) => site.node === node);
      const root = ancestry(fault.site)[0]?.node as Node;
      return isWhole && (faulty.size < (aliasesOf.get(node)?.length ?? 0) || !isOnlyHeld(node, root));
    });
  };
}

/** The way to a fault, which for a key that a merge brings in ends at that key. */
function sitesOf(fault: Fault): Site[] {
  const { site } = fault;
  const isMerged = fault.kind === 'unknown' && !contains(site.node, fault.entry.key);
  return ancestry(isMerged ? { node: fault.entry.key, shape: {}, entry: fault.entry, parent: site } : site);
}

function spotOf(fault: Fault): string {
  const detail = fault.kind === 'missing' ? fault.name : 'entry' in fault ? fault.entry.key.start : '';
  return fault.kind === 'unknown' ? `unknown ${detail}` : `${fault.kind} ${fault.site.node.start} ${detail}`;
}

/** The alias, or the merge key's alias, by which a site's parent holds it. */
function aliasInto({ node, entry, parent }: Site, aliases: Alias[]): Alias | undefined {
  if (!parent) return undefined;
  const isOwnKey = entry && contains(parent.node, entry.key);
  const from = isOwnKey ? entry.key.end : parent.node.start;
  if (node.start >= from && contains(parent.node, node)) return undefined;
  for (const alias of aliasesBetween(aliases, from, parent.node.end)) if (contains(alias.node, node)) return alias;
  return undefined;
}

/** Whether an anchor stands under a key of the author's own, which nothing reads. */
function isOnlyHeld(anchored: Node, node: Node): boolean {
  if (node === anchored) return false;
  const holder = entriesOf(node).find(({ key, value }) => key.end <= value.start && contains(value, anchored));
  if (holder) return isAuthorsKey(holder.name) || isOnlyHeld(anchored, holder.value);
  const item = itemsOf(node).find((one) => contains(one, anchored));
  return item !== undefined && isOnlyHeld(anchored, item);
}
