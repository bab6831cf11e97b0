import { surelyMeant } from '../util/typos.js';
import type { ScalarNode } from './nodes.js';
import { type Edit, replacing, textOf } from './places.js';

/** An edit that gives a key or a one-word value another spelling, inside its quotes if it has any. */
export function respell(node: ScalarNode, text: string): Edit | undefined {
  const quoted = /^["']/.test(textOf(node)) ? 1 : 0;
  return replacing({ ...node, start: node.start + quoted, end: node.end - quoted }, text);
}

/** The edit to a suggestion, where it cannot change what the author meant. */
export function mendSlip(node: ScalarNode, suggestion: string | undefined): Edit | undefined {
  const meant = surelyMeant(String(node.value), suggestion);
  return meant === undefined ? undefined : respell(node, meant);
}

export function quoteEdit(node: ScalarNode): Edit | undefined {
  return node.plain ? replacing(node, JSON.stringify(textOf(node))) : undefined;
}
