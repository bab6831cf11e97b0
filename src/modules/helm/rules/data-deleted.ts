import { code } from '../../../util/words.js';
import type { ModuleRule } from '../../module.js';
import type { HelmTarget } from '../facts.js';
import { formatObjectOfResource, formatScopedMessage } from './shared/manifests.js';

export const dataDeleted: ModuleRule<HelmTarget> = {
  id: 'data-deleted',
  severity: 'warning',
  breaking: true,
  summary: 'The upgrade deletes a claim, a namespace or a CRD, or starts a StatefulSet on empty disks.',
  reason: 'Helm deletes what leaves the manifest, and takes a new name for a new object.',
  *check({ resource, manifests }) {
    if (!manifests) return;
    for (const deletion of manifests.deletions) {
      const { object, successor, effect, advice, at } = deletion;
      const replacement =
        successor?.name === undefined ? 'moves to another namespace' : `becomes ${code(successor.name)}`;
      const lead = `${formatObjectOfResource(object, resource)} ${successor ? `${replacement} and ` : ''}${effect}`;
      yield { ...formatScopedMessage(lead, `. ${advice}`, deletion, manifests), at };
    }
  },
};
