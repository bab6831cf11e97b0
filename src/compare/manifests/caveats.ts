import { valueAt } from '../../chart/coalesce.js';
import type { KubeObject } from '../../helm/documents.js';
import { unlistedApis } from '../../helm/job.js';
import { isNoisy } from '../../helm/noise.js';
import { latest, sidesOf } from '../../load/pairs.js';
import type { Caveats } from '../types.js';
import { restartsPods } from './changes.js';
import type { Rendering } from './types.js';

/** No cluster of the platform has these. */
const UNLIKELY_API = /k8s\.io\/v\d+beta|openshift/;

export function caveatsOf({ cases, standIns }: Rendering): Caveats {
  const noisy = cases.flatMap((one) => one.unseen?.noisy ?? []);
  const isInPods = (object: KubeObject): boolean =>
    restartsPods(object, { kind: 'changed', path: ['spec', 'template'] }) &&
    isNoisy(valueAt(object.body, ['spec', 'template']));
  const comesOrGoes = cases.some(({ objects }) =>
    objects?.some((pair) => sidesOf(pair).length === 1 && /-\d+(-|$)/.test(latest(pair).name)),
  );
  return {
    apis: cases[0]
      ? unlistedApis(cases[0].head.job).filter((api) => /\..*\//.test(api) && !UNLIKELY_API.test(api))
      : [],
    noise: noisy.some(isInPods) ? 'pods' : noisy.length > 0 ? 'values' : undefined,
    isInstallOnly: cases.some(({ unseen }) => unseen?.isInstallOnly),
    hasAssumedNumber: comesOrGoes && standIns.hasNumbers(),
  };
}
