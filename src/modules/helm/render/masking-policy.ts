import { listSides, type Pair } from '../../../spec/load/pairs.js';
import { canonicalize, type ValueMap } from '../../../spec/scopes/values.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { getMaskOptions, maskValue } from '../../../spec/secrets/mask.js';
import { getChartDigest } from '../chart/chart-text.js';
import type { HelmRelease } from './job.js';
import { extendSecrets, findSecretTexts, type MaskingPolicy } from './masking.js';
import type { Placeholders } from './placeholders.js';

/** Decides from the values of both sides what to mask in their rendered objects. */
export function buildMaskingPolicy(
  releases: Pair<HelmRelease>,
  isConfidential: boolean,
  placeholders: Placeholders,
  secrets: Secrets,
): MaskingPolicy {
  const sides = listSides(releases).map(({ job, inputs }) => {
    const values = placeholders.restore(job.values) as ValueMap;
    const { everything, literals = [] } = getMaskOptions(...inputs.map(({ leaf }) => leaf));
    const remote = inputs.filter(({ leaf }) => leaf.layer.remote?.confidential).map(({ value }) => value);
    return {
      masksAll: everything,
      texts: [
        ...findSecretTexts(values, job.chart, secrets, literals),
        ...remote.filter((value) => typeof value === 'string'),
      ],
      unmaskedInput: canonicalize([
        getChartDigest(job.chart),
        job.release,
        job.namespace,
        job.flags,
        maskValue(values, [], secrets, { literals }),
      ]),
    };
  });
  const [first, second] = sides;
  return {
    secrets: extendSecrets(
      secrets,
      sides.flatMap(({ texts }) => texts),
    ),
    masksAll: isConfidential || sides.some(({ masksAll }) => masksAll),
    masksChanges: first?.unmaskedInput === second?.unmaskedInput,
  };
}
