import { findClosestName } from '../../util/words.js';

/** Bounds the search for suggestions, which is quadratic in a file with thousands of names and typos. */
export function createSuggestionBudget(): { comparisons: number } {
  return { comparisons: 200_000 };
}

/** Finds the closest candidate, or none once the budget is spent. */
export function suggestName(
  name: string,
  candidates: ReadonlySet<string> | ReadonlyMap<string, unknown>,
  budget: { comparisons: number },
): string | undefined {
  budget.comparisons -= candidates.size;
  return budget.comparisons < 0 ? undefined : findClosestName(name, candidates.keys());
}
