import type { Policy } from '../../modules/policy/policy.js';
import { readsBase, ruleOf } from '../../modules/policy/policy.js';
import type { Spec } from '../../spec/model/model.js';
import { groupBy } from '../../util/collections.js';
import { code, didYouMean, nearest } from '../../util/words.js';
import { RULES_BY_ID } from '../index.js';
import type { RuleProblem } from '../rule.js';
import type { Suppression } from './suppression-comments.js';
import { mayBeRule, suppressionsOf } from './suppression-comments.js';

function isAboutChange(id: string, policies: Policy[]): boolean {
  const rule = RULES_BY_ID.get(id);
  return (
    Boolean(rule?.compare ?? rule?.breaking) || policies.some((policy) => ruleOf(policy) === id && readsBase(policy))
  );
}

export interface Silencing {
  /** A comment for a rule about change counts only if it is one of these, or it would hide later changes too. */
  added: Suppression[];
  /** A breaking change then stays, as a notice, since only the label may accept it. */
  gatesBreaking: boolean;
  /** Those in force and those proposed. */
  policies: Policy[];
}

/** Drops the problems that a comment silences, and adds one for each comment that silences nothing. */
export function applySuppressions(
  problems: RuleProblem[],
  specs: Spec[],
  { added, gatesBreaking, policies }: Silencing,
): RuleProblem[] {
  const policyRules = policies.map(ruleOf);
  const all = suppressionsOf(specs).filter((one) => !isAboutChange(one.rule, policies) || added.includes(one));
  if (all.length === 0) return problems;
  const byRuleAndFile = groupBy(all, ({ rule, file }) => `${rule}\n${file}`);
  const used = new Set<Suppression>();
  const kept = problems.flatMap((problem): RuleProblem | [] => {
    const { rule, at } = problem;
    const matching = (byRuleAndFile.get(`${rule}\n${at.file}`) ?? []).filter((one) => covers(one, problem));
    for (const suppression of matching) used.add(suppression);
    if (matching.length === 0) return problem;
    return gatesBreaking && RULES_BY_ID.get(rule)?.breaking ? { ...problem, severity: 'notice' } : [];
  });
  // In a spec that does not parse, most rules never ran.
  const unchecked = new Set(specs.filter(({ root }) => !root).flatMap(({ files }) => files.map(({ path }) => path)));
  const unused = all.filter(
    (one) => !used.has(one) && !unchecked.has(one.file) && !mayBeIdle(one.rule) && !policyRules.includes(one.rule),
  );
  return [
    ...kept,
    ...unused.map(({ rule, file, line, column }) => ({
      rule: 'unused-suppression',
      message: whyUnused(rule, policyRules),
      at: { file, line, column },
    })),
  ];
}

export function isSilenced(problem: RuleProblem, specs: Spec[]): boolean {
  return suppressionsOf(specs).some((one) => covers(one, problem));
}

function covers({ rule, file, lines }: Suppression, { rule: id, at }: RuleProblem): boolean {
  return rule === id && file === at.file && lines.first <= at.line && at.line <= lines.last;
}

/** A comment for a rule that does not run every time is not unused when that rule is silent. */
function mayBeIdle(id: string): boolean {
  const rule = RULES_BY_ID.get(id);
  return rule !== undefined && (rule.check === undefined || id === 'unread-layer' || id === 'missing-values-file');
}

function whyUnused(rule: string, policyRules: string[]): string {
  if (rule === '') return 'This comment names no rule. Write `# scopediff-ignore RULE`.';
  if (RULES_BY_ID.has(rule)) return `Nothing on this line breaks ${code(rule)}. Remove the comment.`;
  return `${code(rule)} is not a rule.${didYouMean(nearest(rule, [...RULES_BY_ID.keys(), ...policyRules])) || ' `scopediff rules` lists them.'}`;
}

/** The suppressions that the head has and the base does not, wherever their lines have moved. */
export function addedSuppressions(head: Spec[], base: Spec[], policies: Policy[]): Suppression[] {
  // The same for one comment on both sides, wherever it has moved.
  const identityOf = ({ rule, words, targetText }: Suppression): string =>
    `${rule}\n${isAboutChange(rule, policies) ? words : targetText}`;
  const [old, current] = [suppressionsOf(base), suppressionsOf(head)];
  const earlier = groupBy(old, identityOf);
  // Of several alike, those on the same text as before are the old ones.
  const targets = new Set(old.map(({ targetText }) => targetText));
  const added = new Set(
    current
      .toSorted((a, b) => Number(targets.has(b.targetText)) - Number(targets.has(a.targetText)))
      .filter((one) => mayBeRule(one.rule) && !earlier.get(identityOf(one))?.pop()),
  );
  return current.filter((one) => added.has(one));
}
