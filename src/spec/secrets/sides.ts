import { cached } from '../../util/collections.js';
import type { Value } from '../scopes/values.js';
import { MASKED } from './find.js';

/** Masks one value, asking `placeholder` what stands in for each hidden literal. */
export type Masker = (placeholder: (hidden: string) => string) => Value;

/** Two sides in which equal secrets have equal numbers, as in `(masked#1)`, so that a diff can tell which of them change. */
export interface Numbered {
  before?: Value;
  after?: Value;
}

export interface MaskedSides {
  before?: Value;
  after?: Value;
  masked?: true;
  shown?: Numbered;
}

export const NUMBERED_MASK = /\(masked#\d+\)/g;
export const MASKED_CHANGED = '(masked, changed)';

/** Both sides of a change, masked. With `always`, what is hidden is known to differ even where it reads the same. */
export function maskSides(old: Masker | undefined, current: Masker | undefined, always = false): MaskedSides {
  let masked = false;
  const plain = (): string => {
    masked = true;
    return MASKED;
  };
  const sides = { ...(old && { before: old(plain) }), ...(current && { after: current(plain) }) };
  if (!masked) return sides;
  const numbers = new Map<string, number>();
  const numbered =
    (side: string) =>
    (hidden: string): string =>
      `(masked#${cached(numbers, (always ? side : '') + hidden, () => numbers.size + 1)})`;
  return { ...sides, masked, shown: old && current && { before: old(numbered('-')), after: current(numbered('+')) } };
}
