// What differs between renders of one side is noise: passwords, certificates, times, and the order of a map's keys.

import { childOf, fingerprint, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { byText, unique } from '../../../util/collections.js';

const GENERATED = '(generated)';

/** A PEM block is one line, since the number of its own lines varies. */
const LINE = /-----BEGIN [^-]*-----[^-]*-----END [^\n]*\n?|[^\n]+\n?|\n/g;
const TOKEN = /[A-Za-z\d+/_]+(?:=+(?![A-Za-z\d]))?|./gs;

export interface Settled {
  base?: Value;
  head?: Value;
  /** What is left may be noise that these renders did not happen to show. */
  isDoubtful: boolean;
}

/** One value for each side, from several renders of it, such that noise is no difference. */
export function settle(bases: (Value | undefined)[], heads: (Value | undefined)[]): Settled {
  const prints = new Set(bases.map(fingerprint));
  if (heads.some((one) => prints.has(fingerprint(one)))) {
    const same = steady([...heads, ...bases]);
    return { base: same, head: same, isDoubtful: false };
  }
  const all = [...bases, ...heads];
  if (all.every(isValueMap)) {
    const keys = unique(all.toReversed().flatMap(Object.keys));
    const below = keys.map((key) =>
      settle(...([bases, heads].map((side) => side.map((one) => childOf(one, key))) as Sides)),
    );
    const mapOf = (side: 'base' | 'head'): ValueMap =>
      Object.fromEntries(below.flatMap((one, index) => (one[side] === undefined ? [] : [[keys[index], one[side]]])));
    return { base: mapOf('base'), head: mapOf('head'), isDoubtful: below.some(({ isDoubtful }) => isDoubtful) };
  }
  const [base, head] = [steady(bases), steady(heads)];
  if (isSameLength(all) && !isReordered(all) && !isReordered(bases) && !isReordered(heads)) {
    const below = (all[0] as Value[]).map((_, index) =>
      settle(...([bases, heads].map((side) => side.map((one) => (one as Value[])[index])) as Sides)),
    );
    const listOf = (side: 'base' | 'head'): Value[] => below.map((one) => one[side] as Value);
    return { base: listOf('base'), head: listOf('head'), isDoubtful: below.some(({ isDoubtful }) => isDoubtful) };
  }
  if (typeof base !== 'string' || typeof head !== 'string')
    return { base, head, isDoubtful: isReordered([base, head]) };
  const [old, current] = [base, head].map(linesOf) as [string[], string[]];
  const noisy = current.filter((line) => line.includes(GENERATED));
  // A time is noisy in its seconds on one side, and in its minutes too on the other.
  const twinOf = (line: string): string =>
    (line.includes(GENERATED) &&
      !noisy.includes(line) &&
      noisy.find((other) => fits(line, other) || fits(other, line))) ||
    line;
  const settled = old.map(twinOf).join('');
  const isDoubtful = settled !== head && (isReordered([base, head]) || fits(base, head) || fits(head, base));
  return { base: settled, head, isDoubtful };
}

export function isNoisy(settled: Value | undefined): boolean {
  return fingerprint(settled).includes(GENERATED);
}

type Sides = [(Value | undefined)[], (Value | undefined)[]];

/** What some renders of a value have in common. */
export function steady(variants: (Value | undefined)[]): Value | undefined {
  const [first] = variants;
  if (unique(variants.map(fingerprint)).length <= 1) return first;
  if (variants.includes(undefined)) return undefined;
  if (variants.every(isValueMap)) {
    const entries = Object.keys(first as ValueMap).map((key) => [
      key,
      steady(variants.map((one) => childOf(one, key))),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  if (isSameLength(variants)) {
    if (isReordered(variants)) return (first as Value[]).toSorted((a, b) => byText(fingerprint(a), fingerprint(b)));
    return (first as Value[]).map((_, index) => steady(variants.map((one) => (one as Value[])[index])) as Value);
  }
  return variants.every((one) => typeof one === 'string') ? steadyText(variants) : GENERATED;
}

function steadyText(texts: string[]): string {
  return common(texts.map(linesOf), (lines) =>
    lines.some((line) => line.includes('-----BEGIN'))
      ? `${GENERATED}\n`
      : common(
          lines.map((line) => line.match(TOKEN) ?? []),
          () => GENERATED,
        ),
  );
}

/** The parts that some lists share, with those at which they differ passed through `merge`. */
function common(lists: string[][], merge: (parts: string[]) => string): string {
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

function linesOf(text: string): string[] {
  return text.match(LINE) ?? [];
}

function isSameLength(variants: (Value | undefined)[]): boolean {
  return variants.every((one) => Array.isArray(one) && one.length === (variants[0] as Value[]).length);
}

/** Whether lists or texts differ, and only in their order. */
function isReordered(variants: (Value | undefined)[]): boolean {
  const partsOf = (one: Value | undefined): string[] =>
    typeof one === 'string' ? (one.match(TOKEN) ?? []) : Array.isArray(one) ? one.map(fingerprint) : [fingerprint(one)];
  const orders = variants.map(partsOf);
  const distinct = (lists: string[][]): number => unique(lists.map((parts) => parts.join('\0'))).length;
  return distinct(orders) > 1 && distinct(orders.map((parts) => parts.toSorted())) === 1;
}

/** Whether a text is one that a pattern's noise could have given. */
function fits(pattern: string, text: string): boolean {
  const [first = '', ...rest] = pattern.split(GENERATED);
  const last = rest.pop();
  if (last === undefined || !text.startsWith(first) || !text.endsWith(last)) return false;
  let at = first.length;
  return rest.every((part) => {
    const found = text.indexOf(part, at);
    at = found + part.length;
    return found >= 0;
  });
}
