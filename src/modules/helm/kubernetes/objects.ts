// What the objects of one case say about installing and upgrading.

import { isDeferred } from '../../../spec/model/expressions.js';
import type { Resource } from '../../../spec/model/model.js';
import { fingerprint, type ValueMap } from '../../../spec/scopes/values.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { maskText } from '../../../spec/secrets/mask.js';
import { memoize } from '../../../util/collections.js';
import { code, codeList, looseName } from '../../../util/words.js';
import { fieldIsTrue } from '../../../yaml/nodes.js';
import type { Chart } from '../chart/chart.js';
import { valueAt } from '../chart/coalesce.js';
import { type Cluster, mayBeRemoved, minorOf, removedIn, versionOf } from '../render/cluster.js';
import { bodiesOf, type Document, type KubeObject, objectOf } from '../render/documents.js';
import type { Given } from '../render/job.js';
import { isNoisy } from '../render/noise.js';
import { apisAskedBy, templateAt } from '../render/sources.js';
import type { RenderedCase, Rendering, Side } from '../render/types.js';
import { changesBetween } from './changes.js';
import { type Claim, placeFor } from './claim.js';
import { deletionsIn } from './deletions.js';
import { refusedFields } from './immutable.js';

const suspectsIn = memoize((documents: Document[]) => documents.filter(({ text }) => mayBeRemoved(text)));

export function removedApis(
  { result, job }: Side,
  one: RenderedCase,
  resource: Resource,
  { standIns, cluster }: Rendering,
  secrets: Secrets,
): Claim[] {
  const documents = result.kind === 'rendered' ? suspectsIn(result.documents) : [];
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
      lead: `${labelOf(object, one, resource, secrets)} uses ${code(apiVersion)}`,
      tail: `. Kubernetes removed that in 1.${minor}, and \`kube-version\` is ${versionOf(cluster)}.`,
      at: placeFor(undefined, resource),
    };
  });
}

export function upgradeClaims(
  one: RenderedCase,
  resource: Resource,
  earlier: Resource | undefined,
  cluster: Cluster,
  secrets: Secrets,
): Claim[] {
  const { objects = [], edited } = one;
  // With `reuseValues` a key that is removed lives on, and under another name the resource is installed afresh.
  const isIdle =
    fieldIsTrue(resource.chart, 'runtimeConfiguration', 'reuseValues') &&
    one.base?.job.chart === one.head.job.chart &&
    edited().length === 0;
  if (isIdle || looseName(earlier?.name ?? '') !== looseName(resource.name)) return [];
  const deletions = deletionsIn(objects);
  const refused = objects.flatMap(({ base, head }): Claim[] => {
    if (!base || !head || one.base?.job.release !== one.head.job.release || isNamedAnew(head, one.head.job.chart))
      return [];
    const fields = refusedFields({ base, head, minor: minorOf(cluster) });
    if (fields.length === 0) return [];
    const changes = fields.flatMap((field) => {
      const [before, after] = [base, head].map(({ body }) => valueAt(body, field.split('.')));
      return changesBetween(before, after, true, field.split('.'));
    });
    const isOpen = changes.every(({ before, after }) =>
      [before, after].some((side) => typeof side === 'string' && isDeferred(side)),
    );
    const holdsData = head.kind === 'PersistentVolumeClaim' || deletions.some(({ object }) => object === base);
    const advice = holdsData
      ? 'Keep what it had: one that is made anew starts without its data.'
      : `Delete it ${head.kind === 'StatefulSet' ? 'with `--cascade=orphan` ' : ''}first, or keep what it had.`;
    return [
      {
        rule: 'immutable-field',
        lead: `${labelOf(head, one, resource, secrets)} changes ${codeList(fields)}`,
        tail: `, which Kubernetes refuses, so the upgrade fails${isOpen ? ' unless it comes out the same' : ''}. ${advice}`,
        at: placeFor(
          likeliest(edited(), fingerprint(changes.map(({ path, after }) => [path, after ?? null]))),
          resource,
        ),
      },
    ];
  });
  const deleted = deletions.map(({ object, heir, fate, advice }) => ({
    rule: 'data-deleted',
    lead: `${labelOf(object, one, resource, secrets)} ${heir ? `${heir.name === object.name ? 'moves to another namespace' : `becomes ${code(maskText(heir.name, one.veil(secrets).secrets))}`} and ` : ''}${fate}`,
    tail: `. ${advice}`,
    at: placeFor(
      likeliest(edited(), fingerprint([heir?.name ?? '', object.source, 'persistence', 'replicas'])),
      resource,
    ),
  }));
  return [...refused, ...deleted];
}

/** A Job is often given a new name on each upgrade, just so that it need not be updated. */
function isNamedAnew({ kind, name, source }: KubeObject, chart: Chart): boolean {
  const { text = '' } = templateAt(chart, source);
  return isNoisy(name) || (/^(Job|Pod)$/.test(kind) && /\bname:.*\{\{.*(\.Revision|\bnow)\b/.test(text));
}

function labelOf({ kind, name }: KubeObject, { veil }: RenderedCase, resource: Resource, secrets: Secrets): string {
  return `The ${/^[A-Z][A-Za-z]*$/.test(kind) ? kind : code(kind)} ${code(maskText(name, veil(secrets).secrets))} of ${code(resource.name)}`;
}

/** The edit whose value, or else one of whose keys, turns up in a description of what happened. */
function likeliest(edited: Given[], happening: string): Given | undefined {
  const text = happening.toLowerCase();
  const score = ({ path, value }: Given): number =>
    2 * Number(typeof value === 'string' && value !== '' && text.includes(value.toLowerCase())) +
    Number(path.some((key) => key !== 'enabled' && text.includes(key.toLowerCase().slice(0, 7))));
  return edited.toSorted((a, b) => score(b) - score(a))[0];
}
