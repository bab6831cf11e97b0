import type { Spec } from '../../spec/model/model.js';
import type { When } from '../../spec/scopes/when.js';
import { groupBy } from '../../util/collections.js';
import { lineText } from '../../yaml/places.js';
import type { RuleProblem } from '../rule.js';

interface Side {
  problems: RuleProblem[];
  specs: Spec[];
}

/**
 * Marks each problem of the head as new or not. Messages hold no line numbers, so a problem is matched by its rule
 * and message, and among equals by the text at and above its line, wherever that has moved.
 */
export function markNew(head: Side, base: Side, renames: Map<string, string>): RuleProblem[] {
  const keysOf = ({ problems, specs }: Side, rename: (file: string) => string): Map<RuleProblem, string[]> => {
    const files = new Map(specs.flatMap((spec) => spec.files).map((file) => [file.path, file]));
    return new Map(
      problems.map((problem) => {
        const file = files.get(problem.at.file);
        const text = (line: number): string => (file && line > 0 ? lineText(file, line).slice(0, 500).trim() : '');
        const same = `${problem.rule}\n${problem.message}`;
        const [inFile, own] = [`${same}\n${rename(problem.at.file)}`, text(problem.at.line)];
        const around = [-2, -1, 1].map((offset) => text(problem.at.line + offset)).join('\n');
        // The last key follows a line into another file, as when a part of a spec becomes an include.
        return [problem, [`${inFile}\n${own}\n${around}`, `${inFile}\n${own}`, inFile, `${same}\n${own}`]];
      }),
    );
  };
  const old = keysOf(base, (file) => renames.get(file) ?? file);
  const fresh = keysOf(head, (file) => file);
  for (let pass = 0; pass < 4; pass++) {
    const candidates = groupBy(old.keys(), (problem) => old.get(problem)?.[pass]);
    for (const group of candidates.values()) group.reverse();
    for (const [problem, keys] of fresh) {
      const match = candidates.get(keys[pass])?.pop();
      if (!match) continue;
      old.delete(match);
      fresh.delete(problem);
    }
  }
  const claims = groupBy(old.keys(), (problem) => claimOf(problem, renames));
  // Mended in only some of its scopes, a problem reads differently and is still the old one.
  const isRemnant = (problem: RuleProblem): boolean =>
    claims
      .get(claimOf(problem))
      ?.some(({ scoped }) => scoped && problem.scoped && isWithin(problem.scoped.when, scoped.when)) ?? false;
  return head.problems.map((problem) => ({ ...problem, new: fresh.has(problem) && !isRemnant(problem) }));
}

function claimOf({ rule, at, scoped }: RuleProblem, renames?: Map<string, string>): string | undefined {
  return scoped && `${rule}\n${renames?.get(at.file) ?? at.file}\n${scoped.claim}`;
}

function isWithin(inner: When, outer: When): boolean {
  return inner.every((item) =>
    outer.some((wide) =>
      Object.entries(wide).every(([dimension, values]) => item[dimension]?.every((value) => values.includes(value))),
    ),
  );
}
