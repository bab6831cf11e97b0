import { type Entry, type Node } from '../../yaml/nodes.js';
import type { Primitive } from '../../yaml/scalars.js';
import { type Shape } from '../schema/shape.js';
import { type Value } from '../scopes/values.js';
import { type ShapedEntry } from './synthetic-nodes.js';
export interface Field {
    /** The path from the service, or from the root for a Plan-level field. */
    path: string[];
    /** The field's value, normalized. */
    node: Node;
    shape: Shape;
    parent?: Field;
    entry?: Entry;
}
export declare function createChildField(parent: Field, name: string, entry: ShapedEntry): Field;
/** Returns the entries of a map that are fields, keyed by the schema's spelling of their names. */
export declare function getFieldEntries({ node, shape }: Field): Map<string, ShapedEntry>;
export declare function getChildFields(field: Field): Field[];
/** Returns the items of a list that is compared as one value. They share the list's path. */
export declare function getItemFields(field: Field): Field[];
/** Returns a field's ancestors, outermost first, followed by the field. */
export declare function getFieldChain(field: Field | undefined): Field[];
/** Whether a shape holds independent items, so that an empty value is equivalent to an absent one. */
export declare function isCollection({ identity, values, fields, spelling }: Shape): boolean;
/** Hooks that control how `readField` converts a field. */
export interface FieldReader {
    scalar(field: Field, value: Primitive): Value;
    /** Returns a replacement for the field and its descendants, or undefined to read them as usual. */
    replace?(field: Field): Value | undefined;
    shouldSkip?(field: Field): boolean;
}
/** Converts a field to plain data. Returns undefined if none of its content is a field. */
export declare function readField(field: Field, reader: FieldReader): Value | undefined;
/** Reads values unmasked. A number or boolean becomes a string where the schema expects one. */
export declare const PLAIN_READER: FieldReader;
/** Serializes a field so that two strings are equal exactly when the platform treats the fields as equal. */
export declare function canonicalizeField(field: Field): string;
/** Yields the fields at or under this one that are scalars, lists or empty maps. */
export declare function walkLeafFields(field: Field): Generator<Field>;
/** Follows a path typed by the user. If no key matches a step, it is joined to the next steps as one dotted key. */
export declare function findField(from: Field, path: string[]): Field | undefined;
export declare function isParameterField({ parent, shape }: Field): boolean;
