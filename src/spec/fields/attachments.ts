// Adds the content of the files that a spec refers to as extra fields, so that the field diff compares it.

import { posix } from 'node:path';
import { memoize } from '../../util/collections.js';
import {
  getEntries,
  getField,
  getFieldText,
  getItems,
  getScalarText,
  type MapNode,
  type Node,
  selectNodes,
} from '../../yaml/nodes.js';
import { createSource, createSourceFromText } from '../../yaml/places.js';
import type { AttachedFile, Attachment, Spec } from '../model/model.js';
import { map, type Shape, string } from '../schema/shape.js';
import { isSecretFile } from '../secrets/names.js';
import { normalizeNode } from './normalize.js';
import { createEntry, createMapNode, createScalarNode, type ShapedEntry } from './synthetic-nodes.js';

const OPAQUE: Shape = { opaque: true };
const SECRETS_FOLDER = /(^|[/._-])(secrets?|credentials)\//i;

export const getSpecAttacher = memoize((spec: Spec) => createAttacher(spec, spec.attachments));

/** Creates a function that copies a node, adding `content` or `files` to each map that refers to a file or folder. */
function createAttacher(spec: Spec, attachments: Attachment[]): (node: Node) => Node {
  if (attachments.length === 0) return (node) => node;
  const byHolder = new Map(attachments.map((attachment) => [attachment.holder, attachment]));
  const attach = memoize((node: Node): Node => {
    const attachment = byHolder.get(node);
    if (node.kind === 'list') return { ...node, items: node.items.map(attach) };
    const long = attachment ? toLongForm(node, attachment) : node;
    if (long.kind !== 'map') return node;
    const entries = getEntries(long).map((entry) => ({
      ...entry,
      value: entry.value === node ? node : attach(entry.value),
    }));
    return createMapNode(node, attachment ? [...entries, createContentEntry(spec, attachment, long)] : entries);
  });
  return attach;
}

/** Converts a reference that is written as a scalar to a map, which can take an extra field. */
function toLongForm(node: Node, { kind }: Attachment): Node {
  if (node.kind !== 'scalar') return node;
  if (kind === 'dockerfile') return normalizeNode(node, { spelling: 'build' });
  if (kind !== 'mount') return createMapNode(node, [createEntry('path', node)]);
  return getItems(normalizeNode({ ...node, kind: 'list', items: [node] }, { spelling: 'volumes' }))[0] as Node;
}

export function holdsOnlySecrets({ attachments }: Spec, path: string): boolean {
  return (
    attachments.some((attachment) => attachment.kind === 'secret' && attachment.file.path === path) ||
    isSecretFile(posix.basename(path))
  );
}

/** `mount` is the node that says where the container gets the file. */
function createContentEntry(spec: Spec, attachment: Attachment, mount: Node): ShapedEntry {
  const target = `${getFieldText(mount, 'target') ?? ''}/`;
  const toEntry = (name: string, file: AttachedFile): ShapedEntry => {
    const isSecret = holdsOnlySecrets(spec, file.path) || SECRETS_FOLDER.test(file.path) || SECRETS_FOLDER.test(target);
    return createFileEntry(name, isSecret ? { ...file, text: undefined } : file);
  };
  if ('file' in attachment) return toEntry('content', attachment.file);
  const files = [...attachment.files].map(([name, file]) => toEntry(name, file));
  return createEntry('files', createMapNode(attachment.holder, files), map(OPAQUE));
}

/** Creates a field with a file's text, or with its digest if the report may only say that it changed. */
function createFileEntry(name: string, { path, digest, text: file }: AttachedFile): ShapedEntry {
  if (!file)
    return createEntry(
      name,
      createScalarNode({ source: createSourceFromText(path, ''), start: 0, end: 0 }, digest),
      OPAQUE,
    );
  const span = { source: createSource(file), start: 0, end: file.text.length };
  return createEntry(name, createScalarNode(span, file.text.replaceAll('\r\n', '\n')), string);
}

const MOUNT_KEYS = ['configs', 'secrets'];

/** Returns a compose service's configs or secrets, each with its top-level declaration. */
function getMounts(
  { kind: specKind, root, resolved }: Spec,
  service: Node,
  kind: string,
): { item: Node; declared?: Node }[] {
  const declarations = specKind === 'compose' ? getField(resolved ?? root, kind) : undefined;
  return getItems(getField(service, kind)).map((item) => ({
    item,
    declared:
      declarations?.kind === 'map'
        ? declarations.entries.get(getScalarText(getField(item, 'source') ?? item) ?? '')?.value
        : undefined,
  }));
}

export function inlineMounts(spec: Spec, service: MapNode): MapNode {
  if (spec.attachments.length === 0) return service;
  const withContent = ({ item, declared }: { item: Node; declared?: Node }): Node => {
    const attachment = spec.attachments.find(({ holder }) => holder === declared);
    if (!attachment) return item;
    return createMapNode(item, [
      ...(item.kind === 'map' ? getEntries(item) : [createEntry('source', item)]),
      createContentEntry(spec, attachment, item),
    ]);
  };
  return createMapNode(
    service,
    getEntries(service).map((entry) =>
      MOUNT_KEYS.includes(entry.name) && entry.value.kind === 'list'
        ? { ...entry, value: { ...entry.value, items: getMounts(spec, service, entry.name).map(withContent) } }
        : entry,
    ),
  );
}

/** Adds the content of the files that the top level refers to, except those that a service mounts. */
export function attachToRoot(spec: Spec, root: MapNode): MapNode {
  const mounted = new Set(
    selectNodes(spec.resolved ?? spec.root, 'services.*').flatMap((node) =>
      MOUNT_KEYS.flatMap((kind) => getMounts(spec, node, kind).map(({ declared }) => declared)),
    ),
  );
  const attachments = spec.attachments.filter(({ holder }) => !mounted.has(holder));
  return createAttacher(spec, attachments)(root) as MapNode;
}
