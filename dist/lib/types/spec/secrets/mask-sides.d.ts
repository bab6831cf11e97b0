import type { Value } from '../scopes/values.js';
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
export declare const NUMBERED_MASK: RegExp;
export declare const MASKED_CHANGED = "(masked, changed)";
/** Masks both sides of a change. With `alwaysDiffer`, secrets count as changed even if their text is the same. */
export declare function maskSides(maskBefore: Masker | undefined, maskAfter: Masker | undefined, alwaysDiffer?: boolean): MaskedSides;
export {};
