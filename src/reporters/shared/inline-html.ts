import { escapeControlChars, escapeHtml } from '../../util/safe-text.js';

/** Escapes a sentence for HTML, and turns its backtick spans into `<code>` elements. */
export function proseAsHtml(text: string): string {
  return escapeHtml(escapeControlChars(text)).replace(/`([^`]*)`/g, '<code>$1</code>');
}
