import type { Validator } from '../../../generated/validators.js';
import { cached, memoize } from '../../util/collections.js';
import type { Entry, MapNode, Node, ScalarNode } from '../../yaml/nodes.js';
import { filterScalars, getField, getFieldEntry, getScalarText, isNull } from '../../yaml/nodes.js';
import type { Shape } from './shape.js';

/** A YAML node with the shape that it should have, linked to its parent. */
export interface SchemaLocation {
  node: Node;
  shape: Shape;
  /** The entry is absent for the root and for list items. */
  entry?: Entry;
  parent?: SchemaLocation;
}

type ViolationDetail =
  | { kind: 'type' | 'enum' | 'range' | 'format' | 'key-format' }
  | { kind: 'empty' | 'missing-any' | 'duplicate-item' | 'unsupported' }
  | { kind: 'order'; low: Entry; high: Entry }
  | { kind: 'missing'; name: string }
  | { kind: 'unknown'; entry: Entry }
  | { kind: 'duplicate-key'; entry: Entry; first: Entry };

export type SchemaViolation = ViolationDetail & { location: SchemaLocation };
type ReportViolation = (at: SchemaLocation, detail: ViolationDetail) => void;

/** Validates a YAML tree with ajv, and maps each error back to its node. */
export function validateShape(root: Node, shape: Shape, validator: Validator): SchemaViolation[] {
  const violations: SchemaViolation[] = [];
  const report: ReportViolation = (at, detail) => violations.push({ ...detail, location: at });
  const top: SchemaLocation = { node: root, shape };
  if (validator(toData(top, report))) return violations;
  for (const { instancePath, keyword, params } of validator.errors ?? []) {
    const location = parseJsonPointer(instancePath).reduce(getChildLocation, top);
    const { node } = location;
    if (keyword === 'required') report(location, { kind: 'missing', name: params.missingProperty });
    else if (keyword === 'additionalProperties')
      report(location, { kind: 'unknown', entry: (node as MapNode).entries.get(params.additionalProperty) as Entry });
    else if (keyword === 'type') report(location, { kind: 'type' });
    else if (keyword !== 'enum') report(location, { kind: 'range' });
    else if (node.kind === 'scalar' && typeof node.value === 'string') report(location, { kind: 'enum' });
  }
  return violations;
}

/** Returns the shape's spelling of a field name, or undefined if the shape has no such field. */
export function resolveFieldName(shape: Shape, written: string): string | undefined {
  if (!shape.fields) return undefined;
  if (Object.hasOwn(shape.fields, written)) return written;
  return shape.exactCase ? undefined : namesByLowerCase(shape.fields).get(written.toLowerCase());
}

export function getAncestry(location: SchemaLocation | undefined): SchemaLocation[] {
  return location ? [...getAncestry(location.parent), location] : [];
}

const namesByLowerCase = memoize(
  (fields: Record<string, Shape>) => new Map(Object.keys(fields).map((name) => [name.toLowerCase(), name])),
);

const entriesByFieldName = new WeakMap<Node, Map<Shape, Map<string, Entry>>>();

function getChildLocation(parent: SchemaLocation, key: string): SchemaLocation {
  const { node, shape } = parent;
  if (node.kind === 'list') return { node: node.items[Number(key)] as Node, shape: shape.items ?? {}, parent };
  const byName = cached(
    cached(entriesByFieldName, node, () => new Map()),
    shape,
    () =>
      new Map(
        [...(node as MapNode).entries.values()].map((entry) => [
          resolveFieldName(shape, entry.name) ?? entry.name,
          entry,
        ]),
      ),
  ) as Map<string, Entry>;
  return getEntryLocation(parent, byName.get(key) as Entry);
}

function getEntryLocation(parent: SchemaLocation, entry: Entry): SchemaLocation {
  const name = resolveFieldName(parent.shape, entry.name);
  const shape = (name === undefined ? parent.shape.values : parent.shape.fields?.[name]) ?? {};
  return { node: entry.value, shape, entry, parent };
}

/** Converts a node to plain data for ajv, normalizing the case of field names and omitting unconstrained parts. */
function toData(location: SchemaLocation, report: ReportViolation): unknown {
  const { node, shape } = location;
  checkExtraConstraints(location, report);
  if (node.kind === 'scalar') return typeof node.value === 'bigint' ? Number(node.value) : node.value;
  if (node.kind === 'list') {
    const { items } = shape;
    return items ? node.items.map((item) => toData({ node: item, shape: items, parent: location }, report)) : [];
  }
  const data: Record<string, unknown> = Object.create(null);
  if (!shape.fields && !shape.values) return data;
  const seen = new Map<string, Entry>();
  for (const entry of node.entries.values()) {
    const name = resolveFieldName(shape, entry.name);
    const first = name === undefined ? undefined : seen.get(name);
    if (first) report(location, { kind: 'duplicate-key', entry, first });
    if (name !== undefined) seen.set(name, entry);
    // The platform's decoder treats a null field as absent.
    if (name === undefined || !isNull(entry.value))
      data[name ?? entry.name] = toData(getEntryLocation(location, entry), report);
    else {
      delete data[name];
      if (shape.exactCase && !name.startsWith('x-')) report(getEntryLocation(location, entry), { kind: 'empty' });
    }
  }
  return data;
}

/** Checks the constraints that JSON Schema cannot express, or not with a single clear error. */
function checkExtraConstraints(location: SchemaLocation, report: ReportViolation): void {
  const { node, shape, entry, parent } = location;
  if (shape.deprecated || shape.ignored || shape.tooNew) report(location, { kind: 'unsupported' });
  if (entry && parent?.shape.keyForm?.test(entry.name) === false) report(location, { kind: 'key-format' });
  if (node.kind === 'scalar') {
    if (shape.form && matchesType(node, shape) && !shape.form.test(String(node.value)))
      report(location, { kind: 'format' });
  } else if (node.kind === 'list') {
    if (!shape.unique) return;
    const seen = new Set<unknown>();
    for (const item of filterScalars(node.items)) {
      if (seen.has(item.value)) report({ node: item, shape: {}, parent: location }, { kind: 'duplicate-item' });
      seen.add(item.value);
    }
  } else {
    if (shape.needsOne?.every((name) => !getField(node, name))) report(location, { kind: 'missing-any' });
    const [low, high] = shape.rising?.map((name) => getFieldEntry(node, name)) ?? [];
    if (low && high && Number(getScalarText(low.value)) > Number(getScalarText(high.value)))
      report(location, { kind: 'order', low, high });
  }
}

/** A value of the wrong type already has a type violation, so its format is not checked. */
function matchesType({ value }: ScalarNode, { types = [] }: Shape): boolean {
  if (typeof value === 'string') return types.includes('string');
  return typeof value === 'number' && (types.includes('integer') || types.includes('number'));
}

/** Splits a JSON Pointer, such as ajv's `instancePath`, into its keys. */
export function parseJsonPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}
