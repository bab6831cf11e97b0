import type { Spec } from '../../spec/model/model.js';
import { groupBy } from '../../util/collections.js';
import { SPEC_RULES, SPEC_RULES_BY_ID } from '../index.js';
import type { RuleCatalog, RuleProblem } from '../rule.js';
import { runRules } from './findings.js';
import type { Suppression } from './suppression-comments.js';
import { suppressionsOf } from './suppression-comments.js';

function isAboutChange(id: string, { builtIn, custom }: RuleCatalog): boolean {
  return (
    Boolean(SPEC_RULES_BY_ID.get(id)?.compare ?? builtIn.get(id)?.breaking) ||
    custom.some((rule) => rule.id === id && rule.readsBase)
  );
}

export interface Silencing {
  /** A comment for a rule about change counts only if it is one of these, or it would hide later changes too. */
  added: Suppression[];
  /** A breaking change then stays, as a notice, since only the label may accept it. */
  gatesBreaking: boolean;
  catalog: RuleCatalog;
}

/** Drops the problems that a comment silences, and adds one for each comment that silences nothing. */
export function applySuppressions(
  problems: RuleProblem[],
  specs: Spec[],
  { added, gatesBreaking, catalog }: Silencing,
): RuleProblem[] {
  const all = suppressionsOf(specs, catalog).filter((one) => !isAboutChange(one.rule, catalog) || added.includes(one));
  if (all.length === 0) return problems;
  const byRuleAndFile = groupBy(all, ({ rule, file }) => `${rule}\n${file}`);
  const used = new Set<Suppression>();
  const kept = problems.flatMap((problem): RuleProblem | [] => {
    const { rule, at } = problem;
    const matching = (byRuleAndFile.get(`${rule}\n${at.file}`) ?? []).filter((one) => covers(one, problem));
    for (const suppression of matching) used.add(suppression);
    if (matching.length === 0) return problem;
    return gatesBreaking && catalog.builtIn.get(rule)?.breaking ? { ...problem, severity: 'notice' } : [];
  });
  // In a spec that does not parse, most rules never ran.
  const unchecked = new Set(specs.filter(({ root }) => !root).flatMap(({ files }) => files.map(({ path }) => path)));
  const unused = all.filter((one) => !used.has(one) && !unchecked.has(one.file) && !mayBeIdle(one.rule, catalog));
  return [...kept, ...runRules(SPEC_RULES, (rule) => rule.checkSuppressions?.(unused, catalog))];
}

export function isSilenced(problem: RuleProblem, specs: Spec[], catalog: RuleCatalog): boolean {
  return suppressionsOf(specs, catalog).some((one) => covers(one, problem));
}

function covers({ rule, file, lines }: Suppression, { rule: id, at }: RuleProblem): boolean {
  return rule === id && file === at.file && lines.first <= at.line && at.line <= lines.last;
}

/** A comment for a rule that does not run every time is not unused when that rule is silent. */
function mayBeIdle(id: string, { builtIn, custom }: RuleCatalog): boolean {
  if (!builtIn.has(id)) return custom.some((rule) => rule.id === id);
  const rule = SPEC_RULES_BY_ID.get(id);
  return !rule?.check || rule.dependsOnAccess === true;
}

/** The suppressions that the head has and the base does not, wherever their lines have moved. */
export function addedSuppressions(head: Spec[], base: Spec[], catalog: RuleCatalog): Suppression[] {
  // The same for one comment on both sides, wherever it has moved.
  const identityOf = ({ rule, words, targetText }: Suppression): string =>
    `${rule}\n${isAboutChange(rule, catalog) ? words : targetText}`;
  const [old, current] = [suppressionsOf(base, catalog), suppressionsOf(head, catalog)];
  const earlier = groupBy(old, identityOf);
  // Of several alike, those on the same text as before are the old ones.
  const targets = new Set(old.map(({ targetText }) => targetText));
  const added = new Set(
    current
      .toSorted((a, b) => Number(targets.has(b.targetText)) - Number(targets.has(a.targetText)))
      .filter((one) => catalog.isRuleId(one.rule) && !earlier.get(identityOf(one))?.pop()),
  );
  return current.filter((one) => added.has(one));
}
