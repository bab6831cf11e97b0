import { safeCorrection } from '../util/typos.js';
import type { ScalarNode } from './nodes.js';
import { createReplacement, type Edit, getSpanText } from './places.js';

/** Creates an edit that replaces a key or a one-word value, and keeps its quotes. */
export function createRenameEdit(node: ScalarNode, text: string): Edit | undefined {
  const quoted = /^["']/.test(getSpanText(node)) ? 1 : 0;
  return createReplacement({ ...node, start: node.start + quoted, end: node.end - quoted }, text);
}

/** Creates an edit that applies a suggestion, only if that cannot change what the author meant. */
export function createTypoFix(node: ScalarNode, suggestion: string | undefined): Edit | undefined {
  const correction = safeCorrection(String(node.value), suggestion);
  return correction === undefined ? undefined : createRenameEdit(node, correction);
}

export function createQuoteFix(node: ScalarNode): Edit | undefined {
  return node.plain ? createReplacement(node, JSON.stringify(getSpanText(node))) : undefined;
}
