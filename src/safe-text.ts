/** Control characters, line separators, marks that reorder text, and halves of surrogate pairs. */
const UNSAFE =
  /[\0-\x08\x0a-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff\ud800-\udfff]/gu;

/** One line that cannot move a terminal's cursor or disguise itself. The escapes are valid in JSON and YAML strings. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function isVisible(text: string): boolean {
  return text.search(UNSAFE) < 0;
}

/** A runner reads `::` after leading blanks, and `##[` anywhere, as the start of a workflow command. */
export function defuse(line: string): string {
  return line.replace(/^(\s*):(?=:)/, '$1: ').replaceAll('##[', '## [');
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
