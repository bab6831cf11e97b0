// Aligns two sequences, and matches the items of two lists by similarity.

import { diffArrays } from 'diff';
import { canonicalize, getChildValue, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { cached, diceSimilarity, groupBy } from '../../../util/collections.js';

/** Beyond this edit distance a diff is slow (quadratic) and unreadable, so the whole range is shown as replaced. */
const MAX_EDIT_DISTANCE = 1000;
const MAX_COMPARISONS = 40_000;

export interface AlignedRun {
  same: boolean;
  old: string[];
  current: string[];
}

/** Splits two lists into alternating runs of equal and differing items. */
export function alignSequences(before: string[], after: string[]): AlignedRun[] {
  const parts = diffArrays(before, after, { maxEditLength: MAX_EDIT_DISTANCE });
  if (!parts) return [{ same: false, old: before, current: after }];
  const runs: AlignedRun[] = [];
  for (const { added, removed, value } of parts) {
    const same = !added && !removed;
    if (same || runs.at(-1)?.same !== false) runs.push({ same, old: [], current: [] });
    const run = runs.at(-1) as AlignedRun;
    if (!added) run.old = run.old.concat(value);
    if (!removed) run.current = run.current.concat(value);
  }
  return runs;
}

/**
 * Finds, for each item of `after`, the index of its counterpart in `before` and whether it was reordered. Equal items
 * are matched first, and then complex items greedily by name and similarity.
 */
export function matchListItems(before: Value[], after: Value[]): { oldIndex?: number; moved?: boolean }[] {
  const [oldKeys, newKeys] = [before.map(canonicalize), after.map(canonicalize)];
  const oldIndexes: (number | undefined)[] = after.map(() => undefined);
  let [oldOffset, newOffset] = [0, 0];
  for (const { same, old, current } of alignSequences(oldKeys, newKeys)) {
    for (let step = 0; same && step < old.length; step++) oldIndexes[newOffset + step] = oldOffset + step;
    [oldOffset, newOffset] = [oldOffset + old.length, newOffset + current.length];
  }
  const matched = new Set(oldIndexes);
  const removed = new Set([...before.keys()].filter((index) => !matched.has(index) && isComplex(before[index])));
  const added = [...after.keys()].filter((index) => oldIndexes[index] === undefined && isComplex(after[index]));
  const [oldFeatures, newFeatures] = [new Map<number, Set<string>>(), new Map<number, Set<string>>()];
  const removedByName = groupBy(removed, (index) => getItemName(before[index]));
  const candidates = added.flatMap((current) =>
    (removed.size * added.length <= MAX_COMPARISONS
      ? [...removed]
      : (removedByName.get(getItemName(after[current]) ?? '') ?? []).slice(0, 10)
    ).map((old) => {
      const [oldName, newName] = [getItemName(before[old]), getItemName(after[current])];
      const similarity = diceSimilarity(
        cached(oldFeatures, old, () => new Set(listFeatures(before[old] as Value))),
        cached(newFeatures, current, () => new Set(listFeatures(after[current] as Value))),
      );
      const nameScore = oldName === undefined || newName === undefined ? 0 : oldName === newName ? 1 : -0.3;
      return { old, current, score: similarity + nameScore - Math.abs(old - current) / 1e6 };
    }),
  );
  for (const { old, current, score } of candidates.sort((a, b) => b.score - a.score)) {
    if (score > 0.45 && oldIndexes[current] === undefined && removed.delete(old)) oldIndexes[current] = old;
  }

  const paired = oldIndexes.filter((oldIndex) => oldIndex !== undefined).map(String);
  const inOrder = new Set(
    alignSequences(
      paired.toSorted((a, b) => Number(a) - Number(b)),
      paired,
    ).flatMap(({ same, old }) => (same ? old : [])),
  );
  return oldIndexes.map((oldIndex) => ({ oldIndex, moved: oldIndex !== undefined && !inOrder.has(String(oldIndex)) }));
}

/** Whether an item is a collection or a long string, which is better shown as edited than as replaced. */
function isComplex(item: Value | undefined): boolean {
  return typeof item === 'string'
    ? item.includes('\n') || item.length > 120
    : typeof item === 'object' && item !== null;
}

function getItemName(item: Value | undefined): string | undefined {
  const name = getChildValue(item, 'name') ?? getChildValue(getChildValue(item, 'metadata'), 'name');
  return name === undefined ? undefined : canonicalize([name, getChildValue(item, 'kind') ?? null]);
}

/** Lists what similarity is measured on: an item's keys, its scalars, and the lines or words of its long strings. */
function listFeatures(item: Value, path = ''): string[] {
  if (Array.isArray(item)) return item.flatMap((element) => listFeatures(element, path));
  if (isValueMap(item))
    return Object.entries(item).flatMap(([key, child]) => [`${path}.${key}`, ...listFeatures(child, `${path}.${key}`)]);
  const text = String(item);
  return text.split(text.includes('\n') ? '\n' : text.length > 120 ? /\W+/ : '\n').map((part) => `${path}=${part}`);
}
