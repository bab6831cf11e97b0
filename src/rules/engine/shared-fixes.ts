import type { Spec } from '../../spec/model/model.js';
import { cached, memoize } from '../../util/collections.js';
import type { RuleProblem } from '../rule.js';

/**
 * Collects the problems of some specs. A fix in a file that several specs read is kept only if each of them proposes
 * it, since the text may be correct for the others.
 */
export function collectWithAgreedFixes(
  specs: Spec[],
  getProblems: (spec: Spec) => RuleProblem[],
  isReadByOthers: (file: string) => boolean,
): RuleProblem[] {
  const getEditKey = ({ at, fix }: RuleProblem): string => JSON.stringify([at.file, fix]);
  const getEditKeys = memoize(
    (spec: Spec) =>
      new Set(
        getProblems(spec)
          .filter(({ fix }) => fix)
          .map(getEditKey),
      ),
  );
  const readers = new Map<string, Spec[]>();
  const getReaders = (file: string): Spec[] =>
    cached(readers, file, () => specs.filter(({ inputs }) => inputs.includes(file)));
  return specs.flatMap((spec) =>
    getProblems(spec).map((problem) => {
      const { fix, at } = problem;
      if (!fix || at.file === spec.file) return problem;
      const isAgreed =
        !isReadByOthers(at.file) && getReaders(at.file).every((reader) => getEditKeys(reader).has(getEditKey(problem)));
      return isAgreed ? problem : { ...problem, fix: undefined };
    }),
  );
}
