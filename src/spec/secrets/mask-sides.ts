import { cached } from '../../util/collections.js';
import type { Value } from '../scopes/values.js';
import { MASKED } from './find.js';

/** Masks one value, calling `placeholder` for the text that replaces each secret. */
export type Masker = (placeholder: (hidden: string) => string) => Value;

/** Both sides of a change, with equal secrets numbered alike, as in `(masked#1)`, so a diff can tell which changed. */
export interface NumberedSides {
  before?: Value;
  after?: Value;
}

interface MaskedSides {
  before?: Value;
  after?: Value;
  masked?: true;
  shown?: NumberedSides;
}

export const NUMBERED_MASK = /\(masked#\d+\)/g;
export const MASKED_CHANGED = '(masked, changed)';

/** Masks both sides of a change. With `alwaysDiffer`, secrets count as changed even if their text is the same. */
export function maskSides(
  maskBefore: Masker | undefined,
  maskAfter: Masker | undefined,
  alwaysDiffer = false,
): MaskedSides {
  let masked = false;
  const plain = (): string => {
    masked = true;
    return MASKED;
  };
  const sides = { ...(maskBefore && { before: maskBefore(plain) }), ...(maskAfter && { after: maskAfter(plain) }) };
  if (!masked) return sides;
  const numbers = new Map<string, number>();
  const numbered =
    (side: string) =>
    (secret: string): string =>
      `(masked#${cached(numbers, (alwaysDiffer ? side : '') + secret, () => numbers.size + 1)})`;
  return {
    ...sides,
    masked,
    shown: maskBefore && maskAfter && { before: maskBefore(numbered('-')), after: maskAfter(numbered('+')) },
  };
}
