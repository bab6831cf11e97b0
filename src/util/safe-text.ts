/** Control characters, line separators, marks that reorder text, and halves of surrogate pairs. */
const UNSAFE =
  /[\0-\x08\x0a-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff\ud800-\udfff]/gu;

/** One line that cannot move a terminal's cursor or disguise itself. The escapes are valid in JSON and YAML strings. */
export function visible(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Characters that take no room, or pass for a blank. */
const UNSEEN = '(?! |\\ufe0f)[\\p{Cf}\\p{Zs}\\p{Default_Ignorable_Code_Point}\\u2800]';
let unseen: RegExp | undefined;

/** For people only: the same, and with all that they could not see. */
export function revealed(text: string): string {
  // Unicode's classes take long to compile, and most texts are ASCII.
  if (/^[ -~]*$/.test(text)) return text;
  unseen ??= new RegExp(UNSEEN, 'gu');
  return visible(text).replace(unseen, (character) => {
    const digits = (character.codePointAt(0) as number).toString(16).padStart(4, '0');
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}`;
  });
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
