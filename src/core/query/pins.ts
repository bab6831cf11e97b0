import { CLOUDS } from '../../spec/model/clouds.js';
import { CLOUD, REGION } from '../../spec/model/dimensions.js';
import type { Resource, Spec } from '../../spec/model/model.js';
import { correctCloudTypo, getDimensionParameter, inferMatrix, type MatrixSetting } from '../../spec/scopes/matrix.js';
import type { Scope } from '../../spec/scopes/scopes.js';
import { UsageError } from '../../util/errors.js';
import { code, didYouMean, findClosestName, formatCodeList } from '../../util/words.js';

/** Throws if `--cloud` or `--scope` has a typo, which would otherwise give a plausible result for the wrong scope. */
export function validatePins(pins: Scope, resources: [Spec, Resource][], matrix: MatrixSetting | undefined): void {
  const cloud = correctCloudTypo(pins.get(CLOUD) ?? 'aws');
  if (cloud)
    throw new UsageError(
      `${code(pins.get(CLOUD) ?? '')} is not one of the clouds ${formatCodeList(CLOUDS)}.${didYouMean(cloud)}`,
    );
  if (resources.length === 0 || pins.size === 0) return;
  const tested = resources.flatMap(([spec, resource]) => [...inferMatrix([{ spec, resource }], matrix).others.keys()]);
  const declared = resources.flatMap(([, { service }]) => [...service.parameters.keys()].map((key) => `var.${key}`));
  const known = new Set([CLOUD, REGION, ...tested, ...declared]);
  for (const name of pins.keys()) {
    // A value that only a deployment knows can be given too, to see it filled in.
    if (known.has(name) || /^(sys|out|secret)\.|^[\w-]+\.(out|sys|var)\./.test(name)) continue;
    const intended = resources.some(([, resource]) => getDimensionParameter(resource, `var.${name}`))
      ? `var.${name}`
      : findClosestName(name, known);
    throw new UsageError(
      `${code(name)} is not a dimension.${didYouMean(intended) || ` There are ${formatCodeList(known)}.`}`,
    );
  }
}
