import { surelyMeant } from '../util/typos.js';
import type { ScalarNode } from './nodes.js';
import { type Edit, replacing, textOf } from './places.js';

/** Creates an edit that replaces a key or a one-word value, and keeps its quotes. */
export function respell(node: ScalarNode, text: string): Edit | undefined {
  const quoted = /^["']/.test(textOf(node)) ? 1 : 0;
  return replacing({ ...node, start: node.start + quoted, end: node.end - quoted }, text);
}

/** Creates an edit that applies a suggestion, only if that cannot change what the author meant. */
export function mendSlip(node: ScalarNode, suggestion: string | undefined): Edit | undefined {
  const correction = surelyMeant(String(node.value), suggestion);
  return correction === undefined ? undefined : respell(node, correction);
}

export function quoteEdit(node: ScalarNode): Edit | undefined {
  return node.plain ? replacing(node, JSON.stringify(textOf(node))) : undefined;
}
