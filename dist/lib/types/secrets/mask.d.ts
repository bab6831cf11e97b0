import { type Value } from '../render/values.js';
import type { Parameter, Spec } from '../spec/model.js';
export declare const MASKED = "(masked)";
/** What is known to be secret in one run. */
export interface Secrets {
    /** Whether a text holds a literal that some spec keeps under a secret's name. */
    within(text: string): boolean;
    /** Whether a line of a spec shows any such literal, however short or common. */
    isOnLine(line: string): boolean;
    /** Patterns from the `mask` setting. */
    paths: string[][];
}
/** Why one value is masked beyond what its keys and form say. */
export interface MaskOptions {
    everything?: boolean;
    /** Defaults of the secret parameters that feed it. */
    literals?: string[];
    /** What stands in for a hidden literal. */
    placeholder?: (hidden: string) => string;
}
export declare function collectSecrets(specs: Spec[], paths: string[][]): Secrets;
export declare function isSecretParameter({ hidden, key, type }: Parameter): boolean;
/** The value with each secret literal in it replaced. */
export declare function maskValue(value: Value, path: readonly string[], secrets: Secrets, options?: MaskOptions): Value;
export declare function maskKey(key: string): string;
/** For names and messages: hides each quoted part that holds a secret, or else the whole text if it does. */
export declare function maskText(text: string, secrets: Secrets): string;
