// A spec's fields as a tree, which is unfolded only as far as someone looks.

import type { Entry, Node } from '../../yaml/nodes.js';
import { entriesOf, isNull, itemsOf } from '../../yaml/nodes.js';
import type { Primitive } from '../../yaml/scalars.js';
import { fieldName } from '../schema/check.js';
import type { Shape } from '../schema/shape.js';
import { anything } from '../schema/shape.js';
import type { Value } from '../scopes/values.js';
import { fingerprint } from '../scopes/values.js';
import type { ShapedEntry } from './parts.js';
import { mapAt } from './parts.js';
import { normalForm, wordsOf } from './spellings.js';

export interface Field {
  /** From the service, or from the root for the Plan's own. */
  path: string[];
  /** In its normal form. */
  node: Node;
  shape: Shape;
  parent?: Field;
  entry?: Entry;
}

/** Wider than the tags that exist, so that one which is new or misspelt is still compared. */
const MAY_BE_TAG = /^x-(omnistrate|customer|internal)-/i;

export function childField(parent: Field, name: string, entry: ShapedEntry): Field {
  const { shape: above } = parent;
  const declared = above.fields && Object.hasOwn(above.fields, name) ? above.fields[name] : undefined;
  const shape = entry.shape ?? declared ?? (above.identity ? above.items : above.values) ?? anything;
  // `logs:` with nothing after it switches logs on, as `logs: {}` does.
  const isBare = isNull(entry.value) && shape.types?.includes('object');
  const node = isBare ? mapAt(entry.key, []) : normalForm(entry.value, shape);
  return { path: [...parent.path, name], node, shape, parent, entry };
}

/** The entries of a map that are fields, each under the format's own spelling of its name. */
export function partsOf({ node, shape }: Field): Map<string, ShapedEntry> {
  const parts = new Map<string, ShapedEntry>();
  for (const entry of entriesOf(node)) {
    const name = fieldName(shape, entry.name);
    const own = name === undefined ? undefined : shape.fields?.[name];
    const isAbsent = own
      ? own.helm || (isNull(entry.value) && !own.types?.includes('object'))
      : shape.extensions && entry.name.startsWith('x-') && !MAY_BE_TAG.test(entry.name);
    if (!isAbsent) parts.set(name ?? entry.name, entry);
  }
  return parts;
}

export function childrenOf(field: Field): Field[] {
  return [...partsOf(field)].map(([name, entry]) => childField(field, name, entry));
}

/** The items of a list that is one value. They share its path. */
export function itemFields(field: Field): Field[] {
  const shape = field.shape.items ?? anything;
  return itemsOf(field.node).map((item) => ({ path: field.path, node: normalForm(item, shape), shape, parent: field }));
}

/** The field and those above it, outermost first. */
export function lineage(field: Field | undefined): Field[] {
  return field ? [...lineage(field.parent), field] : [];
}

/** A map of things that each stand for themselves, so that to have none is the same as not to be there. */
export function isCollection({ identity, values, fields, spelling }: Shape): boolean {
  return Boolean(identity || (values && !fields) || spelling === 'set');
}

export interface Reading {
  scalar(field: Field, value: Primitive): Value;
  /** May stand in for a field and all below it. */
  whole?(field: Field): Value | undefined;
  skips?(field: Field): boolean;
}

/** A field as plain data. Absent when nothing in it is a field. */
export function readField(field: Field, reading: Reading): Value | undefined {
  if (reading.skips?.(field)) return undefined;
  const { node, shape } = field;
  const size = node.kind === 'map' ? node.entries.size : node.kind === 'list' ? node.items.length : undefined;
  if (size === 0 && isCollection(shape)) return undefined;
  const whole = reading.whole?.(field);
  if (whole !== undefined) return whole;
  if (node.kind === 'scalar') return reading.scalar(field, node.value);
  if (node.kind === 'list') return itemFields(field).map((item) => readField(item, reading) ?? null);
  const children = childrenOf(field);
  const entries = children.flatMap((child) => {
    const value = readField(child, reading);
    return value === undefined ? [] : [[child.path.at(-1), value] as const];
  });
  return entries.length === 0 && size !== 0 ? undefined : Object.fromEntries(entries);
}

/** A number or a flag where the format takes text is that text. */
export const AS_READ: Reading = {
  scalar: ({ shape, parent }, value) =>
    value !== null && (shape.types?.join() === 'string' || parent?.shape.spelling === 'pairs') ? String(value) : value,
};

/** Equal for two fields exactly when the platform cannot tell them apart. */
export function essenceOf(field: Field): string {
  return fingerprint(readField(field, { scalar: essence }));
}

function essence({ shape, parent }: Field, value: Primitive): Value {
  if (value === null || !shape.types?.includes('string')) return value;
  const text = String(value);
  if (shape.spelling === 'words') return wordsOf(text);
  if (shape.choices?.includes(text.toLowerCase())) return text.toLowerCase();
  const isAmount = (shape.amount || shape.types.includes('number')) && parent?.shape.spelling !== 'pairs';
  return isAmount && /^\d{1,9}\.\d{1,6}$/.test(text) ? String(Number(text)) : text;
}

/** Each field below this one that is not a map with fields of its own. */
export function* leavesBelow(field: Field): Generator<Field> {
  if (field.node.kind !== 'map' || field.node.entries.size === 0) yield field;
  else for (const child of childrenOf(field)) yield* leavesBelow(child);
}

/** Follows a path as typed. Where no key fits, the following steps are tried as one key with dots in it. */
export function findField(from: Field, path: string[]): Field | undefined {
  if (path.length === 0) return from;
  const parts = partsOf(from);
  for (let end = 1; end <= path.length; end++) {
    const written = path.slice(0, end).join('.');
    const name = fieldName(from.shape, written) ?? written;
    const entry = parts.get(name);
    const found = entry && findField(childField(from, name, entry), path.slice(end));
    if (found) return found;
  }
  return undefined;
}

export function isParameter({ parent, shape }: Field): boolean {
  return parent?.shape.identity !== undefined && shape.fields?.defaultValue !== undefined;
}
