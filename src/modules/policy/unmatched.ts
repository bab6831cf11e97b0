// A slip in what a policy names would leave something unguarded, in silence.

import { invalidSettings } from '../../rules/invalid-settings.js';
import { doubtAbout } from '../../rules/shared/choices.js';
import { unmatchedSetting } from '../../rules/unmatched-setting.js';
import { globMatcher } from '../../spec/load/globs.js';
import { listsAllServices } from '../../spec/model/build.js';
import { CLOUD, parameterKeyOf } from '../../spec/model/dimensions.js';
import type { Spec } from '../../spec/model/model.js';
import type { MatrixSetting } from '../../spec/scopes/matrix.js';
import { misspeltCloud } from '../../spec/scopes/matrix.js';
import { unique } from '../../util/collections.js';
import { unlessPastLimit } from '../../util/limits.js';
import { code, codeList, didYouMean, nearest } from '../../util/words.js';
import type { ReadProblem } from '../../yaml/places.js';
import { placeInScalar } from '../../yaml/places.js';
import type { CompiledPolicy } from './scopes.js';
import { appliesIn } from './scopes.js';
import { readsValues, wholeService } from './subjects.js';

/** That a policy applies to nothing, or else each name in it that looks like a slip. */
export function doubtsAbout(policy: CompiledPolicy, specs: Spec[], matrix?: MatrixSetting): ReadProblem[] {
  // What a spec that does not parse would offer is not known.
  if (!specs.every(listsAllServices)) return [];
  const all = specs.flatMap((spec) =>
    readsValues(policy)
      ? spec.resources.map((resource) => ({ spec, resource }))
      : spec.services.map((service) => wholeService(spec, service)),
  );
  const what = readsValues(policy) ? 'resource with Helm values' : 'service';
  const warning = (message: string): ReadProblem => ({ rule: unmatchedSetting.id, message, at: policy.at });
  const names = unique(all.map(({ resource }) => resource.name));
  const slips: ReadProblem[] = [];
  for (const glob of policy.resources.filter((one) => !one.startsWith('!'))) {
    const advice = (): string =>
      didYouMean(nearest(glob, names)) || ` The specs have ${codeList(names, 'and', 4) || 'none'}.`;
    if (!names.some(globMatcher([glob]))) slips.push(warning(`No ${what} fits ${code(glob)}.${advice()}`));
  }
  const compared = [...policy.program.dimensions].flatMap(([dimension, { literals }]) =>
    literals.map((value) => ({
      dimension,
      value,
      at: placeInScalar(policy.written, policy.assert, policy.assert.indexOf(value)),
    })),
  );
  for (const choice of [...policy.scope, ...compared]) {
    const cloud = choice.dimension === CLOUD && misspeltCloud(choice.value);
    const doubt = doubtAbout(choice, specs, parameterKeyOf(choice.dimension) === undefined);
    if (cloud) slips.push({ ...warning(`${code(choice.value)} is not a cloud.${didYouMean(cloud)}`), at: choice.at });
    else if (doubt) slips.push({ ...doubt, rule: (doubt.kind === 'invalid' ? invalidSettings : unmatchedSetting).id });
  }

  const selects = globMatcher(policy.resources);
  const selected = all.filter(({ resource }) => selects(resource.name));
  if (selected.some((version) => unlessPastLimit(() => appliesIn(policy, version, matrix)) ?? true)) return slips;
  const why =
    slips[0]?.message ??
    (selected.length > 0 ? `No ${what} is deployed in its \`scope\`.` : `It is left with no ${what}.`);
  return [warning(`The policy ${code(policy.id)} applies to nothing, so it guards nothing. ${why}`)];
}
