import type { Value } from '../../../spec/scopes/values.js';
import { valueAt } from '../chart/coalesce.js';
import { CRD, hasKeepPolicy, type KubeObject } from '../render/documents.js';
import type { ObjectPair } from '../render/pairing.js';

export interface Deletion {
  object: KubeObject;
  /** Completes a sentence that starts with the object. */
  fate: string;
  advice: string;
  /** The object that takes its place. */
  heir?: KubeObject;
}

const LOST_WITH = new Map([
  ['PersistentVolumeClaim', 'the data on its disk'],
  ['Namespace', 'all that is in it'],
  [CRD, 'every object of that kind'],
]);
const KEEP = 'To keep it, first ship a version in which it has the annotation `helm.sh/resource-policy: keep`.';

/** What an upgrade does to data, given the objects that differ. */
export function deletionsIn(pairs: ObjectPair[]): Deletion[] {
  const added = pairs.flatMap(({ base, head }) => (base || !head ? [] : head));
  return pairs.flatMap(({ base: object, head: next }): Deletion | [] => {
    if (!object?.isUpgraded) return [];
    // What becomes a hook, or moves into `crds/`, leaves the release.
    const head = next?.isUpgraded ? next : undefined;
    const isKept = hasKeepPolicy(object);
    const lost = LOST_WITH.get(object.kind);
    if (!head && lost && !isKept) return { object, fate: `is deleted, and with it ${lost}`, advice: KEEP };
    const claims = claimsOf(object);
    if (claims.length === 0) return [];
    const deletes = ({ body }: KubeObject, when: string): boolean =>
      valueAt(body, ['spec', 'persistentVolumeClaimRetentionPolicy', when]) === 'Delete';
    const policy = 'Its `persistentVolumeClaimRetentionPolicy` says `Delete`.';
    if (head) {
      const [before, after] = [object, head].map(({ body }) => valueAt(body, ['spec', 'replicas']) ?? 1);
      if (claims.some((name) => !claimsOf(head).includes(name)))
        return {
          object,
          fate: 'no longer mounts the disks that it has',
          advice: 'Keep the claim and its name, or move the data.',
        };
      // A number that only a deployment knows may be any.
      const mayShrink = before !== after && !(Number(after) >= Number(before));
      const how = Number(after) < Number(before) ? 'is' : 'may be';
      return mayShrink && deletes(head, 'whenScaled')
        ? { object, fate: `${how} scaled down, and the disks of the pods that go are deleted`, advice: policy }
        : [];
    }
    if (!isKept && deletes(object, 'whenDeleted'))
      return { object, fate: 'is deleted, and with it its disks', advice: policy };
    const heirs = added.filter((one) => claimsOf(one).length > 0);
    const heir =
      heirs.find(({ source }) => source === object.source) ??
      heirs.find((one) => claimsOf(one).some((name) => claims.includes(name)));
    const advice = 'Claims go by the name and the namespace of their StatefulSet, so keep those or move the data.';
    return heir ? { object, heir, fate: 'starts on empty disks', advice } : [];
  });
}

function claimsOf({ kind, body }: KubeObject): (Value | undefined)[] {
  const templates = kind === 'StatefulSet' && valueAt(body, ['spec', 'volumeClaimTemplates']);
  return Array.isArray(templates) ? templates.map((template) => valueAt(template, ['metadata', 'name'])) : [];
}
