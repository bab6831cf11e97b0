// Validates the resources and scopes that a policy names. A typo in one would silently leave something unchecked.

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
import { appliesToResource } from './scopes.js';
import { readsValues, serviceAsResource } from './subjects.js';

/** Reports that a policy applies to nothing, or else each name in it that looks like a typo. */
export function validatePolicyNames(policy: CompiledPolicy, specs: Spec[], matrix?: MatrixSetting): ReadProblem[] {
  // A spec that does not parse may have any name.
  if (!specs.every(listsAllServices)) return [];
  const all = specs.flatMap((spec) =>
    readsValues(policy)
      ? spec.resources.map((resource) => ({ spec, resource }))
      : spec.services.map((service) => serviceAsResource(spec, service)),
  );
  const subjectKind = readsValues(policy) ? 'resource with Helm values' : 'service';
  const warning = (message: string): ReadProblem => ({ rule: unmatchedSetting.id, message, at: policy.at });
  const names = unique(all.map(({ resource }) => resource.name));
  const typos: ReadProblem[] = [];
  for (const glob of policy.resources.filter((pattern) => !pattern.startsWith('!'))) {
    const advice = (): string =>
      didYouMean(nearest(glob, names)) || ` The specs have ${codeList(names, 'and', 4) || 'none'}.`;
    if (!names.some(globMatcher([glob]))) typos.push(warning(`No ${subjectKind} fits ${code(glob)}.${advice()}`));
  }
  const compared = [...policy.program.dimensions].flatMap(([dimension, { literals }]) =>
    literals.map((value) => ({
      dimension,
      value,
      at: placeInScalar(policy.assertSpan, policy.assert, policy.assert.indexOf(value)),
    })),
  );
  for (const choice of [...policy.scope, ...compared]) {
    const cloud = choice.dimension === CLOUD && misspeltCloud(choice.value);
    const problem = doubtAbout(choice, specs, parameterKeyOf(choice.dimension) === undefined);
    if (cloud) typos.push({ ...warning(`${code(choice.value)} is not a cloud.${didYouMean(cloud)}`), at: choice.at });
    else if (problem)
      typos.push({ ...problem, rule: (problem.kind === 'invalid' ? invalidSettings : unmatchedSetting).id });
  }

  const selects = globMatcher(policy.resources);
  const selected = all.filter(({ resource }) => selects(resource.name));
  if (selected.some((side) => unlessPastLimit(() => appliesToResource(policy, side, matrix)) ?? true)) return typos;
  const reason =
    typos[0]?.message ??
    (selected.length > 0 ? `No ${subjectKind} is deployed in its \`scope\`.` : `It is left with no ${subjectKind}.`);
  return [warning(`The policy ${code(policy.id)} applies to nothing, so it guards nothing. ${reason}`)];
}
