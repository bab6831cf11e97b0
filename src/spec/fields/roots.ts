// Builds the root field of a service or of the Plan, with the files that it refers to inlined.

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
import { getEnvFileEntries } from '../model/compose-files.js';
import { parseEnvFile } from '../model/env-file.js';
import type { Service, Spec } from '../model/model.js';
import { composeShape } from '../schema/compose.js';
import { planShape } from '../schema/plan.js';
import { type Shape, string, stringMap } from '../schema/shape.js';
import { resolveFieldName } from '../schema/validate.js';
import { attachToRoot, getSpecAttacher, holdsOnlySecrets, inlineMounts } from './attachments.js';
import type { Field } from './field.js';
import { normalizeNode } from './normalize.js';
import { createEntry, createMapNode, omitEntries, type ShapedEntry } from './synthetic-nodes.js';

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
  return {
    path: [],
    shape,
    node: inlineDotEnv(spec, attachToRoot(spec, createMapNode(root, entries))),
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

function getVariableEntries(spec: Spec, file: TextFile): ShapedEntry[] {
  const shape = holdsOnlySecrets(spec, file.path) ? { ...string, secret: true } : undefined;
  return parseEnvFile(file).map((entry) => ({ ...entry, shape }));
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
