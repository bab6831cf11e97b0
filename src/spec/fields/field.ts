// A lazily expanded tree of a spec's fields, which pairs each YAML node with its schema.

import { type Entry, getEntries, getItems, isNull, type Node } from '../../yaml/nodes.js';
import type { Primitive } from '../../yaml/scalars.js';
import { anything, type Shape } from '../schema/shape.js';
import { resolveFieldName } from '../schema/validate.js';
import { canonicalize, type Value } from '../scopes/values.js';
import { normalizeNode, splitShellWords } from './normalize.js';
import { canonicalizePorts } from './ports.js';
import { createMapNode, type ShapedEntry } from './synthetic-nodes.js';

export interface Field {
  /** The path from the service, or from the root for a Plan-level field. */
  path: string[];
  /** The field's value, normalized. */
  node: Node;
  shape: Shape;
  parent?: Field;
  entry?: Entry;
}

/** Matches more than the known tags, so that a new or misspelt tag is still compared. */
const POSSIBLE_TAG = /^x-(omnistrate|customer|internal)-/i;

export function createChildField(parent: Field, name: string, entry: ShapedEntry): Field {
  const { shape: parentShape } = parent;
  const declared = parentShape.fields && Object.hasOwn(parentShape.fields, name) ? parentShape.fields[name] : undefined;
  const shape = entry.shape ?? declared ?? (parentShape.identity ? parentShape.items : parentShape.values) ?? anything;
  // An empty `logs:` enables logs, as `logs: {}` does.
  const isBare = isNull(entry.value) && shape.types?.includes('object');
  const node = isBare ? createMapNode(entry.key, []) : normalizeNode(entry.value, shape);
  return { path: [...parent.path, name], node, shape, parent, entry };
}

/** Returns the entries of a map that are fields, keyed by the schema's spelling of their names. */
export function getFieldEntries({ node, shape }: Field): Map<string, ShapedEntry> {
  const entries = new Map<string, ShapedEntry>();
  for (const entry of getEntries(node)) {
    const name = resolveFieldName(shape, entry.name);
    const declared = name === undefined ? undefined : shape.fields?.[name];
    const isAbsent = declared
      ? declared.helm || (isNull(entry.value) && !declared.types?.includes('object'))
      : shape.extensions && entry.name.startsWith('x-') && !POSSIBLE_TAG.test(entry.name);
    if (!isAbsent) entries.set(name ?? entry.name, entry);
  }
  return entries;
}

export function getChildFields(field: Field): Field[] {
  return [...getFieldEntries(field)].map(([name, entry]) => createChildField(field, name, entry));
}

/** Returns the items of a list that is compared as one value. They share the list's path. */
export function getItemFields(field: Field): Field[] {
  const shape = field.shape.items ?? anything;
  return getItems(field.node).map((item) => ({
    path: field.path,
    node: normalizeNode(item, shape),
    shape,
    parent: field,
  }));
}

/** Returns a field's ancestors, outermost first, followed by the field. */
export function getFieldChain(field: Field | undefined): Field[] {
  return field ? [...getFieldChain(field.parent), field] : [];
}

/** Whether a shape holds independent items, so that an empty value is equivalent to an absent one. */
export function isCollection({ identity, values, fields, spelling }: Shape): boolean {
  return Boolean(identity || (values && !fields) || spelling === 'set');
}

/** Hooks that control how `readField` converts a field. */
export interface FieldReader {
  scalar(field: Field, value: Primitive): Value;
  /** Returns a replacement for the field and its descendants, or undefined to read them as usual. */
  replace?(field: Field): Value | undefined;
  shouldSkip?(field: Field): boolean;
}

/** Converts a field to plain data. Returns undefined if none of its content is a field. */
export function readField(field: Field, reader: FieldReader): Value | undefined {
  if (reader.shouldSkip?.(field)) return undefined;
  const { node, shape } = field;
  const size = node.kind === 'map' ? node.entries.size : node.kind === 'list' ? node.items.length : undefined;
  if (size === 0 && isCollection(shape)) return undefined;
  const replacement = reader.replace?.(field);
  if (replacement !== undefined) return replacement;
  if (node.kind === 'scalar') return reader.scalar(field, node.value);
  if (node.kind === 'list') return getItemFields(field).map((item) => readField(item, reader) ?? null);
  const children = getChildFields(field);
  const entries = children.flatMap((child) => {
    const value = readField(child, reader);
    return value === undefined ? [] : [[child.path.at(-1), value] as const];
  });
  return entries.length === 0 && size !== 0 ? undefined : Object.fromEntries(entries);
}

/** Reads values unmasked. A number or boolean becomes a string where the schema expects one. */
export const PLAIN_READER: FieldReader = {
  scalar: ({ shape, parent }, value) =>
    value !== null && (shape.types?.join() === 'string' || parent?.shape.spelling === 'pairs') ? String(value) : value,
};

/** Serializes a field so that two strings are equal exactly when the platform treats the fields as equal. */
export function canonicalizeField(field: Field): string {
  return canonicalize(readField(field, { scalar: normalizeScalar, replace: readPorts }));
}

/** Ports are displayed with their ranges as written, and compared port by port. */
function readPorts(field: Field): Value | undefined {
  const ports = field.shape.spelling === 'ports' ? readField(field, { scalar: normalizeScalar }) : undefined;
  return Array.isArray(ports) ? canonicalizePorts(ports) : undefined;
}

function normalizeScalar({ shape, parent }: Field, value: Primitive): Value {
  if (value === null || !shape.types?.includes('string')) return value;
  const text = String(value);
  if (shape.spelling === 'words') return splitShellWords(text);
  // Compose's own choices are case-sensitive: `z` and `Z` differ.
  if (!parent?.shape.exactCase && shape.choices?.includes(text.toLowerCase())) return text.toLowerCase();
  const isAmount = (shape.amount || shape.types.includes('number')) && parent?.shape.spelling !== 'pairs';
  return isAmount && /^\d{1,9}\.\d{1,6}$/.test(text) ? String(Number(text)) : text;
}

/** Yields the fields at or under this one that are scalars, lists or empty maps. */
export function* walkLeafFields(field: Field): Generator<Field> {
  if (field.node.kind !== 'map' || field.node.entries.size === 0) yield field;
  else for (const child of getChildFields(field)) yield* walkLeafFields(child);
}

/** Follows a path typed by the user. If no key matches a step, it is joined to the next steps as one dotted key. */
export function findField(from: Field, path: string[]): Field | undefined {
  if (path.length === 0) return from;
  const entries = getFieldEntries(from);
  for (let end = 1; end <= path.length; end++) {
    const written = path.slice(0, end).join('.');
    const name = resolveFieldName(from.shape, written) ?? written;
    const entry = entries.get(name);
    const found = entry && findField(createChildField(from, name, entry), path.slice(end));
    if (found) return found;
  }
  return undefined;
}

export function isParameterField({ parent, shape }: Field): boolean {
  return parent?.shape.identity !== undefined && shape.fields?.defaultValue !== undefined;
}
