// Builds the root field of a service or of the Plan, with the files that it refers to inlined.

import { memoize } from '../../util/collections.js';
import { getEntries, getItems, type MapNode, type Node } from '../../yaml/nodes.js';
import type { Service, Spec } from '../model/model.js';
import { composeShape } from '../schema/compose.js';
import { planShape } from '../schema/plan.js';
import type { Shape } from '../schema/shape.js';
import { resolveFieldName } from '../schema/validate.js';
import { attachToRoot, getSpecAttacher, inlineMounts } from './attachments.js';
import { inlineDotEnv, inlineEnvFiles } from './environment.js';
import type { Field } from './field.js';
import { createMapNode, omitEntries } from './synthetic-nodes.js';

/** Returns the Plan-level fields: every top-level key except `services` and those that only hold anchors. */
export const getPlanFields = memoize((spec: Spec): Field => {
  const shape = getRootShape(spec);
  const root = (spec.resolved ?? spec.root) as MapNode;
  const holdsAnchors = (node: Node): boolean =>
    spec.links?.anchors.has(node) ||
    (node.kind !== 'scalar' && [...getItems(node), ...getEntries(node).map(({ value }) => value)].some(holdsAnchors));
  const entries = getEntries(omitEntries(root, ['services'])).filter(
    ({ name, value }) => resolveFieldName(shape, name) !== undefined || !holdsAnchors(value),
  );
  return {
    path: [],
    shape,
    node: inlineDotEnv(spec, attachToRoot(spec, createMapNode(root, entries)), true),
  };
});

export function getServiceFields(spec: Spec, { name, node }: Service): Field {
  const services = getRootShape(spec).fields?.services as Shape;
  const shape = (services.items ?? services.values) as Shape;
  const attached = getSpecAttacher(spec)(node.kind === 'map' ? node : createMapNode(node, [])) as MapNode;
  if (spec.kind !== 'compose') return { path: [], shape, node: omitEntries(attached, ['name']) };
  return { path: [], shape, node: inlineDotEnv(spec, inlineEnvFiles(spec, name, inlineMounts(spec, attached))) };
}

function getRootShape({ kind }: Spec): Shape {
  return kind === 'compose' ? composeShape : planShape;
}
