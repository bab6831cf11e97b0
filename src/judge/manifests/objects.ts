// What the objects of one case say about installing and upgrading.

import { valueAt } from '../../chart/coalesce.js';
import { changesBetween } from '../../compare/manifests/changes.js';
import type { RenderedCase, Rendering, Side } from '../../compare/manifests/types.js';
import { type Cluster, mayBeRemoved, minorOf, removedIn, versionOf } from '../../helm/cluster.js';
import { bodiesOf, type KubeObject, objectOf } from '../../helm/documents.js';
import type { Given } from '../../helm/job.js';
import { apisAskedBy } from '../../helm/sources.js';
import { fingerprint, type ValueMap } from '../../render/values.js';
import { maskText } from '../../secrets/mask.js';
import type { Resource } from '../../spec/model.js';
import { code, codeList } from '../../words.js';
import { type Claim, placeFor } from './claim.js';
import { deletionsIn } from './deletions.js';
import { refusedFields } from './immutable.js';

export function removedApis(
  { result, job }: Side,
  one: RenderedCase,
  resource: Resource,
  { standIns, cluster }: Rendering,
): Claim[] {
  const documents = result.kind === 'rendered' ? result.documents.filter(({ text }) => mayBeRemoved(text)) : [];
  const objects = documents.flatMap((document) =>
    bodiesOf(document).map((body) => objectOf(standIns.restore(body) as ValueMap, '', '')),
  );
  return objects.flatMap((object) => {
    const { apiVersion, kind } = object;
    const minor = removedIn(apiVersion, kind);
    // Helm claims to have old APIs that a real cluster would deny, so a chart that asks is not at fault.
    if (minor === undefined || minor > minorOf(cluster) || apisAskedBy(job.chart).includes(apiVersion)) return [];
    return {
      rule: 'removed-api',
      lead: `${labelOf(object, one, resource)} uses ${code(apiVersion)}`,
      tail: `. Kubernetes removed that in 1.${minor}, and \`kube-version\` is ${versionOf(cluster)}.`,
      at: placeFor(undefined, resource),
    };
  });
}

export function upgradeClaims(one: RenderedCase, resource: Resource, cluster: Cluster): Claim[] {
  const { objects = [], edited } = one;
  const refused = objects.flatMap(({ base, head }): Claim[] => {
    const fields = base && head ? refusedFields({ base, head, minor: minorOf(cluster) }) : [];
    if (!base || !head || fields.length === 0 || one.base?.job.release !== one.head.job.release) return [];
    const changes = fields.flatMap((field) => {
      const [before, after] = [base, head].map(({ body }) => valueAt(body, field.split('.')));
      return changesBetween(before, after, true, field.split('.'));
    });
    const advice =
      head.kind === 'StatefulSet'
        ? 'Delete it with `--cascade=orphan` first, or keep what it had.'
        : 'Delete it first, or keep what it had.';
    return [
      {
        rule: 'immutable-field',
        lead: `${labelOf(head, one, resource)} changes ${codeList(fields)}`,
        tail: `, which Kubernetes refuses, so the upgrade fails. ${advice}`,
        at: placeFor(
          likeliest(edited(), fingerprint(changes.map(({ path, after }) => [path, after ?? null]))),
          resource,
        ),
      },
    ];
  });
  const deleted = deletionsIn(objects).map(({ object, heir, fate, advice }) => ({
    rule: 'data-deleted',
    lead: `${labelOf(object, one, resource)} ${heir ? `${heir.name === object.name ? 'moves to another namespace' : `becomes ${code(maskText(heir.name, one.veil().secrets))}`} and ` : ''}${fate}`,
    tail: `. ${advice}`,
    at: placeFor(
      likeliest(edited(), fingerprint([heir?.name ?? '', object.source, 'persistence', 'replicas'])),
      resource,
    ),
  }));
  return [...refused, ...deleted];
}

function labelOf({ kind, name }: KubeObject, { veil }: RenderedCase, resource: Resource): string {
  return `The ${/^[A-Z][A-Za-z]*$/.test(kind) ? kind : code(kind)} ${code(maskText(name, veil().secrets))} of ${code(resource.name)}`;
}

/** The edit whose value, or else one of whose keys, turns up in a description of what happened. */
function likeliest(edited: Given[], happening: string): Given | undefined {
  const text = happening.toLowerCase();
  const score = ({ path, value }: Given): number =>
    2 * Number(typeof value === 'string' && value !== '' && text.includes(value.toLowerCase())) +
    Number(path.some((key) => key !== 'enabled' && text.includes(key.toLowerCase().slice(0, 7))));
  return edited.toSorted((a, b) => score(b) - score(a))[0];
}
