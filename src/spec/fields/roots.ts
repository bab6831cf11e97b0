// Builds the root field of a service or of the Plan, with the files that it refers to inlined.

import { posix } from 'node:path';
import type { TextFile } from '../../source/tree.js';
import { memoize } from '../../util/collections.js';
import {
  getEntries,
  getField,
  getItems,
  getScalarText,
  isNull,
  type MapNode,
  type Node,
  walkNodes,
} from '../../yaml/nodes.js';
import { createSource, createSourceFromText } from '../../yaml/places.js';
import { getEnvFileEntries } from '../model/compose-files.js';
import { parseEnvFile } from '../model/env-file.js';
import type { AttachedFile, Attachment, Service, Spec } from '../model/model.js';
import { composeShape } from '../schema/compose.js';
import { planShape } from '../schema/plan.js';
import { map, type Shape, string, stringMap } from '../schema/shape.js';
import { resolveFieldName } from '../schema/validate.js';
import { isSecretFile } from '../secrets/names.js';
import type { Field } from './field.js';
import { normalizeNode } from './normalize.js';
import { createEntry, createMapNode, createScalarNode, omitEntries, type ShapedEntry } from './synthetic-nodes.js';

const OPAQUE: Shape = { opaque: true };
const DOT_ENV = '.env';

/** Returns the Plan-level fields: every top-level key except `services` and those that only hold anchors. */
export const getPlanFields = memoize((spec: Spec): Field => {
  const shape = getRootShape(spec);
  const root = spec.root as MapNode;
  const holdsAnchors = (node: Node): boolean =>
    spec.links?.anchors.has(node) ||
    (node.kind !== 'scalar' && [...getItems(node), ...getEntries(node).map(({ value }) => value)].some(holdsAnchors));
  const entries = getEntries(omitEntries(root, ['services'])).filter(
    ({ name, value }) => resolveFieldName(shape, name) !== undefined || !holdsAnchors(value),
  );
  // A mounted config or secret is shown under the service that mounts it.
  const mounted = new Set(
    spec.services.flatMap(({ node }) =>
      MOUNT_KEYS.flatMap((kind) => getMounts(spec, node, kind).map(({ declared }) => declared)),
    ),
  );
  const attachments = spec.attachments.filter(({ holder }) => !mounted.has(holder));
  return {
    path: [],
    shape,
    node: inlineDotEnv(spec, createAttacher(spec, attachments)(createMapNode(root, entries)) as MapNode),
  };
});

export function getServiceFields(spec: Spec, { node }: Service): Field {
  const services = getRootShape(spec).fields?.services as Shape;
  const shape = (services.items ?? services.values) as Shape;
  const attached = getSpecAttacher(spec)(node.kind === 'map' ? node : createMapNode(node, [])) as MapNode;
  if (spec.kind !== 'compose') return { path: [], shape, node: omitEntries(attached, ['name']) };
  return { path: [], shape, node: inlineDotEnv(spec, inlineEnvFiles(spec, inlineMounts(spec, attached))) };
}

function getRootShape({ kind }: Spec): Shape {
  return kind === 'compose' ? composeShape : planShape;
}

const getSpecAttacher = memoize((spec: Spec) => createAttacher(spec, spec.attachments));

/** Creates a function that copies a node, adding `content` or `files` to each map that refers to a file or folder. */
function createAttacher(spec: Spec, attachments: Attachment[]): (node: Node) => Node {
  if (attachments.length === 0) return (node) => node;
  const byHolder = new Map(attachments.map((attachment) => [attachment.holder, attachment]));
  const attach = memoize((node: Node): Node => {
    const attachment = byHolder.get(node);
    if (node.kind === 'list') return { ...node, items: node.items.map(attach) };
    if (node.kind === 'scalar' && !attachment) return node;
    const entries =
      node.kind === 'map'
        ? getEntries(node).map((entry) => ({ ...entry, value: attach(entry.value) }))
        : [createEntry('path', node)];
    return createMapNode(node, attachment ? [...entries, createContentEntry(spec, attachment)] : entries);
  });
  return attach;
}

function holdsOnlySecrets({ attachments }: Spec, path: string): boolean {
  return (
    attachments.some((attachment) => attachment.kind === 'secret' && attachment.file.path === path) ||
    isSecretFile(posix.basename(path))
  );
}

function getVariableEntries(spec: Spec, file: TextFile): ShapedEntry[] {
  const shape = holdsOnlySecrets(spec, file.path) ? { ...string, secret: true } : undefined;
  return parseEnvFile(file).map((entry) => ({ ...entry, shape }));
}

function createContentEntry(spec: Spec, attachment: Attachment): ShapedEntry {
  const createDigestNode = ({ path, digest }: AttachedFile): Node =>
    createScalarNode({ source: createSourceFromText(path, ''), start: 0, end: 0 }, digest);
  if (attachment.kind === 'folder') {
    const files = [...attachment.files].map(([name, file]) => createEntry(name, createDigestNode(file)));
    return createEntry('files', createMapNode(attachment.holder, files), map(OPAQUE));
  }
  const { path, text: file } = attachment.file;
  if (!file || holdsOnlySecrets(spec, path)) return createEntry('content', createDigestNode(attachment.file), OPAQUE);
  const span = { source: createSource(file), start: 0, end: file.text.length };
  return createEntry('content', createScalarNode(span, file.text.replaceAll('\r\n', '\n')), string);
}

const MOUNT_KEYS = ['configs', 'secrets'];

/** Returns a compose service's configs or secrets, each with its top-level declaration. */
function getMounts({ kind: specKind, root }: Spec, service: Node, kind: string): { item: Node; declared?: Node }[] {
  const declarations = specKind === 'compose' ? getField(root, kind) : undefined;
  return getItems(getField(service, kind)).map((item) => ({
    item,
    declared:
      declarations?.kind === 'map'
        ? declarations.entries.get(getScalarText(getField(item, 'source') ?? item) ?? '')?.value
        : undefined,
  }));
}

function inlineMounts(spec: Spec, service: MapNode): MapNode {
  if (spec.attachments.length === 0) return service;
  const withContent = ({ item, declared }: { item: Node; declared?: Node }): Node => {
    const attachment = spec.attachments.find(({ holder }) => holder === declared);
    if (!attachment) return item;
    return createMapNode(item, [
      ...(item.kind === 'map' ? getEntries(item) : [createEntry('source', item)]),
      createContentEntry(spec, attachment),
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

/** Merges env files into `environment`, which takes precedence. An unread file stays under `env_file`. */
function inlineEnvFiles(spec: Spec, service: MapNode): MapNode {
  const [listed, written] = [service.entries.get('env_file'), service.entries.get('environment')];
  if (!listed) return service;
  const entries = getEnvFileEntries(listed.value);
  const variables = entries.flatMap((entry) => {
    const file = spec.envFiles?.get(entry.start);
    return file ? [{ entry, parts: getVariableEntries(spec, file) }] : [];
  });
  const inline = written ? getEntries(normalizeNode(written.value, { spelling: 'pairs' })) : [];
  const environment = createMapNode(written?.value ?? listed.value, [
    ...variables.flatMap(({ parts }) => parts),
    ...inline,
  ]);
  const unread = entries.filter((entry) => !variables.some((read) => read.entry === entry));
  return createMapNode(service, [
    ...getEntries(omitEntries(service, ['env_file', 'environment'])),
    { ...(written ?? listed), name: 'environment', value: environment },
    ...(unread.length > 0 ? [{ ...listed, value: { ...listed.value, kind: 'list' as const, items: unread } }] : []),
  ]);
}

/** Adds the `.env` variables in use as fields, so that each is masked by its name. `${NAME}` stays as written. */
function inlineDotEnv(spec: Spec, node: MapNode): MapNode {
  const { dotEnv } = spec;
  if (!dotEnv) return node;
  const used = new Set<string | undefined>();
  const collectReferences = (child: Node): void => {
    for (const [, name] of getScalarText(child)?.matchAll(/\$\{(\w{1,200})/g) ?? []) used.add(name);
  };
  walkNodes(node, collectReferences);
  // A variable without a value takes its value from `.env`.
  const environment = getField(node, 'environment');
  for (const { name, value } of environment ? getEntries(normalizeNode(environment, { spelling: 'pairs' })) : [])
    if (isNull(value)) used.add(name);
  // A line of `.env` can refer to the variables above it.
  for (const { name, value } of parseEnvFile(dotEnv).toReversed()) if (used.has(name)) collectReferences(value);
  const variables = getVariableEntries(spec, dotEnv).filter(({ name }) => used.has(name));
  return createMapNode(node, [...getEntries(node), createEntry(DOT_ENV, createMapNode(node, variables), stringMap)]);
}
