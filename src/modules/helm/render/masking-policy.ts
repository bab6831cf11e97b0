import { type Pair, sidesOf } from '../../../spec/load/pairs.js';
import { fingerprint, type ValueMap } from '../../../spec/scopes/values.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { maskOptions, maskValue } from '../../../spec/secrets/mask.js';
import type { Release } from './job.js';
import { secretsIn, type Veil, withTexts } from './masking.js';
import type { StandIns } from './placeholders.js';
import { digestOf } from './sources.js';

/** What the values of both sides say about masking their objects. */
export function veilOf(releases: Pair<Release>, isConfidential: boolean, standIns: StandIns, secrets: Secrets): Veil {
  const sides = sidesOf(releases).map(({ job, given }) => {
    const values = standIns.restore(job.values) as ValueMap;
    const { everything, literals = [] } = maskOptions(...given.map(({ leaf }) => leaf));
    const remote = given.filter(({ leaf }) => leaf.layer.remote?.confidential).map(({ value }) => value);
    return {
      isTotal: everything,
      texts: [
        ...secretsIn(values, job.chart, secrets, literals),
        ...remote.filter((value) => typeof value === 'string'),
      ],
      inTheOpen: fingerprint([
        digestOf(job.chart),
        job.release,
        job.namespace,
        job.flags,
        maskValue(values, [], secrets, { literals }),
      ]),
    };
  });
  const [first, second] = sides;
  return {
    secrets: withTexts(
      secrets,
      sides.flatMap(({ texts }) => texts),
    ),
    isTotal: isConfidential || sides.some(({ isTotal }) => isTotal),
    coversChanges: first?.inTheOpen === second?.inTheOpen,
  };
}
