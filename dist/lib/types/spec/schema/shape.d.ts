export type JsonType = 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object';
/** A constraint on a scalar beyond its type, like `format` in JSON Schema. */
export interface ValueFormat {
    test(text: string): boolean;
    /** This text completes the phrase "must be". */
    expected: string;
    /** True if other values are known to be rejected. */
    enforced?: boolean;
}
/**
 * A shape is the schema of one part of a file. The JSON Schemas for ajv and for editors are generated from shapes,
 * which also supply the wording of errors. A union is a list of types, never `anyOf`, so one mistake gives one error.
 */
export interface Shape {
    /** Any type is allowed if this is absent. */
    types?: JsonType[];
    fields?: Record<string, Shape>;
    required?: string[];
    /** The shape of the values of a map with arbitrary keys, like `additionalProperties`. */
    values?: Shape;
    items?: Shape;
    choices?: string[];
    range?: [min: number, max: number];
    form?: ValueFormat;
    /** The format of a map's arbitrary keys, like `propertyNames`. */
    keyForm?: ValueFormat;
    /** A map needs at least one of these fields. */
    needsOne?: string[];
    /** The first of these fields may not be greater than the second. */
    rising?: [low: string, high: string];
    /** The items of a list must be distinct. */
    unique?: boolean;
    /** The field may be null, even in a map whose other fields may not. */
    nullable?: boolean;
    description?: string;
    /** Unlisted keys or choices may be valid. One is only a notice unless it looks like a typo, and is never fixed. */
    open?: boolean;
    /** In an open shape, unlisted keys or choices are so common that only likely typos are reported. */
    free?: boolean;
    /** Choices are case-insensitive. */
    anyCase?: boolean;
    /** Keys that start with `x-` are allowed as the user's extensions. */
    extensions?: boolean;
    /** Field names are case-sensitive. */
    exactCase?: boolean;
    /** The vendor's sources are inconclusive about this part, so no violation in it is an error. */
    lenient?: boolean;
    /** Marks a deprecated key, and names its replacement. */
    deprecated?: string;
    /** Marks a key that the platform accepts and ignores, and gives the reason or an alternative. */
    ignored?: string;
    /** Compose has the key, but not yet in the version that the vendor's CLI loads. */
    tooNew?: boolean;
    /** The fields that identify a list's items, like a merge key in Kubernetes. The list is diffed as a map by them. */
    identity?: string[];
    /** The field has several syntaxes, such as Compose's short and long ones, which are normalized before the diff. */
    spelling?: 'pairs' | 'volumes' | 'mounts' | 'dependencies' | 'ports' | 'words' | 'set' | 'build';
    /** A key that names a cloud or platform limits its value to that cloud or platform. */
    per?: 'cloud' | 'platform';
    /** The value is compared as a number, though it is written as a string. */
    amount?: boolean;
    /** The value is display text, with no effect on deployments. */
    wording?: boolean;
    /** The value is always masked. */
    secret?: boolean;
    /** The value represents a file. The diff reports that it changed, but not its content. */
    opaque?: boolean;
    /** The value is diffed with the Helm values, not as a field. */
    helm?: boolean;
}
/** Checks whether a key is a user's `x-` extension, which the platform does not read, rather than a (misspelt) tag. */
export declare function isUserExtensionKey(name: string): boolean;
export declare const anything: Shape;
export declare const string: Shape;
export declare const integer: Shape;
export declare const number: Shape;
export declare const boolean: Shape;
export declare const scalar: Shape;
export declare const quantity: Shape;
export declare const anyMap: Shape;
export declare const list: (items: Shape) => Shape;
export declare const map: (values: Shape) => Shape;
export declare const stringList: Shape;
export declare const stringMap: Shape;
export declare const stringSet: Shape;
export declare const displayText: Shape;
export declare const listBy: (identity: string, items: Shape) => Shape;
export declare const perCloud: (shape: Shape) => Shape;
/** Builds an object shape. A field whose name ends in `!` is required. */
export declare function object(fields: Record<string, Shape>, options?: Shape): Shape;
/** Declares several fields of the same shape, from names separated by whitespace. */
export declare function each(shape: Shape, names: string): Record<string, Shape>;
export declare const enumOf: (choices: string) => Shape;
/** Builds an enum that the vendor documents as complete, but that the platform is not known to enforce. */
export declare const lenientEnum: (choices: string) => Shape;
export declare const openEnum: (choices: string) => Shape;
export declare function union(...shapes: Shape[]): Shape;
export declare function described(description: string, shape: Shape): Shape;
