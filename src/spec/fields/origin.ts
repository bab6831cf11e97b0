// Locates the source line that defines a field, and the line that was edited to change it.

import { memoize } from '../../util/collections.js';
import { type Alias, type AnchorIndex, findAliasesBetween } from '../../yaml/composer.js';
import { findDifferingLine } from '../../yaml/difference.js';
import { getScalarText, isNull, isSameNode } from '../../yaml/nodes.js';
import { containsSpan, type Place, type Span, toPlace } from '../../yaml/places.js';
import type { Spec } from '../model/model.js';
import { canonicalizeField, type Field, getChildFields, getFieldChain, getItemFields } from './field.js';

export interface FieldOrigin extends Place {
  /** The anchor that contains the line, if an alias refers to it. */
  anchor?: string;
}

export function getFieldOrigin(span: Span, spec: Spec): FieldOrigin {
  const links = spec.parts?.get(span.source)?.links ?? spec.links;
  // Anchors are ordered by where they end, so the first that contains the span is the innermost.
  const anchor = links && getUsedAnchors(links).find(({ node }) => containsSpan(node, span));
  return { ...toPlace(span), ...(anchor && { anchor: anchor.name }) };
}

const getUsedAnchors = memoize(({ anchors, aliases }: AnchorIndex) => {
  const used = new Set(aliases.map(({ node }) => node));
  return [...anchors].filter(([node]) => used.has(node)).map(([node, name]) => ({ node, name }));
});

const indexAnchors = memoize(({ anchors }: AnchorIndex) => new Map([...anchors].map(([node, name]) => [name, node])));

const indexPartLinks = memoize(
  ({ parts = new Map() }: Spec) =>
    new Map<string | undefined, AnchorIndex | undefined>(
      [...parts].map(([source, { links }]) => [source.pieces[0]?.file.path, links]),
    ),
);

/** Finds the alias that supplies a field. If its anchor is the same in the other spec, the alias was edited. */
export function findEditedAlias(field: Field, spec: Spec, other: Spec | undefined): Alias | undefined {
  const { source } = field.node;
  const path = source.pieces[0]?.file.path;
  const [links, otherLinks] = spec.parts?.has(source)
    ? [spec, other].map((side) => side && indexPartLinks(side).get(path))
    : [spec.links, other?.links];
  const [aliases = [], otherAnchors] = [links?.aliases, otherLinks && indexAnchors(otherLinks)];
  if (aliases.length === 0 || !otherAnchors) return undefined;
  const findAliasTo = (target: Span, within: Span, from = within.start): Alias | undefined => {
    for (const alias of findAliasesBetween(aliases, from, within.end)) {
      if (containsSpan(within, alias) && (containsSpan(alias.node, target) || findAliasTo(target, alias.node)))
        return alias;
    }
    return undefined;
  };
  for (const { node, parent, entry } of getFieldChain(field)) {
    if (!parent) continue;
    const key = entry && containsSpan(parent.node, entry.key) ? entry.key : undefined;
    if (containsSpan(parent.node, node) && node.start >= (key?.start ?? 0)) continue;
    for (let alias = findAliasTo(node, parent.node, key?.start); alias; alias = findAliasTo(node, alias.node)) {
      const counterpart = otherAnchors.get(alias.name);
      if (counterpart && isSameNode(counterpart, alias.node)) return alias;
    }
  }
  return undefined;
}

/** Finds where a field first differs from its other side, down to a list item or a line of text. */
export function findFirstDifference(field: Field, other: Field | undefined): Span {
  const { node } = field;
  if (!other || other.node.kind !== node.kind)
    return isNull(node) || node.kind !== 'scalar' ? (field.entry?.key ?? node) : node;
  if (node.kind === 'scalar') return findDifferingLine(node, getScalarText(other.node) ?? '');
  const getChildren = node.kind === 'list' ? getItemFields : getChildFields;
  const [children, otherChildren] = [getChildren(field), getChildren(other)];
  const byName = new Map(otherChildren.map((child) => [child.path.at(-1), child]));
  for (const [index, child] of children.entries()) {
    const counterpart = node.kind === 'list' ? otherChildren[index] : byName.get(child.path.at(-1));
    if (!counterpart || canonicalizeField(child) !== canonicalizeField(counterpart))
      return findFirstDifference(child, counterpart);
  }
  return node;
}
