/** Plans and Helm values are read by go-yaml v2, compose specs by go-yaml v3. */
export type Dialect = 'v2' | 'v3';
/** Integers that a double cannot hold exactly are bigints. */
export type Primitive = string | number | bigint | boolean | null;
/** What an unquoted scalar means to the platform. */
export declare function resolvePlain(text: string, dialect: Dialect): Primitive;
/** Whether Go finds a 64-bit integer in the text. `089` and `1e3` are floats to it. */
export declare function isInteger(text: string): boolean;
export declare function exactInteger(value: bigint): number | bigint;
