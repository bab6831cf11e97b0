import type { Caveats } from '../../../diff/types.js';
import { latest, sidesOf } from '../../../spec/load/pairs.js';
import { valueAt } from '../chart/coalesce.js';
import type { KubeObject } from '../render/documents.js';
import { unlistedApis } from '../render/job.js';
import { isNoisy } from '../render/noise.js';
import type { Rendering } from '../render/types.js';
import { restartsPods } from './changes.js';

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
