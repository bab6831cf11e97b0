import type { Value } from '../render/values.js';
import type { Shape } from '../schema/shape.js';
import type { Entry, Node } from '../yaml/nodes.js';
import type { Primitive } from '../yaml/scalars.js';
import type { ShapedEntry } from './parts.js';
export interface Field {
    /** From the service, or from the root for the Plan's own. */
    path: string[];
    /** In its normal form. */
    node: Node;
    shape: Shape;
    parent?: Field;
    entry?: Entry;
}
export declare function childField(parent: Field, name: string, entry: ShapedEntry): Field;
/** The entries of a map that are fields, each under the format's own spelling of its name. */
export declare function partsOf({ node, shape }: Field): Map<string, ShapedEntry>;
export declare function childrenOf(field: Field): Field[];
/** The items of a list that is one value. They share its path. */
export declare function itemFields(field: Field): Field[];
/** The field and those above it, outermost first. */
export declare function lineage(field: Field | undefined): Field[];
/** A map of things that each stand for themselves, so that to have none is the same as not to be there. */
export declare function isCollection({ identity, values, fields, spelling }: Shape): boolean;
export interface Reading {
    scalar(field: Field, value: Primitive): Value;
    /** May stand in for a field and all below it. */
    whole?(field: Field): Value | undefined;
    skips?(field: Field): boolean;
}
/** A field as plain data. Absent when nothing in it is a field. */
export declare function readField(field: Field, reading: Reading): Value | undefined;
/** A number or a flag where the format takes text is that text. */
export declare const AS_READ: Reading;
/** Equal for two fields exactly when the platform cannot tell them apart. */
export declare function essenceOf(field: Field): string;
/** Each field below this one that is not a map with fields of its own. */
export declare function leavesBelow(field: Field): Generator<Field>;
/** Follows a path as typed. Where no key fits, the following steps are tried as one key with dots in it. */
export declare function findField(from: Field, path: string[]): Field | undefined;
export declare function isParameter({ parent, shape }: Field): boolean;
