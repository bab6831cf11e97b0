// Compiles and evaluates Helm values that contain Omnistrate expressions, such as `{{ $var.size }}`.

import type { Node } from '../../yaml/nodes.js';
import type { Primitive } from '../../yaml/scalars.js';
import { OTHER, toDimension } from '../model/dimensions.js';
import {
  formatExpression,
  parseInterpolation,
  type Segment,
  type VariableReference,
  wrapInBraces,
} from '../model/expressions.js';
import type { Parameter } from '../model/model.js';
import { coerceParameterValue } from '../model/parameters.js';
import type { Value } from './values.js';

/** A value with slots, which are filled from the scope or from a parameter's default. */
export type ValueTemplate =
  | { kind: 'literal'; value: Primitive }
  | TextTemplate
  | { kind: 'list'; items: ValueTemplate[] }
  | { kind: 'map'; entries: Map<string, ValueTemplate> };

interface TextTemplate {
  kind: 'text';
  parts: TemplatePart[];
  /** Whether the text is a single expression, whose value then keeps its type. */
  whole: boolean;
}

export type TemplatePart = string | Slot | { kind: 'call'; name: string; args: TemplatePart[] };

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
export function compileTemplate(node: Node, resolveSlot: SlotResolver | undefined, slots: Slot[]): ValueTemplate {
  if (node.kind === 'list')
    return { kind: 'list', items: node.items.map((item) => compileTemplate(item, resolveSlot, slots)) };
  if (node.kind === 'map') {
    const entries = [...node.entries].map(
      ([key, { value }]) => [key, compileTemplate(value, resolveSlot, slots)] as const,
    );
    return { kind: 'map', entries: new Map(entries) };
  }
  const interpolation = resolveSlot && typeof node.value === 'string' && parseInterpolation(node.value);
  if (!interpolation) return { kind: 'literal', value: node.value };
  const toPart = (segment: Segment): TemplatePart => {
    if (typeof segment === 'string') return segment;
    if (segment.kind === 'call') return { ...segment, args: segment.args.map(toPart) };
    const slot: Slot = {
      kind: 'slot',
      expression: formatExpression(segment),
      dimension: toDimension(segment),
      ...resolveSlot(segment),
    };
    slots.push(slot);
    return slot;
  };
  return { kind: 'text', parts: interpolation.segments.map(toPart), whole: interpolation.whole };
}

/** Fills a slot with the scope's value, or else with the parameter's default. A password is never filled in. */
export function createScopeFiller(
  scopeValue: (dimension: string) => string | undefined,
  useDefaults = true,
): SlotFiller {
  return ({ dimension, parameter, partial }) => {
    if (parameter?.hidden || partial) return undefined;
    const fixed = scopeValue(dimension);
    const text = fixed ?? (useDefaults ? parameter?.default : undefined);
    return text === undefined || fixed === OTHER ? undefined : coerceParameterValue(text, parameter?.type);
  };
}

export function fillTemplate(template: ValueTemplate, fill: SlotFiller): Value {
  switch (template.kind) {
    case 'literal':
      return template.value;
    case 'list':
      return template.items.map((item) => fillTemplate(item, fill));
    case 'map':
      return Object.fromEntries([...template.entries].map(([key, value]) => [key, fillTemplate(value, fill)]));
    case 'text': {
      const values = template.parts.map((part) => fillPart(part, fill));
      return template.whole ? (values[0] as Primitive) : values.join('');
    }
  }
}

export function fillPart(part: TemplatePart, fill: SlotFiller): Primitive {
  const { value, known } = evaluatePart(part, fill);
  return known ? value : wrapInBraces(String(value));
}

export function collectSlots(part: TemplatePart): Slot[] {
  if (typeof part === 'string') return [];
  return part.kind === 'slot' ? [part] : part.args.flatMap(collectSlots);
}

/** Evaluates a part as far as possible. If `known` is false, `value` is the text of the remaining expression. */
export function evaluatePart(part: TemplatePart, fill: SlotFiller): { value: Primitive; known: boolean } {
  if (typeof part === 'string') return { value: part, known: true };
  if (part.kind === 'slot') {
    const value = fill(part);
    return value === undefined ? { value: part.expression, known: false } : { value, known: true };
  }
  const args = part.args.map((arg) => evaluatePart(arg, fill));
  const [first] = args;
  const literal = typeof part.args[0] === 'string' ? part.args[0] : '';
  // Only `base64encode` is pure and has confirmed behaviour. Other calls are kept, with their arguments evaluated.
  if (part.name === 'base64encode' && args.length === 1 && first?.known && !/["$]/.test(literal)) {
    return { value: Buffer.from(String(first.value)).toString('base64'), known: true };
  }
  return { value: `$func.${part.name}(${args.map(({ value }) => value).join(', ')})`, known: false };
}
