import type { Node } from '../../yaml/nodes.js';
import type { Primitive } from '../../yaml/scalars.js';
import { dimensionOf, OTHER } from '../model/dimensions.js';
import { braced, parseInterpolation, type Reference, type Segment, spell } from '../model/expressions.js';
import type { Parameter } from '../model/model.js';
import { typedValue } from '../model/parameters.js';
import type { Value } from './values.js';

/** A value with the holes that a scope or a parameter fills. */
export type Template =
  | { kind: 'literal'; value: Primitive }
  | Text
  | { kind: 'list'; items: Template[] }
  | { kind: 'map'; entries: Map<string, Template> };

export interface Text {
  kind: 'text';
  parts: Part[];
  whole: boolean;
}

export type Part = string | Slot | { kind: 'call'; name: string; args: Part[] };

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
export function compileTemplate(node: Node, describe: SlotMaker | undefined, slots: Slot[]): Template {
  if (node.kind === 'list')
    return { kind: 'list', items: node.items.map((item) => compileTemplate(item, describe, slots)) };
  if (node.kind === 'map') {
    const entries = [...node.entries].map(
      ([key, { value }]) => [key, compileTemplate(value, describe, slots)] as const,
    );
    return { kind: 'map', entries: new Map(entries) };
  }
  const interpolation = describe && typeof node.value === 'string' && parseInterpolation(node.value);
  if (!interpolation) return { kind: 'literal', value: node.value };
  const toPart = (segment: Segment): Part => {
    if (typeof segment === 'string') return segment;
    if (segment.kind === 'call') return { ...segment, args: segment.args.map(toPart) };
    const slot: Slot = {
      kind: 'slot',
      expression: spell(segment),
      dimension: dimensionOf(segment),
      ...describe(segment),
    };
    slots.push(slot);
    return slot;
  };
  return { kind: 'text', parts: interpolation.segments.map(toPart), whole: interpolation.whole };
}

/** What the scope fixes comes first, then a parameter's default. A password is never filled in. */
export function scopeFiller(scopeValue: (dimension: string) => string | undefined, defaults = true): Filler {
  return ({ dimension, parameter, partial }) => {
    if (parameter?.hidden || partial) return undefined;
    const fixed = scopeValue(dimension);
    const text = fixed ?? (defaults ? parameter?.default : undefined);
    return text === undefined || fixed === OTHER ? undefined : typedValue(text, parameter?.type);
  };
}

export function fillTemplate(template: Template, fill: Filler): Value {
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

export function fillPart(part: Part, fill: Filler): Primitive {
  const { value, known } = evaluate(part, fill);
  return known ? value : braced(String(value));
}

export function slotsOf(part: Part): Slot[] {
  if (typeof part === 'string') return [];
  return part.kind === 'slot' ? [part] : part.args.flatMap(slotsOf);
}

/** What is not `known` is the text of an expression. */
export function evaluate(part: Part, fill: Filler): { value: Primitive; known: boolean } {
  if (typeof part === 'string') return { value: part, known: true };
  if (part.kind === 'slot') {
    const value = fill(part);
    return value === undefined ? { value: part.expression, known: false } : { value, known: true };
  }
  const args = part.args.map((arg) => evaluate(arg, fill));
  const [only] = args;
  // The one pure function whose meaning is confirmed. Any other stays a call, with what is known of its arguments.
  if (part.name === 'base64encode' && args.length === 1 && only?.known && !/["$]/.test(literalArgument(part.args[0]))) {
    return { value: Buffer.from(String(only.value)).toString('base64'), known: true };
  }
  return { value: `$func.${part.name}(${args.map(({ value }) => value).join(', ')})`, known: false };
}

function literalArgument(part: Part | undefined): string {
  return typeof part === 'string' ? part : '';
}
