import { memoize } from '../../util/collections.js';
import type { Entry, MapNode, Node } from '../../yaml/nodes.js';
import { type Place, placeOf } from '../../yaml/places.js';
import { findService } from '../model/build.js';
import { firstStep, type Reference } from '../model/expressions.js';
import type { Layer, Resource, Spec } from '../model/model.js';
import { compileTemplate, type Slot, type SlotMaker, type Template } from './template.js';

/** What one layer writes at one path: a map with keys, or else a leaf. A list is a leaf, and so is `{}`. */
export type Write = Branch | Leaf;

export interface Branch {
  kind: 'branch';
  layer: Layer;
  entry?: Entry;
  children: Map<string, Write>;
}

export interface Leaf {
  kind: 'leaf';
  layer: Layer;
  entry: Entry;
  template: Template;
  slots: Slot[];
}

/** Where a value came from. */
export interface Origin extends Place {
  layer: number;
  name?: string;
  /** Set for a values file that is not in the compared tree. */
  repository?: string;
  revision?: string;
}

const stacksOf = memoize((spec: Spec) =>
  memoize((resource: Resource): Branch[] => {
    const describe = slotMaker(spec, resource);
    return resource.layers.map((layer) => compileMap(layer.values, layer, layer.parameter ? undefined : describe));
  }),
);

/** The layers of a resource in order, each as the tree of what it writes. */
export function stackOf(spec: Spec, resource: Resource): Branch[] {
  return stacksOf(spec)(resource);
}

export function slotMaker(spec: Spec, { service }: Resource): SlotMaker {
  return ({ root, path }: Reference) => {
    const own = root === 'var';
    if (!own && !path.startsWith('var.')) return {};
    const rest = own ? path : path.slice('var.'.length);
    const owner = own ? service : findService(spec.services, root);
    return { parameter: owner?.parameters.get(firstStep(rest)), partial: firstStep(rest) !== rest };
  };
}

export function isEmptyMap(write: Write | undefined): boolean {
  return write?.kind === 'leaf' && write.template.kind === 'map';
}

export function originOf({ layer, entry }: Write): Origin {
  const place = entry ? placeOfValue(entry) : placeOf(layer.node);
  const remote = entry && layer.remote && { repository: layer.remote.repository, revision: layer.remote.revision };
  return { layer: layer.number, ...(layer.name !== undefined && { name: layer.name }), ...place, ...remote };
}

/** Each leaf below a write, with its path from there. */
export function* leavesOf(write: Write, path: string[] = []): Generator<[string[], Leaf]> {
  if (write.kind === 'leaf') yield [path, write];
  else for (const [key, child] of write.children) yield* leavesOf(child, [...path, key]);
}

/** A list or map that starts on the line below its key is placed at the key, where a reader looks for it. */
function placeOfValue({ key, value }: Entry): Place {
  const [keyPlace, valuePlace] = [placeOf(key), placeOf(value)];
  const follows = value.start >= key.start && valuePlace.file === keyPlace.file;
  return follows && (value.kind !== 'scalar' || value.start === value.end) ? keyPlace : valuePlace;
}

function compileMap(map: MapNode | undefined, layer: Layer, describe: SlotMaker | undefined, entry?: Entry): Branch {
  const children = new Map<string, Write>();
  for (const child of map?.entries.values() ?? []) children.set(child.name, compileEntry(child, layer, describe));
  return { kind: 'branch', layer, entry, children };
}

function compileEntry(entry: Entry, layer: Layer, describe: SlotMaker | undefined): Write {
  const node: Node = entry.value;
  if (node.kind === 'map' && node.entries.size > 0) return compileMap(node, layer, describe, entry);
  const slots: Slot[] = [];
  return { kind: 'leaf', layer, entry, template: compileTemplate(node, describe, slots), slots };
}
