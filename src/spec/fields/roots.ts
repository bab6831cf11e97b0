// The fields of a service and of the Plan itself, with the files that they point to in place.

import { posix } from 'node:path';
import type { TextFile } from '../../source/tree.js';
import { memoize } from '../../util/collections.js';
import type { MapNode, Node } from '../../yaml/nodes.js';
import { entriesOf, field, isNull, itemsOf, scalarText, walk } from '../../yaml/nodes.js';
import { sourceOf, sourceOfText } from '../../yaml/places.js';
import { envFileEntries } from '../model/compose-files.js';
import { variablesIn } from '../model/env-file.js';
import type { Service, Spec } from '../model/model.js';
import type { AttachedFile, Attachment } from '../model/pointers.js';
import { fieldName } from '../schema/check.js';
import { composeShape } from '../schema/compose.js';
import { planShape } from '../schema/plan.js';
import type { Shape } from '../schema/shape.js';
import { map, text, textMap } from '../schema/shape.js';
import { isSecretFile } from '../secrets/names.js';
import type { Field } from './field.js';
import type { ShapedEntry } from './parts.js';
import { mapAt, part, scalarAt, without } from './parts.js';
import { normalForm } from './spellings.js';

const OPAQUE: Shape = { opaque: true };
const DOT_ENV = '.env';

/** The Plan's own fields: all at the root but the services and the keys that only hold anchors. */
export const planFieldsOf = memoize((spec: Spec): Field => {
  const shape = shapeOf(spec);
  const root = spec.root as MapNode;
  const holdsAnchors = (node: Node): boolean =>
    spec.links?.anchors.has(node) ||
    (node.kind !== 'scalar' && [...itemsOf(node), ...entriesOf(node).map(({ value }) => value)].some(holdsAnchors));
  const own = entriesOf(without(root, ['services'])).filter(
    ({ name, value }) => fieldName(shape, name) !== undefined || !holdsAnchors(value),
  );
  // What a service mounts is shown with that service.
  const mounted = new Set(
    spec.services.flatMap(({ node }) =>
      MOUNTS.flatMap((kind) => mountsOf(spec, node, kind).map(({ declared }) => declared)),
    ),
  );
  const attachments = spec.attachments.filter(({ holder }) => !mounted.has(holder));
  return { path: [], shape, node: withDotEnv(spec, attacher(spec, attachments)(mapAt(root, own)) as MapNode) };
});

export function serviceFieldsOf(spec: Spec, { node }: Service): Field {
  const services = shapeOf(spec).fields?.services as Shape;
  const shape = (services.items ?? services.values) as Shape;
  const attached = attacherOf(spec)(node.kind === 'map' ? node : mapAt(node, [])) as MapNode;
  if (spec.kind !== 'compose') return { path: [], shape, node: without(attached, ['name']) };
  return { path: [], shape, node: withDotEnv(spec, withEnvFiles(spec, withMounts(spec, attached))) };
}

function shapeOf({ kind }: Spec): Shape {
  return kind === 'compose' ? composeShape : planShape;
}

const attacherOf = memoize((spec: Spec) => attacher(spec, spec.attachments));

/** Copies a node, giving each map that points somewhere the field `content` or `files`. */
function attacher(spec: Spec, attachments: Attachment[]): (node: Node) => Node {
  if (attachments.length === 0) return (node) => node;
  const byHolder = new Map(attachments.map((attachment) => [attachment.holder, attachment]));
  const attach = memoize((node: Node): Node => {
    const attachment = byHolder.get(node);
    if (node.kind === 'list') return { ...node, items: node.items.map(attach) };
    if (node.kind === 'scalar' && !attachment) return node;
    const own =
      node.kind === 'map'
        ? entriesOf(node).map((entry) => ({ ...entry, value: attach(entry.value) }))
        : [part('path', node)];
    return mapAt(node, attachment ? [...own, contentOf(spec, attachment)] : own);
  });
  return attach;
}

function holdsOnlySecrets({ attachments }: Spec, path: string): boolean {
  return (
    attachments.some((one) => one.kind === 'secret' && one.file.path === path) || isSecretFile(posix.basename(path))
  );
}

function variablesOf(spec: Spec, file: TextFile): ShapedEntry[] {
  const shape = holdsOnlySecrets(spec, file.path) ? { ...text, secret: true } : undefined;
  return variablesIn(file).map((entry) => ({ ...entry, shape }));
}

function contentOf(spec: Spec, attachment: Attachment): ShapedEntry {
  const standIn = ({ path, digest }: AttachedFile): Node =>
    scalarAt({ source: sourceOfText(path, ''), start: 0, end: 0 }, digest);
  if (attachment.kind === 'folder') {
    const files = [...attachment.files].map(([name, file]) => part(name, standIn(file)));
    return part('files', mapAt(attachment.holder, files), map(OPAQUE));
  }
  const { path, text: file } = attachment.file;
  if (!file || holdsOnlySecrets(spec, path)) return part('content', standIn(attachment.file), OPAQUE);
  const span = { source: sourceOf(file), start: 0, end: file.text.length };
  return part('content', scalarAt(span, file.text.replaceAll('\r\n', '\n')), text);
}

const MOUNTS = ['configs', 'secrets'];

/** A compose service's configs or secrets, each with its declaration at the root. */
function mountsOf({ kind: specKind, root }: Spec, service: Node, kind: string): { item: Node; declared?: Node }[] {
  const declarations = specKind === 'compose' ? field(root, kind) : undefined;
  return itemsOf(field(service, kind)).map((item) => ({
    item,
    declared:
      declarations?.kind === 'map'
        ? declarations.entries.get(scalarText(field(item, 'source') ?? item) ?? '')?.value
        : undefined,
  }));
}

function withMounts(spec: Spec, service: MapNode): MapNode {
  if (spec.attachments.length === 0) return service;
  const withContent = ({ item, declared }: { item: Node; declared?: Node }): Node => {
    const attachment = spec.attachments.find(({ holder }) => holder === declared);
    if (!attachment) return item;
    return mapAt(item, [
      ...(item.kind === 'map' ? entriesOf(item) : [part('source', item)]),
      contentOf(spec, attachment),
    ]);
  };
  return mapAt(
    service,
    entriesOf(service).map((entry) =>
      MOUNTS.includes(entry.name) && entry.value.kind === 'list'
        ? { ...entry, value: { ...entry.value, items: mountsOf(spec, service, entry.name).map(withContent) } }
        : entry,
    ),
  );
}

/** Folds env files into `environment`, which wins over them. One that was not read stays under `env_file`. */
function withEnvFiles(spec: Spec, service: MapNode): MapNode {
  const [listed, written] = [service.entries.get('env_file'), service.entries.get('environment')];
  if (!listed) return service;
  const entries = envFileEntries(listed.value);
  const variables = entries.flatMap((entry) => {
    const file = spec.envFiles?.get(entry.start);
    return file ? [{ entry, parts: variablesOf(spec, file) }] : [];
  });
  const own = written ? entriesOf(normalForm(written.value, { spelling: 'pairs' })) : [];
  const environment = mapAt(written?.value ?? listed.value, [...variables.flatMap(({ parts }) => parts), ...own]);
  const unread = entries.filter((entry) => !variables.some((read) => read.entry === entry));
  return mapAt(service, [
    ...entriesOf(without(service, ['env_file', 'environment'])),
    { ...(written ?? listed), name: 'environment', value: environment },
    ...(unread.length > 0 ? [{ ...listed, value: { ...listed.value, kind: 'list' as const, items: unread } }] : []),
  ]);
}

/** `${NAME}` stays as written. The variables of `.env` that fill it are fields of their own, so each is masked by its name. */
function withDotEnv(spec: Spec, node: MapNode): MapNode {
  const { dotEnv } = spec;
  if (!dotEnv) return node;
  const used = new Set<string | undefined>();
  const note = (one: Node): void => {
    for (const [, name] of scalarText(one)?.matchAll(/\$\{(\w{1,200})/g) ?? []) used.add(name);
  };
  walk(node, note);
  // A variable without a value takes that of `.env`.
  const environment = field(node, 'environment');
  for (const { name, value } of environment ? entriesOf(normalForm(environment, { spelling: 'pairs' })) : [])
    if (isNull(value)) used.add(name);
  // A line of `.env` may use those above it.
  for (const { name, value } of variablesIn(dotEnv).toReversed()) if (used.has(name)) note(value);
  const variables = variablesOf(spec, dotEnv).filter(({ name }) => used.has(name));
  return mapAt(node, [...entriesOf(node), part(DOT_ENV, mapAt(node, variables), textMap)]);
}
