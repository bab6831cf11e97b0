import type { Value } from '../render/values.js';
import { MASKED, MASKED_CHANGED } from './mask.js';

/** Masks one value, asking `placeholder` what stands in for each hidden literal. */
export type Masker = (placeholder: (hidden: string) => string) => Value;

export interface MaskedSides {
  before?: Value;
  after?: Value;
  masked?: true;
  /** `after`, where a masked literal that differs from before says so. */
  shown?: Value;
}

/** Both sides of a change, masked. With `always`, what is hidden is known to differ even where it reads the same. */
export function maskSides(old: Masker | undefined, current: Masker | undefined, always = false): MaskedSides {
  const [hiddenBefore, hiddenAfter] = [new Set<string>(), new Set<string>()];
  const into =
    (seen: Set<string>) =>
    (hidden: string): string => {
      seen.add(hidden);
      return MASKED;
    };
  const sides = {
    ...(old && { before: old(into(hiddenBefore)) }),
    ...(current && { after: current(into(hiddenAfter)) }),
  };
  if (hiddenBefore.size + hiddenAfter.size === 0) return sides;
  const unchanged = (hidden: string): boolean => hiddenBefore.size === 0 || (hiddenBefore.has(hidden) && !always);
  const shown = old && current?.((hidden) => (unchanged(hidden) ? MASKED : MASKED_CHANGED));
  return { ...sides, masked: true, shown };
}
