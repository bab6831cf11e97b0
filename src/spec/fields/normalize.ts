// Normalizes fields that have several equivalent syntaxes, such as Compose's short and long forms.

import { compareStrings } from '../../util/collections.js';
import type { Entry, ListNode, MapNode, Node } from '../../yaml/nodes.js';
import { getEntries, getField, getFieldText, getScalarText } from '../../yaml/nodes.js';
import { type Shape, stringMap } from '../schema/shape.js';
import { toShortPort } from './ports.js';
import { createEntry, createMapNode, createScalarNode, omitEntries, type ShapedEntry } from './synthetic-nodes.js';
import { toLongVolume } from './volumes.js';

type Normalizer = (node: Node) => Node;

const mapItems =
  (normalize: Normalizer): Normalizer =>
  (node) =>
    node.kind === 'list' ? { ...node, items: node.items.map(normalize) } : node;

const NORMALIZERS: Record<NonNullable<Shape['spelling']>, Normalizer> = {
  pairs: (node) => (node.kind === 'list' ? createMapNode(node, node.items.map(parsePair)) : node),
  volumes: mapItems(toLongVolume),
  mounts: mapItems(toLongMount),
  dependencies: toLongDependencies,
  ports: mapItems(toShortPort),
  build: toLongBuild,
  set: (node) =>
    node.kind === 'list'
      ? {
          ...node,
          items: node.items.toSorted((a, b) => compareStrings(getScalarText(a) ?? '', getScalarText(b) ?? '')),
        }
      : node,
  // A command is displayed as its author wrote it. `canonicalizeField` splits it for comparison.
  words: (node) => node,
};

/** Converts a node to the form in which it is compared. Its descendants are left as written. */
export function normalizeNode(written: Node, { spelling, identity }: Shape): Node {
  const node = spelling ? NORMALIZERS[spelling](written) : written;
  return identity && node.kind === 'list' ? keyByIdentity(node, identity) : node;
}

/** Converts a list to a map keyed by its items' identifying fields. Duplicates are numbered: `aws`, `aws/2`. */
function keyByIdentity(list: ListNode, identity: string[]): MapNode {
  const counts = new Map<string, number>();
  const taken = new Set<string>();
  return createMapNode(
    list,
    list.items.map((item) => {
      const baseName = identity.flatMap((name) => getFieldText(item, name) || []).join('/') || 'unnamed';
      let name = baseName;
      while (taken.has(name)) {
        counts.set(baseName, (counts.get(baseName) ?? 1) + 1);
        name = `${baseName}/${counts.get(baseName)}`;
      }
      taken.add(name);
      return { ...createEntry(name, item.kind === 'map' ? omitEntries(item, identity) : item), identity: baseName };
    }),
  );
}

function parsePair(item: Node, index: number): ShapedEntry {
  const text = getScalarText(item);
  if (text === undefined) return createEntry(`#${index + 1}`, item);
  const equals = text.indexOf('=');
  return equals < 0
    ? createEntry(text, createScalarNode(item, null))
    : createEntry(text.slice(0, equals), createScalarNode(item, text.slice(equals + 1)));
}

function toLongBuild(node: Node): Node {
  if (node.kind !== 'map') return node.kind === 'scalar' ? createMapNode(node, [createEntry('context', node)]) : node;
  const pairs: Shape = { ...stringMap, spelling: 'pairs' };
  return createMapNode(
    node,
    getEntries(node).map((entry) => (/^(args|labels)$/.test(entry.name) ? { ...entry, shape: pairs } : entry)),
  );
}

/** Without a target, Compose mounts a config or a secret under its name. */
function toLongMount(item: Node): Node {
  const source = item.kind === 'scalar' ? item : getField(item, 'source');
  if (!source || getField(item, 'target')) return item;
  return createMapNode(item, [
    ...(source === item ? [createEntry('source', item)] : getEntries(item)),
    createEntry('target', source),
  ]);
}

function toLongDependencies(node: Node): Node {
  if (node.kind === 'scalar') return node;
  const isDefault = ({ name, value }: Entry): boolean =>
    ['required true', 'restart false'].includes(`${name} ${getScalarText(value)}`);
  const toLongForm = (value: Node): Node =>
    createMapNode(value, [
      ...(getField(value, 'condition') ? [] : [createEntry('condition', createScalarNode(value, 'service_started'))]),
      ...getEntries(value).filter((entry) => !isDefault(entry)),
    ]);
  return createMapNode(
    node,
    node.kind === 'list'
      ? node.items.map((item) => createEntry(getScalarText(item) ?? '', toLongForm(item)))
      : getEntries(node).map((entry) => ({ ...entry, value: toLongForm(entry.value) })),
  );
}

/** Splits a command into words as a shell would, which is how Compose reads a command written as a string. */
export function splitShellWords(command: string): string[] {
  const words = command.match(/(?:[^\s"'\\]+|\\.|"[^"\\]*(?:\\.[^"\\]*){0,10000}"|'[^']*'|["'\\]){1,10000}/gs) ?? [];
  const removeEscapes = (text: string): string => text.replace(/\\(["\\$`])/g, '$1');
  return words.map((word) =>
    word.replace(
      /\\(.)|"([^"\\]*(?:\\.[^"\\]*){0,10000})"|'([^']*)'/gs,
      (_, escaped, double, single) => escaped ?? single ?? removeEscapes(double),
    ),
  );
}
