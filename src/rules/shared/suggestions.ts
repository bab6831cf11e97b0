import { nearest } from '../../util/words.js';

/** Bounds the search for suggestions, which is quadratic in a file with thousands of names and of slips. */
export function suggestionBudget(): { comparisons: number } {
  return { comparisons: 200_000 };
}

export function closeName(
  name: string,
  among: ReadonlySet<string> | ReadonlyMap<string, unknown>,
  budget: { comparisons: number },
): string | undefined {
  budget.comparisons -= among.size;
  return budget.comparisons < 0 ? undefined : nearest(name, among.keys());
}
