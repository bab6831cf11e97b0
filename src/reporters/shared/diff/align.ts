import { diffArrays } from 'diff';
import { childOf, fingerprint, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { cached, groupBy, likeness } from '../../../util/collections.js';

/** Past this many edits a diff takes quadratic time and helps nobody, so the middle is shown as replaced. */
const MOST_EDITS = 1000;
const MOST_COMPARISONS = 40_000;

export interface Run {
  same: boolean;
  old: string[];
  current: string[];
}

/** Alternating runs of items that two lists share and that they do not. */
export function align(before: string[], after: string[]): Run[] {
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!parts) return [{ same: false, old: before, current: after }];
  const runs: Run[] = [];
  for (const { added, removed, value } of parts) {
    const same = !added && !removed;
    if (same || runs.at(-1)?.same !== false) runs.push({ same, old: [], current: [] });
    const run = runs.at(-1) as Run;
    if (!added) run.old = run.old.concat(value);
    if (!removed) run.current = run.current.concat(value);
  }
  return runs;
}

/** For each item of the new list, the index of the old item that it was, and whether it left its place. */
export function matchItems(before: Value[], after: Value[]): { twin?: number; moved?: boolean }[] {
  const [oldPrints, newPrints] = [before.map(fingerprint), after.map(fingerprint)];
  const twins: (number | undefined)[] = after.map(() => undefined);
  let [oldAt, newAt] = [0, 0];
  for (const { same, old, current } of align(oldPrints, newPrints)) {
    for (let step = 0; same && step < old.length; step++) twins[newAt + step] = oldAt + step;
    [oldAt, newAt] = [oldAt + old.length, newAt + current.length];
  }
  const kept = new Set(twins);
  const gone = new Set([...before.keys()].filter((index) => !kept.has(index) && isLarge(before[index])));
  const fresh = [...after.keys()].filter((index) => twins[index] === undefined && isLarge(after[index]));
  const [oldTraits, newTraits] = [new Map<number, Set<string>>(), new Map<number, Set<string>>()];
  const namesakes = groupBy(gone, (index) => nameOf(before[index]));
  const candidates = fresh.flatMap((current) =>
    (gone.size * fresh.length <= MOST_COMPARISONS
      ? [...gone]
      : (namesakes.get(nameOf(after[current]) ?? '') ?? []).slice(0, 10)
    ).map((old) => {
      const [oldName, newName] = [nameOf(before[old]), nameOf(after[current])];
      const shared = likeness(
        cached(oldTraits, old, () => new Set(traitsOf(before[old] as Value))),
        cached(newTraits, current, () => new Set(traitsOf(after[current] as Value))),
      );
      const byName = oldName === undefined || newName === undefined ? 0 : oldName === newName ? 1 : -0.3;
      return { old, current, score: shared + byName - Math.abs(old - current) / 1e6 };
    }),
  );
  for (const { old, current, score } of candidates.sort((a, b) => b.score - a.score)) {
    if (score > 0.45 && twins[current] === undefined && gone.delete(old)) twins[current] = old;
  }

  const paired = twins.filter((twin) => twin !== undefined).map(String);
  const inOrder = new Set(
    align(
      paired.toSorted((a, b) => Number(a) - Number(b)),
      paired,
    ).flatMap(({ same, old }) => (same ? old : [])),
  );
  return twins.map((twin) => ({ twin, moved: twin !== undefined && !inOrder.has(String(twin)) }));
}

/** Worth showing as edited, and not as replaced. */
function isLarge(item: Value | undefined): boolean {
  return typeof item === 'string'
    ? item.includes('\n') || item.length > 120
    : typeof item === 'object' && item !== null;
}

function nameOf(item: Value | undefined): string | undefined {
  const name = childOf(item, 'name') ?? childOf(childOf(item, 'metadata'), 'name');
  return name === undefined ? undefined : fingerprint([name, childOf(item, 'kind') ?? null]);
}

/** Its keys, its leaves and the lines of its texts. */
function traitsOf(item: Value, at = ''): string[] {
  if (Array.isArray(item)) return item.flatMap((element) => traitsOf(element, at));
  if (isValueMap(item))
    return Object.entries(item).flatMap(([key, child]) => [`${at}.${key}`, ...traitsOf(child, `${at}.${key}`)]);
  const text = String(item);
  return text.split(text.includes('\n') ? '\n' : text.length > 120 ? /\W+/ : '\n').map((part) => `${at}=${part}`);
}
