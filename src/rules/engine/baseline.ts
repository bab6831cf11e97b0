import type { Spec } from '../../spec/model/model.js';
import type { When } from '../../spec/scopes/when.js';
import { groupBy } from '../../util/collections.js';
import { getLineText } from '../../yaml/places.js';
import type { RuleProblem } from '../rule.js';

interface SideProblems {
  problems: RuleProblem[];
  specs: Spec[];
}

/**
 * Marks each problem of the head as new or not. Messages hold no line numbers, so a problem is matched by its rule
 * and message, and ties are broken by the text at and around its line, wherever that has moved.
 */
export function markNewProblems(head: SideProblems, base: SideProblems, renames: Map<string, string>): RuleProblem[] {
  const buildMatchKeys = (
    { problems, specs }: SideProblems,
    rename: (file: string) => string,
  ): Map<RuleProblem, string[]> => {
    const files = new Map(specs.flatMap((spec) => spec.files).map((file) => [file.path, file]));
    return new Map(
      problems.map((problem) => {
        const file = files.get(problem.at.file);
        const text = (line: number): string => (file && line > 0 ? getLineText(file, line).slice(0, 500).trim() : '');
        const identity = `${problem.rule}\n${problem.message}`;
        const [inFile, ownLine] = [`${identity}\n${rename(problem.at.file)}`, text(problem.at.line)];
        const around = [-2, -1, 1].map((offset) => text(problem.at.line + offset)).join('\n');
        // The last key follows a line into another file, as when a part of a spec becomes an include.
        return [
          problem,
          [`${inFile}\n${ownLine}\n${around}`, `${inFile}\n${ownLine}`, inFile, `${identity}\n${ownLine}`],
        ];
      }),
    );
  };
  const unmatchedBase = buildMatchKeys(base, (file) => renames.get(file) ?? file);
  const unmatchedHead = buildMatchKeys(head, (file) => file);
  // Each pass matches the remaining problems by a less specific key.
  for (let pass = 0; pass < 4; pass++) {
    const candidates = groupBy(unmatchedBase.keys(), (problem) => unmatchedBase.get(problem)?.[pass]);
    for (const group of candidates.values()) group.reverse();
    for (const [problem, keys] of unmatchedHead) {
      const match = candidates.get(keys[pass])?.pop();
      if (!match) continue;
      unmatchedBase.delete(match);
      unmatchedHead.delete(problem);
    }
  }
  const scopedInBase = groupBy(unmatchedBase.keys(), (problem) => getScopedKey(problem, renames));
  // A problem that is fixed in only some of its scopes has a different message, but is still pre-existing.
  const isPartlyFixed = (problem: RuleProblem): boolean =>
    scopedInBase
      .get(getScopedKey(problem))
      ?.some(({ scoped }) => scoped && problem.scoped && isScopeSubset(problem.scoped.when, scoped.when)) ?? false;
  return head.problems.map((problem) => ({ ...problem, new: unmatchedHead.has(problem) && !isPartlyFixed(problem) }));
}

function getScopedKey({ rule, at, scoped }: RuleProblem, renames?: Map<string, string>): string | undefined {
  return scoped && `${rule}\n${renames?.get(at.file) ?? at.file}\n${scoped.claim}`;
}

function isScopeSubset(inner: When, outer: When): boolean {
  return inner.every((item) =>
    outer.some((outerItem) =>
      Object.entries(outerItem).every(([dimension, values]) =>
        item[dimension]?.every((value) => values.includes(value)),
      ),
    ),
  );
}
