import { MASKED } from '../../../spec/secrets/find.js';
import { MASKED_CHANGED, NUMBERED_MASK } from '../../../spec/secrets/sides.js';

export interface Line {
  /** `!` is for something that changed in a way that is not shown. */
  sign: ' ' | '+' | '-' | '!';
  text: string;
  note?: string;
}

export const signed = (sign: Line['sign'], texts: string[]): Line[] => texts.map((text) => ({ sign, text }));
export const indented = (lines: Line[], by = '  '): Line[] => lines.map((line) => ({ ...line, text: by + line.text }));

/** Lines that give way to others. A secret that is not the one that stood in its place says so. */
export function replacement(old: string[], current: string[]): Line[] {
  const earlier = old.flatMap((text) => text.match(NUMBERED_MASK) ?? []);
  let position = 0;
  const marked = (text: string): string =>
    text.replace(NUMBERED_MASK, (mask) => ((earlier[position++] ?? mask) === mask ? mask : MASKED_CHANGED));
  return [...signed('-', old), ...signed('+', current.map(marked))];
}

export function unnumbered(lines: Line[]): Line[] {
  return lines.map((line) =>
    line.text.includes('(masked#') ? { ...line, text: line.text.replace(NUMBERED_MASK, MASKED) } : line,
  );
}
