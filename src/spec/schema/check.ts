import { cached, memoize } from '../../util/collections.js';
import type { Entry, MapNode, Node, ScalarNode } from '../../yaml/nodes.js';
import { field, fieldEntry, isNull, scalarsOf, scalarText } from '../../yaml/nodes.js';
import type { Shape } from './shape.js';
import type { Validator } from './validators.js';

/** A node together with what it should be, and the way there. */
export interface Site {
  node: Node;
  shape: Shape;
  /** Absent for the root and for an item of a list. */
  entry?: Entry;
  parent?: Site;
}

export type Fault =
  | { kind: 'type' | 'choice' | 'range' | 'form' | 'key-form' | 'empty' | 'none-of' | 'twice'; site: Site }
  | { kind: 'falling'; site: Site; low: Entry; high: Entry }
  | { kind: 'missing'; site: Site; name: string }
  | { kind: 'unknown'; site: Site; entry: Entry }
  | { kind: 'repeated'; site: Site; entry: Entry; first: Entry }
  | { kind: 'outdated'; site: Site };

/** Checks a tree with ajv, and ties each complaint to the node that it is about. */
export function checkShape(root: Node, shape: Shape, validator: Validator): Fault[] {
  const faults: Fault[] = [];
  const top: Site = { node: root, shape };
  if (validator(toData(top, faults))) return faults;
  for (const { instancePath, keyword, params } of validator.errors ?? []) {
    const site = stepsOf(instancePath).reduce(childSite, top);
    if (keyword === 'required') faults.push({ kind: 'missing', site, name: params.missingProperty });
    else if (keyword === 'additionalProperties') {
      faults.push({
        kind: 'unknown',
        site,
        entry: (site.node as MapNode).entries.get(params.additionalProperty) as Entry,
      });
    } else if (keyword === 'type') faults.push({ kind: 'type', site });
    else if (keyword !== 'enum') faults.push({ kind: 'range', site });
    else if (site.node.kind === 'scalar' && typeof site.node.value === 'string') faults.push({ kind: 'choice', site });
  }
  return faults;
}

/** The shape's own spelling of a field, if it has that field. */
export function fieldName(shape: Shape, written: string): string | undefined {
  if (!shape.fields) return undefined;
  if (Object.hasOwn(shape.fields, written)) return written;
  return shape.exactCase ? undefined : namesByLowerCase(shape.fields).get(written.toLowerCase());
}

export function ancestry(site: Site | undefined): Site[] {
  return site ? [...ancestry(site.parent), site] : [];
}

const namesByLowerCase = memoize(
  (fields: Record<string, Shape>) => new Map(Object.keys(fields).map((name) => [name.toLowerCase(), name])),
);

const spellings = new WeakMap<Node, Map<Shape, Map<string, Entry>>>();

function childSite(parent: Site, step: string): Site {
  const { node, shape } = parent;
  if (node.kind === 'list') return { node: node.items[Number(step)] as Node, shape: shape.items ?? {}, parent };
  const byName = cached(
    cached(spellings, node, () => new Map()),
    shape,
    () =>
      new Map(
        [...(node as MapNode).entries.values()].map((entry) => [fieldName(shape, entry.name) ?? entry.name, entry]),
      ),
  ) as Map<string, Entry>;
  return entrySite(parent, byName.get(step) as Entry);
}

function entrySite(parent: Site, entry: Entry): Site {
  const name = fieldName(parent.shape, entry.name);
  const shape = (name === undefined ? parent.shape.values : parent.shape.fields?.[name]) ?? {};
  return { node: entry.value, shape, entry, parent };
}

/** Plain data for ajv, with field names in the shape's case and without the parts that the shape leaves free. */
function toData(site: Site, faults: Fault[]): unknown {
  const { node, shape } = site;
  addFaultsBeyondSchema(site, faults);
  if (node.kind === 'scalar') return typeof node.value === 'bigint' ? Number(node.value) : node.value;
  if (node.kind === 'list') {
    const { items } = shape;
    return items ? node.items.map((item) => toData({ node: item, shape: items, parent: site }, faults)) : [];
  }
  const data: Record<string, unknown> = Object.create(null);
  if (!shape.fields && !shape.values) return data;
  const seen = new Map<string, Entry>();
  for (const entry of node.entries.values()) {
    const name = fieldName(shape, entry.name);
    const first = name === undefined ? undefined : seen.get(name);
    if (first) faults.push({ kind: 'repeated', site, entry, first });
    if (name !== undefined) seen.set(name, entry);
    // To the platform's decoder a null field is an absent one.
    if (name === undefined || !isNull(entry.value)) data[name ?? entry.name] = toData(entrySite(site, entry), faults);
    else {
      delete data[name];
      if (shape.exactCase && !name.startsWith('x-')) faults.push({ kind: 'empty', site: entrySite(site, entry) });
    }
  }
  return data;
}

/** What a JSON Schema cannot say, or not in a way that leads to one clear message. */
function addFaultsBeyondSchema(site: Site, faults: Fault[]): void {
  const { node, shape, entry, parent } = site;
  if (shape.deprecated || shape.ignored || shape.tooNew) faults.push({ kind: 'outdated', site });
  if (entry && parent?.shape.keyForm?.fits(entry.name) === false) faults.push({ kind: 'key-form', site });
  if (node.kind === 'scalar') {
    if (shape.form && hasTypeOf(node, shape) && !shape.form.fits(String(node.value)))
      faults.push({ kind: 'form', site });
  } else if (node.kind === 'list') {
    if (!shape.unique) return;
    const seen = new Set<unknown>();
    for (const item of scalarsOf(node.items)) {
      if (seen.has(item.value)) faults.push({ kind: 'twice', site: { node: item, shape: {}, parent: site } });
      seen.add(item.value);
    }
  } else {
    if (shape.needsOne?.every((name) => !field(node, name))) faults.push({ kind: 'none-of', site });
    const [low, high] = shape.rising?.map((name) => fieldEntry(node, name)) ?? [];
    if (low && high && Number(scalarText(low.value)) > Number(scalarText(high.value)))
      faults.push({ kind: 'falling', site, low, high });
  }
}

/** A value of another type has that fault, and needs no second one. */
function hasTypeOf({ value }: ScalarNode, { types = [] }: Shape): boolean {
  if (typeof value === 'string') return types.includes('string');
  return typeof value === 'number' && (types.includes('integer') || types.includes('number'));
}

/** The keys in a JSON pointer, which is how ajv says where. */
export function stepsOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}
