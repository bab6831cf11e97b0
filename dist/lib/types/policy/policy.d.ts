import type { Choice } from '../render/matrix.js';
import type { Place, Severity, Span } from '../yaml/places.js';
export interface Policy {
    id: string;
    /** Globs of names. None is all. */
    resources: string[];
    /** The dimensions that it is limited to, each with its values. `*` is any value. */
    scope: Choice[];
    assert: string;
    /** Where `assert` is written. */
    written: Span;
    message?: string;
    severity: Severity | 'off';
    at: Place;
}
/** The rule of what a policy would find that is not in force yet. */
export declare const PREVIEW = "policy-preview";
export declare function ruleOf({ id }: Pick<Policy, 'id'>): string;
export declare function isPolicyRule(rule: string): boolean;
/** Equal for two policies that find and say the same, wherever they are written. */
export declare function essenceOfPolicy({ id, resources, scope, assert, message, severity }: Policy): string;
export declare function readsBase({ assert }: Policy): boolean;
/** How an expression uses a dimension of `scope`. */
export interface DimensionUse {
    /** The texts that it is compared with. */
    literals: string[];
    /** It is only compared with those, so one `*` can stand for every other value. */
    isExact: boolean;
}
