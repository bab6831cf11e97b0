// Removes noise, which is whatever differs between renders of the same job: generated passwords and certificates,
// timestamps, and the order of a map's keys.

import { childOf, fingerprint, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { byText, unique } from '../../../util/collections.js';
import { matchesWildcards } from '../chart/wildcards.js';

const GENERATED = '(generated)';

/** A PEM block counts as one line, since its number of lines varies. */
const LINE = /-----BEGIN [^-]*-----[^-]*-----END [^\n]*\n?|[^\n]+\n?|\n/g;
const TOKEN = /[A-Za-z\d+/_]+(?:=+(?![A-Za-z\d]))?|./gs;

interface NormalizedPair {
  base?: Value;
  head?: Value;
  /** The remaining difference may be noise that these renders did not happen to reveal. */
  isDoubtful: boolean;
}

/** Reduces several renders of each side to one value per side, such that noise does not show as a difference. */
export function settle(bases: (Value | undefined)[], heads: (Value | undefined)[]): NormalizedPair {
  const baseForms = new Set(bases.map(fingerprint));
  if (heads.some((variant) => baseForms.has(fingerprint(variant)))) {
    const same = stablePart([...heads, ...bases]);
    return { base: same, head: same, isDoubtful: false };
  }
  const all = [...bases, ...heads];
  if (all.every(isValueMap)) {
    const keys = unique(all.toReversed().flatMap(Object.keys));
    const children = keys.map((key) =>
      settle(...([bases, heads].map((side) => side.map((variant) => childOf(variant, key))) as Sides)),
    );
    const buildMap = (side: 'base' | 'head'): ValueMap =>
      Object.fromEntries(
        children.flatMap((child, index) => (child[side] === undefined ? [] : [[keys[index], child[side]]])),
      );
    return {
      base: buildMap('base'),
      head: buildMap('head'),
      isDoubtful: children.some(({ isDoubtful }) => isDoubtful),
    };
  }
  const [base, head] = [stablePart(bases), stablePart(heads)];
  if (isSameLength(all) && !isReordered(all) && !isReordered(bases) && !isReordered(heads)) {
    const children = (all[0] as Value[]).map((_, index) =>
      settle(...([bases, heads].map((side) => side.map((variant) => (variant as Value[])[index])) as Sides)),
    );
    const buildList = (side: 'base' | 'head'): Value[] => children.map((child) => child[side] as Value);
    return {
      base: buildList('base'),
      head: buildList('head'),
      isDoubtful: children.some(({ isDoubtful }) => isDoubtful),
    };
  }
  if (typeof base !== 'string' || typeof head !== 'string')
    return { base, head, isDoubtful: isReordered([base, head]) };
  const [baseLines, headLines] = [base, head].map(splitLines) as [string[], string[]];
  const noisy = headLines.filter((line) => line.includes(GENERATED));
  // A timestamp may vary only in its seconds on one side, and in its minutes too on the other.
  const alignLine = (line: string): string =>
    (line.includes(GENERATED) && !noisy.includes(line) && noisy.find((other) => mayBeEqual(line, other))) || line;
  const alignedBase = baseLines.map(alignLine).join('');
  const isDoubtful = alignedBase !== head && (isReordered([base, head]) || mayBeEqual(base, head));
  return { base: alignedBase, head, isDoubtful };
}

export function isNoisy(normalized: Value | undefined): boolean {
  return fingerprint(normalized).includes(GENERATED);
}

type Sides = [(Value | undefined)[], (Value | undefined)[]];

/** Returns what several renders of a value have in common, with `(generated)` where they differ. */
export function stablePart(variants: (Value | undefined)[]): Value | undefined {
  const [first] = variants;
  if (unique(variants.map(fingerprint)).length <= 1) return first;
  if (variants.includes(undefined)) return undefined;
  if (variants.every(isValueMap)) {
    const entries = Object.keys(first as ValueMap).map((key) => [
      key,
      stablePart(variants.map((variant) => childOf(variant, key))),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  if (isSameLength(variants)) {
    if (isReordered(variants)) return (first as Value[]).toSorted((a, b) => byText(fingerprint(a), fingerprint(b)));
    return (first as Value[]).map(
      (_, index) => stablePart(variants.map((variant) => (variant as Value[])[index])) as Value,
    );
  }
  return variants.every((variant) => typeof variant === 'string') ? stableText(variants) : GENERATED;
}

function stableText(texts: string[]): string {
  return mergeParts(texts.map(splitLines), (lines) =>
    lines.some((line) => line.includes('-----BEGIN'))
      ? `${GENERATED}\n`
      : mergeParts(
          lines.map((line) => line.match(TOKEN) ?? []),
          () => GENERATED,
        ),
  );
}

/** Joins the parts that all lists share, and passes those that differ through `merge`. */
function mergeParts(lists: string[][], merge: (parts: string[]) => string): string {
  const [first = []] = lists;
  const agree = (index: number): boolean => lists.every((list) => list.at(index) === first.at(index));
  if (isReordered(lists)) {
    const isWord = (part: string): boolean => /\w/.test(part);
    const words = first.filter(isWord).sort();
    return first.map((part) => (isWord(part) ? words.shift() : part)).join('');
  }
  if (isSameLength(lists))
    return first
      .map((part, index) => (agree(index) ? part : merge(lists.map((list) => list[index] as string))))
      .join('');
  const shortest = Math.min(...lists.map(({ length }) => length));
  let [start, end] = [0, 0];
  while (start < shortest && agree(start)) start++;
  while (start + end < shortest && agree(-1 - end)) end++;
  return [...first.slice(0, start), GENERATED, ...first.slice(first.length - end)].join('');
}

function splitLines(text: string): string[] {
  return text.match(LINE) ?? [];
}

function isSameLength(variants: (Value | undefined)[]): boolean {
  return variants.every((variant) => Array.isArray(variant) && variant.length === (variants[0] as Value[]).length);
}

/** Whether lists or strings differ, but only in the order of their parts. */
function isReordered(variants: (Value | undefined)[]): boolean {
  const toParts = (variant: Value | undefined): string[] =>
    typeof variant === 'string'
      ? (variant.match(TOKEN) ?? [])
      : Array.isArray(variant)
        ? variant.map(fingerprint)
        : [fingerprint(variant)];
  const orders = variants.map(toParts);
  const countDistinct = (lists: string[][]): number => unique(lists.map((parts) => parts.join('\0'))).length;
  return countDistinct(orders) > 1 && countDistinct(orders.map((parts) => parts.toSorted())) === 1;
}

/** Whether one text could be the other, with some string in place of each `(generated)`. */
function mayBeEqual(a: string, b: string): boolean {
  return matchesWildcards(a, b, GENERATED, true) || matchesWildcards(b, a, GENERATED, true);
}
