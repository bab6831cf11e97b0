/** Plans and Helm values are read by go-yaml v2, compose specs by go-yaml v3. */
export type Dialect = 'v2' | 'v3';
/** Integers that a double cannot hold exactly are bigints. */
export type Primitive = string | number | bigint | boolean | null;
/** Resolves a plain (unquoted) scalar to the value that the platform gives it. */
export declare function resolvePlain(text: string, dialect: Dialect): Primitive;
/** Whether Go parses the text as a 64-bit integer. It parses `089` and `1e3` as floats. */
export declare function isGoInteger(text: string): boolean;
export declare function toExactInteger(value: bigint): number | bigint;
