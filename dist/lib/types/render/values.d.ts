import type { Primitive } from '../yaml/scalars.js';
/** Rendered Helm values. Build maps with `Object.fromEntries`, so that `__proto__` is an ordinary key. */
export type Value = Primitive | Value[] | ValueMap;
export interface ValueMap {
    [key: string]: Value;
}
export declare function isValueMap(value: unknown): value is ValueMap;
export declare function childOf(value: Value | undefined, key: string): Value | undefined;
/** Equal for two values exactly when they are the same, whatever the order of their keys. */
export declare function fingerprint(value: Value | undefined): string;
/** `a.b["c.d"]`: a key that would be ambiguous between dots goes in brackets. */
export declare function formatPath(path: readonly string[]): string;
/** Reads what `formatPath` prints. A dot can also be escaped with a backslash, as for `helm --set`. */
export declare function parsePath(text: string): string[] | undefined;
/** Whether a pattern names a path or a map above it. In a pattern `*` is any one key and `**` any number of keys. */
export declare function coversPath(pattern: readonly string[], path: readonly string[]): boolean;
/** Each pair of leaves that two values have at one place. Items of lists pair by name, or else by position. */
export declare function leafPairs(path: string[], before: Value | undefined, after: Value | undefined): Generator<[string[], Value | undefined, Value | undefined]>;
