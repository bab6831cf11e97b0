import type { Caveats } from '../../../diff/types.js';
import { latest, sidesOf } from '../../../spec/load/pairs.js';
import { valueAt } from '../chart/coalesce.js';
import type { KubeObject } from '../render/documents.js';
import { unlistedApis } from '../render/job.js';
import { isNoisy } from '../render/noise.js';
import type { Rendering } from '../render/types.js';
import { restartsPods } from './changes.js';

/** The platform's clusters do not have these APIs. */
const UNLIKELY_API = /k8s\.io\/v\d+beta|openshift/;

/** Finds the reasons why a real deployment may differ from the rendered diff. */
export function findRenderCaveats({ cases, standIns }: Rendering): Caveats {
  const noisy = cases.flatMap(({ unseen }) => unseen?.noisy ?? []);
  const hasNoisyPods = (object: KubeObject): boolean =>
    restartsPods(object, { kind: 'changed', path: ['spec', 'template'] }) &&
    isNoisy(valueAt(object.body, ['spec', 'template']));
  const addsOrRemovesNumbered = cases.some(({ objects }) =>
    objects?.some((pair) => sidesOf(pair).length === 1 && /-\d+(-|$)/.test(latest(pair).name)),
  );
  return {
    apis: cases[0]
      ? unlistedApis(cases[0].head.job).filter((api) => /\..*\//.test(api) && !UNLIKELY_API.test(api))
      : [],
    noise: noisy.some(hasNoisyPods) ? 'pods' : noisy.length > 0 ? 'values' : undefined,
    isInstallOnly: cases.some(({ unseen }) => unseen?.isInstallOnly),
    hasAssumedNumber: addsOrRemovesNumbered && standIns.hasNumbers(),
  };
}
