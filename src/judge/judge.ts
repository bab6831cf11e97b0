import type { ComparedSpec } from '../compare/compare.js';
import type { Renderings } from '../compare/manifests/types.js';
import type { Loaded } from '../load/load.js';
import { hasCharts } from '../load/pairs.js';
import type { Policy } from '../policy/policy.js';
import type { Narrowing } from '../render/scopes.js';
import type { Finding, RuleProblem, Severities } from '../rules/rule.js';
import type { Spec } from '../spec/model.js';
import type { Place, ReadProblem } from '../yaml/places.js';
import { checkChange, checkSpec, distinct, toFindings } from './findings.js';
import { markNew } from './novelty.js';
import { withoutRepeats } from './repeats.js';
import { withAgreedFixes } from './shared-fixes.js';
import { addedSuppressions, applySuppressions } from './suppressions.js';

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
    ? (await import('./charts/check.js')).judgeCharts(resources, narrowing, secrets)
    : undefined;
  const ofManifests = renderings && (await import('./manifests/check.js')).judgeManifests(renderings);
  const ofPolicies =
    loaded.policies && (await import('./policies/check.js')).judgePolicies(loaded.policies, narrowing, secrets);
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
