import { valueAt } from '../../chart/coalesce.js';
import { CRD, type KubeObject } from '../../helm/documents.js';
import type { ObjectPair } from '../../helm/pairing.js';
import type { Value } from '../../render/values.js';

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
const KEEP = 'To keep it, first release it with the annotation `helm.sh/resource-policy: keep`.';

/** What an upgrade does to data, given the objects that differ. */
export function deletionsIn(pairs: ObjectPair[]): Deletion[] {
  const added = pairs.flatMap(({ base, head }) => (base || !head ? [] : head));
  return pairs.flatMap(({ base: object, head }): Deletion | [] => {
    if (!object?.isUpgraded) return [];
    // Helm reads this from the live object, so only the base's counts.
    const isKept = valueAt(object.body, ['metadata', 'annotations', 'helm.sh/resource-policy']) === 'keep';
    const lost = LOST_WITH.get(object.kind);
    if (!head && lost && !isKept) return { object, fate: `is deleted, and with it ${lost}`, advice: KEEP };
    const claims = claimsOf(object);
    if (claims.length === 0) return [];
    const deletes = ({ body }: KubeObject, when: string): boolean =>
      valueAt(body, ['spec', 'persistentVolumeClaimRetentionPolicy', when]) === 'Delete';
    const policy = 'Its `persistentVolumeClaimRetentionPolicy` says `Delete`.';
    if (head) {
      const [before, after] = [object, head].map(({ body }) => Number(valueAt(body, ['spec', 'replicas']) ?? 1)) as [
        number,
        number,
      ];
      return after < before && deletes(head, 'whenScaled')
        ? { object, fate: 'is scaled down, and the disks of the pods that go are deleted', advice: policy }
        : [];
    }
    if (!isKept && deletes(object, 'whenDeleted'))
      return { object, fate: 'is deleted, and with it its disks', advice: policy };
    const heirs = added.filter((one) => claimsOf(one).length > 0);
    const heir =
      heirs.find(({ source }) => source === object.source) ??
      heirs.find((one) => claimsOf(one).some((name) => claims.includes(name)));
    const advice = 'Claims are named after their StatefulSet, so keep the old name or move the data.';
    return heir ? { object, heir, fate: 'starts on empty disks', advice } : [];
  });
}

function claimsOf({ kind, body }: KubeObject): (Value | undefined)[] {
  const templates = kind === 'StatefulSet' && valueAt(body, ['spec', 'volumeClaimTemplates']);
  return Array.isArray(templates) ? templates.map((template) => valueAt(template, ['metadata', 'name'])) : [];
}
