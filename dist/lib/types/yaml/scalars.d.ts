/** Plans and Helm values are read by go-yaml v2, compose specs by go-yaml v3. */
export type Dialect = 'v2' | 'v3';
/** Integers that a double cannot hold exactly are bigints. */
export type Primitive = string | number | bigint | boolean | null;
/** What an unquoted scalar means to the platform. No schema of the `yaml` package gives the same answers. */
export declare function resolvePlain(text: string, dialect: Dialect): Primitive;
export declare function exactInteger(value: bigint): number | bigint;
