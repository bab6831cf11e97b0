import type { ComparedSpec } from '../../diff/diff.js';
import { latest } from '../../spec/load/pairs.js';
import { listsAllServices } from '../../spec/model/build.js';
import type { Spec } from '../../spec/model/model.js';
import { byText, memoize, uniqueBy } from '../../util/collections.js';
import { placeKey } from '../../yaml/places.js';
import { RULES, RULES_BY_ID } from '../index.js';
import type { Finding, RuleProblem, Severities } from '../rule.js';
import { limitProblem } from '../rule.js';
import { withoutRiskyFixes } from './anchored-fixes.js';

/** Rules that hold only if all of a spec was read. */
const ABOUT_ABSENCE = [
  'missing-key',
  'undefined-name',
  'unknown-parameter',
  'unknown-resource',
  'unknown-series',
  'missing-dependency',
  'broken-workflow',
  'cloud-without-values',
  'incomplete-parameter',
];

export const checkSpec = memoize((spec: Spec): RuleProblem[] => {
  const isPartial = spec.pending?.some(({ hidesStructure }) => hidesStructure);
  const problems = RULES.filter(({ id }) => !isPartial || !ABOUT_ABSENCE.includes(id)).flatMap(({ id, check }) =>
    [...(check?.(spec) ?? [])].map((problem) => ({ rule: id, ...problem })),
  );
  // A misspelt key that is also a missing one is one mistake.
  const missing = new Set(problems.filter(({ rule }) => rule === 'missing-key').map(({ at }) => placeKey(at)));
  return withoutRiskyFixes(
    spec,
    problems.filter(({ rule, at, fix }) => rule !== 'unknown-key' || !fix || !missing.has(placeKey(at))),
  );
});

/** What only the comparison of a spec with its earlier self shows. */
export function checkChange(change: ComparedSpec): RuleProblem[] {
  const { base, head, resources } = change;
  const limits = resources.flatMap((pair) => (pair.limit ? limitProblem(latest(pair).resource, pair.limit) : []));
  if (!base || base === head || !listsAllServices(base) || (head && !listsAllServices(head))) return limits;
  const compared = RULES.flatMap(({ id, compare }) =>
    [...(compare?.({ ...change, base }) ?? [])].map((problem) => ({ rule: id, ...problem })),
  );
  return [...limits, ...compared];
}

/** Problems in the order of their places, each once, though several specs or aliases may lead to it. */
export function distinct(problems: RuleProblem[]): RuleProblem[] {
  return uniqueBy(problems, ({ rule, at, message }) => `${rule}\n${placeKey(at)}\n${message}`).sort(
    ({ at: a }, { at: b }) => byText(a.file, b.file) || a.line - b.line || a.column - b.column,
  );
}

export function toFindings(problems: RuleProblem[], severities: Severities): Finding[] {
  return distinct(problems).flatMap(({ rule: id, severity: own, message, at, related, fix, scoped, new: isNew }) => {
    const rule = RULES_BY_ID.get(id);
    const severity = severities.get(id) ?? own ?? rule?.severity ?? 'error';
    if (severity === 'off') return [];
    const finding = { rule: id, severity, message, ...at, breaking: rule?.breaking, related, fix, when: scoped?.when };
    return isNew === undefined ? finding : { ...finding, new: isNew };
  });
}
