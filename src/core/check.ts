import type { ComparedSpec } from '../diff/diff.js';
import type { Renderings } from '../modules/helm/render/types.js';
import { withoutRepeats } from '../modules/helm/rules/repeats.js';
import type { Policy } from '../modules/policy/policy.js';
import { markNew } from '../rules/engine/baseline.js';
import { checkChange, checkSpec, distinct, toFindings } from '../rules/engine/findings.js';
import { withAgreedFixes } from '../rules/engine/shared-fixes.js';
import { addedSuppressions, applySuppressions } from '../rules/engine/suppressions.js';
import type { Finding, RuleProblem, Severities } from '../rules/rule.js';
import type { Loaded } from '../spec/load/load.js';
import { hasCharts } from '../spec/load/pairs.js';
import type { Spec } from '../spec/model/model.js';
import type { Narrowing } from '../spec/scopes/scopes.js';
import type { Place, ReadProblem } from '../yaml/places.js';

export interface Case extends Narrowing {
  loaded: Loaded;
  /** Absent to validate without a base. */
  compared?: ComparedSpec[];
  renderings?: Renderings;
  /** Raised before the review, such as mistakes in the settings. */
  problems: ReadProblem[];
  severities: Severities;
  gatesBreaking: boolean;
  /** Those in force and those proposed, which a comment may name. */
  policies: Policy[];
}

export interface Judgement {
  findings: Finding[];
  /** Those that the change adds. */
  suppressions: ({ rule: string } & Place)[];
}

/** The third step: the findings of the head, each marked as new or not where there is a base. */
export async function judge({
  loaded,
  compared,
  renderings,
  problems,
  severities,
  gatesBreaking,
  policies,
  ...narrowing
}: Case): Promise<Judgement> {
  const { pairs, secrets } = loaded;
  const [specs, earlier] = [pairs.flatMap(({ head }) => head ?? []), pairs.flatMap(({ base }) => base ?? [])];
  const resources = pairs.flatMap((pair) => pair.resources);
  const ofCharts = hasCharts(pairs)
    ? (await import('../modules/helm/values/check.js')).judgeCharts(resources, narrowing, secrets)
    : undefined;
  const ofManifests = renderings && (await import('../modules/helm/kubernetes/check.js')).judgeManifests(renderings);
  const ofPolicies =
    loaded.policies && (await import('../modules/policy/check.js')).judgePolicies(loaded.policies, narrowing, secrets);
  const ofStages = (side: 'base' | 'head'): RuleProblem[] => [
    ...withoutRepeats(ofCharts?.[side] ?? [], ofManifests?.[side] ?? []),
    ...(ofPolicies?.[side] ?? []),
  ];
  const added = compared ? addedSuppressions(specs, earlier, policies) : [];
  const problemsOf = (side: Spec[], more: RuleProblem[]): RuleProblem[] =>
    distinct(
      applySuppressions([...withAgreedFixes(side, checkSpec, loaded.isReadByOthers), ...more], side, {
        added,
        gatesBreaking,
        policies,
      }),
    );

  let found = problemsOf(specs, [
    ...problems,
    ...loaded.problems,
    ...(compared?.flatMap(checkChange) ?? []),
    ...ofStages('head'),
  ]);
  if (compared && found.length > 0) {
    const renames = new Map(pairs.flatMap(({ base, head }) => (base && head ? [[base.file, head.file] as const] : [])));
    found = markNew(
      { problems: found, specs },
      { problems: problemsOf(earlier, ofStages('base')), specs: earlier },
      renames,
    );
  }
  return {
    findings: toFindings(found, severities),
    suppressions: added.map(({ rule, file, line, column }) => ({ rule, file, line, column })),
  };
}
