import { type Reference } from '../spec/expressions.js';
import type { Parameter } from '../spec/model.js';
import type { Node } from '../yaml/nodes.js';
import type { Primitive } from '../yaml/scalars.js';
import type { Value } from './values.js';
/** A value with the holes that a scope or a parameter fills. */
export type Template = {
    kind: 'literal';
    value: Primitive;
} | Text | {
    kind: 'list';
    items: Template[];
} | {
    kind: 'map';
    entries: Map<string, Template>;
};
export interface Text {
    kind: 'text';
    parts: Part[];
    whole: boolean;
}
export type Part = string | Slot | {
    kind: 'call';
    name: string;
    args: Part[];
};
export interface Slot {
    kind: 'slot';
    expression: string;
    /** The dimension that fills it, if the matrix has that dimension. */
    dimension: string;
    parameter?: Parameter;
    /** Set when it names a part of the parameter, which the platform does not document and we do not evaluate. */
    partial?: boolean;
}
/** Gives a slot's value, or undefined to leave it as an expression. */
export type Filler = (slot: Slot) => Primitive | undefined;
export type SlotMaker = (reference: Reference) => Pick<Slot, 'parameter' | 'partial'>;
/** Without `describe`, expressions are plain text, as they are inside a parameter's value. */
export declare function compileTemplate(node: Node, describe: SlotMaker | undefined, slots: Slot[]): Template;
/** What the scope fixes comes first, then a parameter's default. A password is never filled in. */
export declare function scopeFiller(scopeValue: (dimension: string) => string | undefined, defaults?: boolean): Filler;
export declare function fillTemplate(template: Template, fill: Filler): Value;
export declare function fillPart(part: Part, fill: Filler): Primitive;
export declare function slotsOf(part: Part): Slot[];
/** What is not `known` is the text of an expression. */
export declare function evaluate(part: Part, fill: Filler): {
    value: Primitive;
    known: boolean;
};
