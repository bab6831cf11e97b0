import type { Value } from '../render/values.js';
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
export declare const NUMBERED_MASK: RegExp;
export declare const MASKED_CHANGED = "(masked, changed)";
/** Both sides of a change, masked. With `always`, what is hidden is known to differ even where it reads the same. */
export declare function maskSides(old: Masker | undefined, current: Masker | undefined, always?: boolean): MaskedSides;
