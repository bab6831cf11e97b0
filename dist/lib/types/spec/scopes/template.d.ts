import type { Node } from '../../yaml/nodes.js';
import type { Primitive } from '../../yaml/scalars.js';
import { type VariableReference } from '../model/expressions.js';
import type { Parameter } from '../model/model.js';
import type { Value } from './values.js';
/** A value with slots, which are filled from the scope or from a parameter's default. */
export type ValueTemplate = {
    kind: 'literal';
    value: Primitive;
} | TextTemplate | {
    kind: 'list';
    items: ValueTemplate[];
} | {
    kind: 'map';
    entries: Map<string, ValueTemplate>;
};
interface TextTemplate {
    kind: 'text';
    parts: TemplatePart[];
    /** Whether the text is a single expression, whose value then keeps its type. */
    whole: boolean;
}
export type TemplatePart = string | Slot | {
    kind: 'call';
    name: string;
    args: TemplatePart[];
};
export interface Slot {
    kind: 'slot';
    expression: string;
    /** The dimension that fills the slot, if the matrix has that dimension. */
    dimension: string;
    parameter?: Parameter;
    /** Whether the slot refers to a part of the parameter. That is undocumented, so it is not evaluated. */
    partial?: boolean;
}
/** Returns a slot's value, or undefined to leave the slot as an expression. */
export type SlotFiller = (slot: Slot) => Primitive | undefined;
export type SlotResolver = (reference: VariableReference) => Pick<Slot, 'parameter' | 'partial'>;
/** Appends the node's slots to `slots`. Without `resolveSlot`, expressions stay text, as in a parameter's value. */
export declare function compileTemplate(node: Node, resolveSlot: SlotResolver | undefined, slots: Slot[]): ValueTemplate;
/** Fills a slot with the scope's value, or else with the parameter's default. A password is never filled in. */
export declare function createScopeFiller(scopeValue: (dimension: string) => string | undefined, useDefaults?: boolean): SlotFiller;
export declare function fillTemplate(template: ValueTemplate, fill: SlotFiller): Value;
export declare function fillPart(part: TemplatePart, fill: SlotFiller): Primitive;
export declare function collectSlots(part: TemplatePart): Slot[];
/** Evaluates a part as far as possible. If `known` is false, `value` is the text of the remaining expression. */
export declare function evaluatePart(part: TemplatePart, fill: SlotFiller): {
    value: Primitive;
    known: boolean;
};
export {};
