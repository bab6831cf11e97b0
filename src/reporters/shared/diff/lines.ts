import { MASKED } from '../../../spec/secrets/find.js';
import { MASKED_CHANGED, NUMBERED_MASK } from '../../../spec/secrets/mask-sides.js';

export interface DiffLine {
  /** `!` marks a change whose content is not shown. */
  sign: ' ' | '+' | '-' | '!';
  text: string;
  note?: string;
}

export const toDiffLines = (sign: DiffLine['sign'], texts: string[]): DiffLine[] =>
  texts.map((text) => ({ sign, text }));
export const indentDiffLines = (lines: DiffLine[], by = '  '): DiffLine[] =>
  lines.map((line) => ({ ...line, text: by + line.text }));

/**
 * Builds removed lines followed by added ones. A masked secret that differs from the one it replaces is marked as
 * changed.
 */
export function buildReplacement(old: string[], current: string[]): DiffLine[] {
  const oldMasks = old.flatMap((text) => text.match(NUMBERED_MASK) ?? []);
  let position = 0;
  const markChangedSecrets = (text: string): string =>
    text.replace(NUMBERED_MASK, (mask) => ((oldMasks[position++] ?? mask) === mask ? mask : MASKED_CHANGED));
  return [...toDiffLines('-', old), ...toDiffLines('+', current.map(markChangedSecrets))];
}

/** Replaces the numbered masks, which tell secrets apart while diffing, with the plain mask. */
export function stripMaskNumbers(lines: DiffLine[]): DiffLine[] {
  return lines.map((line) =>
    line.text.includes('(masked#') ? { ...line, text: line.text.replace(NUMBERED_MASK, MASKED) } : line,
  );
}
