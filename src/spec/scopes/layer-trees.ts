// Compiles each layer of a resource into a tree of the values that it writes.

import { memoize } from '../../util/collections.js';
import type { Entry, MapNode, Node } from '../../yaml/nodes.js';
import { type Place, toPlace } from '../../yaml/places.js';
import { findService } from '../model/build.js';
import { getFirstPathKey, type VariableReference } from '../model/expressions.js';
import type { Layer, Resource, Spec } from '../model/model.js';
import { compileTemplate, type Slot, type SlotResolver, type ValueTemplate } from './template.js';

/** What one layer writes at one path: a branch for a non-empty map, and a leaf for a scalar, a list or `{}`. */
export type LayerNode = LayerBranch | LayerLeaf;

export interface LayerBranch {
  kind: 'branch';
  layer: Layer;
  entry?: Entry;
  children: Map<string, LayerNode>;
}

export interface LayerLeaf {
  kind: 'leaf';
  layer: Layer;
  entry: Entry;
  template: ValueTemplate;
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

const layerTreeCache = memoize((spec: Spec) =>
  memoize((resource: Resource): LayerBranch[] => {
    const resolveSlot = createSlotResolver(spec, resource);
    return resource.layers.map((layer) => compileMap(layer.values, layer, layer.parameter ? undefined : resolveSlot));
  }),
);

/** Returns the tree of each of a resource's layers, in merge order. */
export function getLayerTrees(spec: Spec, resource: Resource): LayerBranch[] {
  return layerTreeCache(spec)(resource);
}

/** Creates the function that resolves a `$var` or `$service.var` reference to its parameter. */
export function createSlotResolver(spec: Spec, { service }: Resource): SlotResolver {
  return ({ root, path }: VariableReference) => {
    const isLocal = root === 'var';
    if (!isLocal && !path.startsWith('var.')) return {};
    const rest = isLocal ? path : path.slice('var.'.length);
    const owner = isLocal ? service : findService(spec.services, root);
    return { parameter: owner?.parameters.get(getFirstPathKey(rest)), partial: getFirstPathKey(rest) !== rest };
  };
}

export function isEmptyMap(write: LayerNode | undefined): boolean {
  return write?.kind === 'leaf' && write.template.kind === 'map';
}

export function getValueOrigin({ layer, entry }: LayerNode): Origin {
  const place = entry ? locateValue(entry) : toPlace(layer.node);
  const remote = entry && layer.remote && { repository: layer.remote.repository, revision: layer.remote.revision };
  return { layer: layer.number, ...(layer.name !== undefined && { name: layer.name }), ...place, ...remote };
}

/** Yields each leaf under a node, with its path relative to that node. */
export function* walkLayerLeaves(write: LayerNode, path: string[] = []): Generator<[string[], LayerLeaf]> {
  if (write.kind === 'leaf') yield [path, write];
  else for (const [key, child] of write.children) yield* walkLayerLeaves(child, [...path, key]);
}

/** Locates a value. A list, map or empty value is located at its key, because it may start on a later line. */
function locateValue({ key, value }: Entry): Place {
  const [keyPlace, valuePlace] = [toPlace(key), toPlace(value)];
  const follows = value.start >= key.start && valuePlace.file === keyPlace.file;
  return follows && (value.kind !== 'scalar' || value.start === value.end) ? keyPlace : valuePlace;
}

function compileMap(
  map: MapNode | undefined,
  layer: Layer,
  resolveSlot: SlotResolver | undefined,
  entry?: Entry,
): LayerBranch {
  const children = new Map<string, LayerNode>();
  for (const child of map?.entries.values() ?? []) children.set(child.name, compileEntry(child, layer, resolveSlot));
  return { kind: 'branch', layer, entry, children };
}

function compileEntry(entry: Entry, layer: Layer, resolveSlot: SlotResolver | undefined): LayerNode {
  const node: Node = entry.value;
  if (node.kind === 'map' && node.entries.size > 0) return compileMap(node, layer, resolveSlot, entry);
  const slots: Slot[] = [];
  return { kind: 'leaf', layer, entry, template: compileTemplate(node, resolveSlot, slots), slots };
}
