// Matches the rendered objects of the base with those of the head.

import { canonicalize, type ValueMap } from '../../../spec/scopes/values.js';
import type { TextRange } from '../../../spec/secrets/ranges.js';
import { groupBy } from '../../../util/collections.js';
import {
  type KubeObject,
  parseObjectBodies,
  type RenderedDocument,
  toComparableBody,
  toKubeObject,
} from './documents.js';
import { isNoisy, normalizePair, stablePart } from './noise.js';
import type { Placeholders } from './placeholders.js';

/** One side's output, and any further renders of the same job. */
export interface SideRenders {
  namespace: string;
  rounds: RenderedDocument[][];
}

export interface ObjectPair {
  base?: KubeObject;
  head?: KubeObject;
  traces?: SecretTraces;
}

/** The ranges that were made from a secret, by the path and the text of a value. */
export type SecretTraces = Map<string, TextRange[]>;

export interface RenderDiff {
  pairs: ObjectPair[];
  /** The objects with generated values, which may hide a change. */
  noisy: KubeObject[];
  /** The chart behaves differently on an upgrade, and the upgrade could not be rendered. */
  isInstallOnly?: boolean;
}

/** An object, with its body in each round of rendering. */
interface ObjectVariants {
  object: KubeObject;
  variants: ValueMap[];
}

/** Finds the objects that differ between two sides, with noise removed and placeholders restored to expressions. */
export function findDifferingObjects(
  base: SideRenders,
  head: SideRenders,
  placeholders: Placeholders,
): RenderDiff & { mayBeNoise: boolean } {
  const namespaceChanged = base.namespace !== head.namespace;
  const [baseObjects, headObjects] = [
    collectVariants(base, namespaceChanged ? undefined : head),
    collectVariants(head, namespaceChanged ? undefined : base),
  ];
  const unmatched = groupBy(baseObjects, ({ object }) => object.id);
  const restoreObject = ({ object }: ObjectVariants, body: unknown, { namespace }: SideRenders): KubeObject =>
    toKubeObject(
      placeholders.restore(body as ValueMap) as ValueMap,
      object.source,
      placeholders.restoreText(namespace),
    );
  let mayBeNoise = false;
  const noisy: KubeObject[] = [];
  const pairs = headObjects.flatMap((headObject): ObjectPair[] => {
    const baseObject = unmatched.get(headObject.object.id)?.shift();
    if (!baseObject) return [{ head: restoreObject(headObject, headObject.object.body, head) }];
    const normalized = normalizePair(baseObject.variants, headObject.variants);
    mayBeNoise ||= normalized.mayBeNoise;
    if (isNoisy(normalized.head)) noisy.push(restoreObject(headObject, normalized.head, head));
    // An object that moves into `crds/` leaves the release, even if its body is unchanged.
    if (
      canonicalize(normalized.base) === canonicalize(normalized.head) &&
      baseObject.object.isUpgraded === headObject.object.isUpgraded
    )
      return [];
    return [
      {
        base: restoreObject(baseObject, normalized.base, base),
        head: restoreObject(headObject, normalized.head, head),
      },
    ];
  });
  const removed = [...unmatched.values()]
    .flat()
    .map((leftover) => ({ base: restoreObject(leftover, leftover.object.body, base) }));
  return { pairs: [...pairs, ...removed], noisy, mayBeNoise };
}

/** Collects the objects of each document that the other side does not have verbatim. */
function collectVariants(
  { namespace, rounds: [first = [], ...others] }: SideRenders,
  other?: SideRenders,
): ObjectVariants[] {
  const shared = new Set(other?.rounds[0]);
  const getId = (body: ValueMap): string => toKubeObject(body, '', namespace).id;
  const firstRound = new Set(first);
  const repeats = others.map((documents) => ({
    documents,
    has: new Set(documents),
    byId: groupBy(documents.filter((document) => !firstRound.has(document)).flatMap(parseObjectBodies), getId),
  }));
  return first.flatMap((document, position) =>
    (shared.has(document) ? [] : parseObjectBodies(document)).map((body, index) => {
      // If the name itself is generated, the object is matched by its position.
      const laterBodies = repeats.map(({ documents, has, byId }) =>
        has.has(document)
          ? body
          : (byId.get(getId(body))?.shift() ?? parseObjectBodies(documents[position] ?? document)[index] ?? body),
      );
      const variants = [body, ...laterBodies].map(toComparableBody);
      return { object: toKubeObject(stablePart(variants) as ValueMap, document.source, namespace), variants };
    }),
  );
}
