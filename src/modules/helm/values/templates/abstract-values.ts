// What an expression of a template may stand for, whatever the values are.

import { cached, memoize, unique } from '../../../../util/collections.js';
import type { Chart } from '../../chart/chart.js';
import { at, type Keys, newKeys } from '../keys.js';
import { type Budget, spend } from './program.js';

/** A string is a text, with `GAP` for each part that is not known. */
export type Thing = string | Keys | Dict | List | Files | Origin;
/** Any one of these. None stands for nil. */
export type Things = readonly Thing[];

export interface Dict {
  kind: 'dict';
  /** Under `GAP` is what was stored under keys that are not known. */
  entries: Map<string, Things>;
  /** The maps that were copied or merged into it. */
  bases: Things;
  /** The `$` of a chart. */
  isContext?: boolean;
}

export interface List {
  kind: 'list';
  items: Things[];
  /** Else neither the order nor the number of items is known. */
  exact: boolean;
}

export interface Files {
  kind: 'files';
  chart: Chart;
  pattern: string;
}

/** What something was made from, kept in case it reaches `tpl`: a part of the values, or a text with actions. */
export interface Origin {
  kind: 'origin';
  from: Keys | string;
}

export interface Trace extends Budget {
  /** The fields read from things that were made from values in ways that cannot be followed. */
  looseFields: Set<string>;
  /** Within the test or the body of a guard. */
  guarding: boolean;
  /** Counts the changes to dicts. */
  changes: number;
  sources: Map<string, Origin>;
}

export const GAP = '\0';
export const UNKNOWN: Things = [GAP];
const MOST_TEXTS = 48;
const LONGEST_TEXT = 160;
const DEEPEST_KEY = 40;

export const isText = (thing: Thing): thing is string => typeof thing === 'string';
export const isExact = (thing: Thing): thing is string => isText(thing) && !thing.includes(GAP);

export function only<K extends Exclude<Thing, string>['kind']>(kind: K, things: Things): Extract<Thing, { kind: K }>[] {
  return things.filter((thing): thing is Extract<Thing, { kind: K }> => !isText(thing) && thing.kind === kind);
}

export function anyOf(trace: Trace, choices: readonly Things[]): Things {
  if (choices.length === 1) return choices[0] as Things;
  const all = new Set<Thing>();
  for (const choice of choices) {
    spend(trace, choice.length);
    for (const thing of choice) all.add(thing);
  }
  const things = [...all];
  return things.filter(isText).length > MOST_TEXTS ? [GAP, ...things.filter((thing) => !isText(thing))] : things;
}

export const dictOf = (entries: Iterable<[string, Things]>, bases: Things = []): Dict => ({
  kind: 'dict',
  entries: new Map(entries),
  bases,
});
export const listOf = (items: Things[], exact: boolean): Things => [{ kind: 'list', items, exact }];
const originOf = memoize((from: Keys): Origin => ({ kind: 'origin', from }));

export function sourceIn(trace: Trace, text: string): Origin[] {
  return text.includes('{{') ? [cached(trace.sources, text, () => ({ kind: 'origin', from: text }))] : [];
}

/** The texts that some things may print as. */
export function textsOf(things: Things): string[] {
  const texts = things.filter(isText);
  const hasOthers = things.some((thing) => !isText(thing) && thing.kind !== 'origin');
  return texts.length === 0 || (hasOthers && !texts.includes(GAP)) ? [...texts, GAP] : texts;
}

/** Only short texts of one line are kept, since only those name keys, templates and files. */
export function joinTexts(trace: Trace, parts: Things[]): string[] {
  let texts = [''];
  for (const part of parts) {
    const ends = textsOf(part);
    spend(trace, ends.length * texts.length);
    if (ends.length * texts.length > MOST_TEXTS) return [GAP];
    texts = unique(texts.flatMap((start) => ends.map((end) => start + end)));
    if (texts.some((text) => text.length > LONGEST_TEXT || text.includes('\n'))) return [GAP];
  }
  return texts;
}

export function fits(pattern: string, text: string): boolean {
  const [first = '', ...others] = pattern.split(GAP);
  const last = others.pop();
  if (last === undefined) return pattern === text;
  let reached = first.length;
  for (const part of others) {
    const found = text.indexOf(part, reached);
    if (found < 0) return false;
    reached = found + part.length;
  }
  return text.startsWith(first) && text.slice(reached).endsWith(last);
}

/** The things with all that was merged into them. */
export function withBases(trace: Trace, things: Things): Things {
  if (only('dict', things).every(({ bases }) => bases.length === 0)) return things;
  return closure(trace, things, (thing) => (thing.kind === 'dict' ? thing.bases : []));
}

/** The things with all that they hold. */
export function contentsOf(trace: Trace, things: Things, entersContexts = true): Things {
  return closure(trace, things, (thing) => {
    if (thing.kind === 'list') return thing.items.flat();
    if (thing.kind !== 'dict' || (thing.isContext && !entersContexts)) return [];
    return [...thing.bases, ...[...thing.entries.values()].flat()];
  });
}

function closure(trace: Trace, things: Things, next: (thing: Exclude<Thing, string>) => Things): Things {
  const found = new Set(things);
  for (const thing of found) {
    const more = isText(thing) ? [] : next(thing);
    spend(trace, more.length);
    for (const one of more) found.add(one);
  }
  return [...found];
}

/** Notes that all of some things is used, and gives what the result is made from. */
export function consume(trace: Trace, things: Things, how: 'whole' | 'lost' = 'whole', entersContexts = true): Things {
  const contents = contentsOf(trace, things, entersContexts);
  const used = only('keys', contents);
  if (!trace.guarding) for (const keys of used) keys[how] = true;
  const files = only('files', things).flatMap((one) => sourcesOf(trace, one, [one.pattern]));
  return [...used.map(originOf), ...only('origin', contents), ...files];
}

export function note(trace: Trace, things: Things, fact: 'tested' | 'typeTested' | 'altered'): void {
  for (const keys of only('keys', withBases(trace, things))) keys[fact] = true;
}

/** What is under a key. A key with a gap may be any. */
export function fieldOf(trace: Trace, things: Things, key: string): Things {
  const isAny = key.includes(GAP);
  const found = withBases(trace, things).map((thing): Things => {
    if (isText(thing)) return thing.includes(GAP) ? UNKNOWN : [];
    switch (thing.kind) {
      case 'keys':
        return stepInto(trace, thing, key);
      case 'dict':
        return isAny
          ? anyOf(trace, [...thing.entries.values()])
          : [...(thing.entries.get(key) ?? []), ...(thing.entries.get(GAP) ?? [])];
      case 'list':
        // `split` names its parts `_0`, `_1` and so on.
        return thing.exact && !isAny ? (thing.items[Number(key.replace(/^_/, ''))] ?? []) : anyOf(trace, thing.items);
      case 'files':
        return [GAP, ...sourcesOf(trace, thing, [isAny || /^As[A-Z]/.test(key) ? thing.pattern : key])];
      default:
        trace.looseFields.add(key);
        return [GAP, thing];
    }
  });
  spend(trace, found.length);
  return anyOf(trace, found);
}

function stepInto(trace: Trace, keys: Keys, key: string): Things {
  if (key === 'AsMap') return [keys];
  if (keys.depth >= DEEPEST_KEY || (keys.top && key === 'YAML')) return [GAP, ...consume(trace, [keys])];
  // A number is mostly a position in a list.
  const isAny = key.includes(GAP) || /^\d+$/.test(key);
  if (isAny) keys.each ??= { ...newKeys(keys), computed: keys.computed || keys.top };
  const child = isAny ? (keys.each as Keys) : at(keys, [key]);
  child[trace.guarding ? 'guarded' : 'read'] = true;
  return [child];
}

export function pathsOf(trace: Trace, { chart }: Files, patterns: string[]): string[] {
  spend(trace, chart.files.size * patterns.length);
  return [...chart.files.keys()].filter(
    (path) =>
      !/^(templates\/|charts\/|values\.yaml$|values\.schema\.json$)/.test(path) &&
      patterns.some((pattern) => fits(pattern, path)),
  );
}

const textOfFile = memoize((content: Buffer) => (content.includes('{{') ? content.toString() : ''));

export function sourcesOf(trace: Trace, files: Files, patterns: string[]): Origin[] {
  return pathsOf(trace, files, patterns).flatMap((path) =>
    sourceIn(trace, textOfFile(files.chart.files.get(path) as Buffer)),
  );
}
