// The abstract domain of `trace.ts`: what a template expression may evaluate to, for any values.

import { cached, memoize, unique } from '../../../../util/collections.js';
import { matchesWildcards } from '../../../../util/wildcards.js';
import type { Chart } from '../../chart/chart.js';
import { createKeyUsage, ensureKeyUsage, type KeyUsage } from '../keys.js';
import { type StepBudget, spendSteps } from './interpreter.js';

/** A string with `WILDCARD` for each unknown part, a path in `.Values`, a dict, a list, `.Files` or a taint. */
export type AbstractValue = string | KeyUsage | AbstractDict | AbstractList | AbstractFiles | Taint;
/** The possible values of an expression. The empty set means nil. */
export type AbstractValueSet = readonly AbstractValue[];

export interface AbstractDict {
  kind: 'dict';
  /** Values that were stored under unknown keys are under `WILDCARD`. */
  entries: Map<string, AbstractValueSet>;
  /** The maps that were copied or merged into this dict. */
  bases: AbstractValueSet;
  /** The dict is a chart's root context, `$`. */
  isContext?: boolean;
}

interface AbstractList {
  kind: 'list';
  items: AbstractValueSet[];
  /** If false, neither the order nor the number of items is known. */
  exact: boolean;
}

interface AbstractFiles {
  kind: 'files';
  chart: Chart;
  pattern: string;
}

/** What a value derives from, tracked in case it reaches `tpl`: a path in `.Values`, or a string with actions. */
interface Taint {
  kind: 'taint';
  from: KeyUsage | string;
}

export interface TraceState extends StepBudget {
  /** The fields that are read from tainted values, whose path in `.Values` is unknown. */
  untrackedFields: Set<string>;
  /** Evaluation is inside the condition or the `fail` of a guard. */
  inGuard: boolean;
  /** Counts the mutations of dicts. */
  mutationCount: number;
  textTaints: Map<string, Taint>;
}

export const WILDCARD = '\0';
export const UNKNOWN: AbstractValueSet = [WILDCARD];
const MAX_STRINGS = 48;
const MAX_STRING_LENGTH = 160;
const MAX_KEY_DEPTH = 40;

export const isString = (value: AbstractValue): value is string => typeof value === 'string';
export const isExactString = (value: AbstractValue): value is string => isString(value) && !value.includes(WILDCARD);

export function filterByKind<K extends Exclude<AbstractValue, string>['kind']>(
  kind: K,
  values: AbstractValueSet,
): Extract<AbstractValue, { kind: K }>[] {
  return values.filter(
    (value): value is Extract<AbstractValue, { kind: K }> => !isString(value) && value.kind === kind,
  );
}

/** Returns the union of the sets. Too many strings widen to `WILDCARD`. */
export function joinValues(trace: TraceState, sets: readonly AbstractValueSet[]): AbstractValueSet {
  if (sets.length === 1) return sets[0] as AbstractValueSet;
  const all = new Set<AbstractValue>();
  for (const set of sets) {
    spendSteps(trace, set.length);
    for (const value of set) all.add(value);
  }
  const values = [...all];
  return values.filter(isString).length > MAX_STRINGS
    ? [WILDCARD, ...values.filter((value) => !isString(value))]
    : values;
}

export const createDict = (
  entries: Iterable<[string, AbstractValueSet]>,
  bases: AbstractValueSet = [],
): AbstractDict => ({
  kind: 'dict',
  entries: new Map(entries),
  bases,
});
export const createList = (items: AbstractValueSet[], exact: boolean): AbstractValueSet => [
  { kind: 'list', items, exact },
];
const getKeyTaint = memoize((from: KeyUsage): Taint => ({ kind: 'taint', from }));

export function getTextTaints(trace: TraceState, text: string): Taint[] {
  return text.includes('{{') ? [cached(trace.textTaints, text, () => ({ kind: 'taint', from: text }))] : [];
}

/** Returns the strings that the values may print as. */
export function toStrings(values: AbstractValueSet): string[] {
  const strings = values.filter(isString);
  const hasOthers = values.some((value) => !isString(value) && value.kind !== 'taint');
  return strings.length === 0 || (hasOthers && !strings.includes(WILDCARD)) ? [...strings, WILDCARD] : strings;
}

/** Concatenates all combinations. A long or multi-line result names no key, template or file, so it is widened. */
export function concatStrings(trace: TraceState, parts: AbstractValueSet[]): string[] {
  let strings = [''];
  for (const part of parts) {
    const ends = toStrings(part);
    spendSteps(trace, ends.length * strings.length);
    if (ends.length * strings.length > MAX_STRINGS) return [WILDCARD];
    strings = unique(strings.flatMap((start) => ends.map((end) => start + end)));
    if (strings.some((text) => text.length > MAX_STRING_LENGTH || text.includes('\n'))) return [WILDCARD];
  }
  return strings;
}

/** Returns the values, and every map that was merged into them. */
export function expandBases(trace: TraceState, values: AbstractValueSet): AbstractValueSet {
  if (filterByKind('dict', values).every(({ bases }) => bases.length === 0)) return values;
  return computeClosure(trace, values, (value) => (value.kind === 'dict' ? value.bases : []));
}

/** Returns the values, and everything nested in them. */
function collectContents(trace: TraceState, values: AbstractValueSet, entersContexts = true): AbstractValueSet {
  return computeClosure(trace, values, (value) => {
    if (value.kind === 'list') return value.items.flat();
    if (value.kind !== 'dict' || (value.isContext && !entersContexts)) return [];
    return [...value.bases, ...[...value.entries.values()].flat()];
  });
}

function computeClosure(
  trace: TraceState,
  values: AbstractValueSet,
  next: (value: Exclude<AbstractValue, string>) => AbstractValueSet,
): AbstractValueSet {
  const found = new Set(values);
  for (const value of found) {
    const more = isString(value) ? [] : next(value);
    spendSteps(trace, more.length);
    for (const member of more) found.add(member);
  }
  return [...found];
}

/** Marks every key within the values as used, and returns the taints of a result that is computed from them. */
export function markUsed(
  trace: TraceState,
  values: AbstractValueSet,
  usage: 'whole' | 'lost' = 'whole',
  entersContexts = true,
): AbstractValueSet {
  const contents = collectContents(trace, values, entersContexts);
  const used = filterByKind('keys', contents);
  if (!trace.inGuard) for (const keys of used) keys[usage] = true;
  const files = filterByKind('files', values).flatMap((fileSet) => getFileTaints(trace, fileSet, [fileSet.pattern]));
  return [...used.map(getKeyTaint), ...filterByKind('taint', contents), ...files];
}

export function markKeys(trace: TraceState, values: AbstractValueSet, flag: 'tested' | 'typeTested' | 'altered'): void {
  for (const keys of filterByKind('keys', expandBases(trace, values))) keys[flag] = true;
}

/** Returns the values under a key. A key with a wildcard may be any key. */
export function accessField(trace: TraceState, values: AbstractValueSet, key: string): AbstractValueSet {
  const isAny = key.includes(WILDCARD);
  const found = expandBases(trace, values).map((value): AbstractValueSet => {
    if (isString(value)) return value.includes(WILDCARD) ? UNKNOWN : [];
    switch (value.kind) {
      case 'keys':
        return accessKey(trace, value, key);
      case 'dict':
        return isAny
          ? joinValues(trace, [...value.entries.values()])
          : [...(value.entries.get(key) ?? []), ...(value.entries.get(WILDCARD) ?? [])];
      case 'list':
        // `split` names its parts `_0`, `_1` and so on.
        return value.exact && !isAny
          ? (value.items[Number(key.replace(/^_/, ''))] ?? [])
          : joinValues(trace, value.items);
      case 'files':
        return [WILDCARD, ...getFileTaints(trace, value, [isAny || /^As[A-Z]/.test(key) ? value.pattern : key])];
      default:
        trace.untrackedFields.add(key);
        return [WILDCARD, value];
    }
  });
  spendSteps(trace, found.length);
  return joinValues(trace, found);
}

function accessKey(trace: TraceState, keys: KeyUsage, key: string): AbstractValueSet {
  if (key === 'AsMap') return [keys];
  if (keys.depth >= MAX_KEY_DEPTH || (keys.top && key === 'YAML')) return [WILDCARD, ...markUsed(trace, [keys])];
  // A numeric key is usually a list index.
  const isAny = key.includes(WILDCARD) || /^\d+$/.test(key);
  if (isAny) keys.each ??= { ...createKeyUsage(keys), computed: keys.computed || keys.top };
  const child = isAny ? (keys.each as KeyUsage) : ensureKeyUsage(keys, [key]);
  child[trace.inGuard ? 'guarded' : 'read'] = true;
  return [child];
}

export function matchFiles(trace: TraceState, { chart }: AbstractFiles, patterns: string[]): string[] {
  spendSteps(trace, chart.files.size * patterns.length);
  return [...chart.files.keys()].filter(
    (path) =>
      !/^(templates\/|charts\/|values\.yaml$|values\.schema\.json$)/.test(path) &&
      patterns.some((pattern) => matchesWildcards(pattern, path, WILDCARD)),
  );
}

const readIfTemplate = memoize((content: Buffer) => (content.includes('{{') ? content.toString() : ''));

export function getFileTaints(trace: TraceState, files: AbstractFiles, patterns: string[]): Taint[] {
  return matchFiles(trace, files, patterns).flatMap((path) =>
    getTextTaints(trace, readIfTemplate(files.chart.files.get(path) as Buffer)),
  );
}
