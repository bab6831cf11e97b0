// Which line is behind a field, and which was edited to change it.

import { memoize } from '../../util/collections.js';
import { differingLine } from '../../yaml/difference.js';
import { type Alias, type Anchoring, aliasesBetween } from '../../yaml/linker.js';
import { isNull, sameNode, scalarText } from '../../yaml/nodes.js';
import type { Place, Span } from '../../yaml/places.js';
import { contains, placeOf } from '../../yaml/places.js';
import type { Spec } from '../model/model.js';
import type { Field } from './field.js';
import { childrenOf, essenceOf, itemFields, lineage } from './field.js';

export interface FieldOrigin extends Place {
  /** The anchor that holds the line, if an alias uses it. */
  anchor?: string;
}

export function originAt(span: Span, { links }: Spec): FieldOrigin {
  // Anchors are listed as they end, so the first that holds the span is the innermost.
  const anchor = links && usedAnchors(links).find(({ node }) => contains(node, span));
  return { ...placeOf(span), ...(anchor && { anchor: anchor.name }) };
}

const usedAnchors = memoize(({ anchors, aliases }: Anchoring) => {
  const used = new Set(aliases.map(({ node }) => node));
  return [...anchors].filter(([node]) => used.has(node)).map(([node, name]) => ({ node, name }));
});

const anchorsByName = memoize(({ anchors }: Anchoring) => new Map([...anchors].map(([node, name]) => [name, node])));

/** The alias through which a field came, if its anchor is the same on the other side. That alias is then what was edited. */
export function switchedAlias(field: Field, own: Spec, other: Spec | undefined): Alias | undefined {
  const [aliases = [], earlier] = [own.links?.aliases, other?.links && anchorsByName(other.links)];
  if (aliases.length === 0 || !earlier) return undefined;
  const leadingTo = (target: Span, within: Span, from = within.start): Alias | undefined => {
    for (const alias of aliasesBetween(aliases, from, within.end)) {
      if (contains(within, alias) && (contains(alias.node, target) || leadingTo(target, alias.node))) return alias;
    }
    return undefined;
  };
  for (const { node, parent, entry } of lineage(field)) {
    if (!parent) continue;
    const key = entry && contains(parent.node, entry.key) ? entry.key : undefined;
    if (contains(parent.node, node) && node.start >= (key?.start ?? 0)) continue;
    for (let alias = leadingTo(node, parent.node, key?.start); alias; alias = leadingTo(node, alias.node)) {
      const twin = earlier.get(alias.name);
      if (twin && sameNode(twin, alias.node)) return alias;
    }
  }
  return undefined;
}

/** Where a field first differs from its other side: an item of a list, or a line of a text. */
export function firstDifference(field: Field, other: Field | undefined): Span {
  const { node } = field;
  if (!other || other.node.kind !== node.kind)
    return isNull(node) || node.kind !== 'scalar' ? (field.entry?.key ?? node) : node;
  if (node.kind === 'scalar') return differingLine(node, scalarText(other.node) ?? '');
  const below = node.kind === 'list' ? itemFields : childrenOf;
  const [own, others] = [below(field), below(other)];
  const byName = new Map(others.map((one) => [one.path.at(-1), one]));
  for (const [index, one] of own.entries()) {
    const twin = node.kind === 'list' ? others[index] : byName.get(one.path.at(-1));
    if (!twin || essenceOf(one) !== essenceOf(twin)) return firstDifference(one, twin);
  }
  return node;
}
