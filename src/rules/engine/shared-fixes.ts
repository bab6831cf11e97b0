import type { Spec } from '../../spec/model/model.js';
import { cached, memoize } from '../../util/collections.js';
import type { RuleProblem } from '../rule.js';

/**
 * The problems of some specs. An edit to a file that several of them read stays only if each asks for it, since
 * the text may be right for the others.
 */
export function withAgreedFixes(
  specs: Spec[],
  problemsOf: (spec: Spec) => RuleProblem[],
  isReadByOthers: (file: string) => boolean,
): RuleProblem[] {
  const editOf = ({ at, fix }: RuleProblem): string => JSON.stringify([at.file, fix]);
  const asked = memoize(
    (spec: Spec) =>
      new Set(
        problemsOf(spec)
          .filter(({ fix }) => fix)
          .map(editOf),
      ),
  );
  const readers = new Map<string, Spec[]>();
  const readersOf = (file: string): Spec[] =>
    cached(readers, file, () => specs.filter(({ inputs }) => inputs.includes(file)));
  return specs.flatMap((spec) =>
    problemsOf(spec).map((problem) => {
      const { fix, at } = problem;
      if (!fix || at.file === spec.file) return problem;
      const isAgreed =
        !isReadByOthers(at.file) && readersOf(at.file).every((reader) => asked(reader).has(editOf(problem)));
      return isAgreed ? problem : { ...problem, fix: undefined };
    }),
  );
}
