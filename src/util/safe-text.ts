// Escapes untrusted text for terminals, GitHub Actions logs and HTML.

/** Matches control characters, line separators, bidirectional marks and lone surrogates. */
const UNSAFE =
  /[\0-\x08\x0a-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff\ud800-\udfff]/gu;

/**
 * Escapes characters that could break a line, move a terminal's cursor or reorder text. The escapes are valid in JSON
 * and YAML strings.
 */
export function escapeControlChars(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Matches characters that have no width or look like a space. */
const INVISIBLE = '(?! |\\ufe0f)[\\p{Cf}\\p{Zs}\\p{Default_Ignorable_Code_Point}\\u2800]';
let invisiblePattern: RegExp | undefined;

/** Escapes invisible characters as well as control characters. The result is for display, not for parsing. */
export function escapeInvisibleChars(text: string): string {
  // Unicode property classes are slow to compile, and most text is ASCII.
  if (/^[ -~]*$/.test(text)) return text;
  invisiblePattern ??= new RegExp(INVISIBLE, 'gu');
  return escapeControlChars(text).replace(invisiblePattern, (character) => {
    const digits = (character.codePointAt(0) as number).toString(16).padStart(4, '0');
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}`;
  });
}

export function isPrintable(text: string): boolean {
  return text.search(UNSAFE) < 0;
}

/** Breaks up `::` after leading whitespace and `##[` anywhere, which a runner reads as a workflow command. */
export function escapeWorkflowCommands(line: string): string {
  return line.replace(/^(\s*):(?=:)/, '$1: ').replaceAll('##[', '## [');
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
