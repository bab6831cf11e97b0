// Transfer functions: the effect of each of Helm's template functions on abstract values. A function that is not listed
// counts as using all of every argument.

import {
  type AbstractValueSet,
  accessField,
  concatStrings,
  createDict,
  createList,
  expandBases,
  filterByKind,
  getFileTaints,
  isExactString,
  joinValues,
  markKeys,
  markUsed,
  type TraceState,
  toStrings,
  UNKNOWN,
  WILDCARD,
} from './abstract-values.js';
import { spendSteps } from './interpreter.js';

type TransferFunction = (trace: TraceState, args: AbstractValueSet[]) => AbstractValueSet;

const opaque: TransferFunction = (trace, args) => [WILDCARD, ...markUsed(trace, joinValues(trace, args))];

const lookUp: TransferFunction = (trace, [map = [], ...keys]) =>
  keys.reduce(
    (values, key) =>
      joinValues(
        trace,
        toStrings(key).map((text) => accessField(trace, values, text)),
      ),
    map,
  );

const choose: TransferFunction = (trace, args) => {
  const choices = joinValues(trace, args);
  markKeys(trace, choices, 'tested');
  return choices;
};

const markAs =
  (flag: 'tested' | 'typeTested'): TransferFunction =>
  (trace, args) => {
    markKeys(trace, joinValues(trace, args), flag);
    return UNKNOWN;
  };

const getListItems = (trace: TraceState, values: AbstractValueSet = []): AbstractValueSet =>
  accessField(trace, values, WILDCARD);
const reorderItems: TransferFunction = (trace, [list]) => createList([getListItems(trace, list)], false);
const copy: TransferFunction = (trace, [values = []]) => {
  const maps = [...filterByKind('keys', values), ...filterByKind('dict', values)];
  return maps.length > 0
    ? joinValues(trace, [[createDict([], maps)], values.filter((value) => !maps.includes(value as never))])
    : values;
};

const makeDict: TransferFunction = (trace, args) => {
  const dicts = [createDict([])];
  for (let index = 0; index < args.length; index += 2) store(trace, dicts, args[index] ?? [], args[index + 1] ?? []);
  return dicts;
};

function store(trace: TraceState, maps: AbstractValueSet, key: AbstractValueSet, value: AbstractValueSet): void {
  for (const { entries } of filterByKind('dict', maps))
    for (const name of toStrings(key).map((text) => (isExactString(text) ? text : WILDCARD)))
      entries.set(name, joinValues(trace, [entries.get(name) ?? [], value]));
}

/** A value that is written into `.Values` or `$` escapes: any other file may read it, before or after this one. */
function markEscaped(trace: TraceState, maps: AbstractValueSet, value: AbstractValueSet): void {
  trace.mutationCount++;
  if (filterByKind('keys', maps).length === 0 && !filterByKind('dict', maps).some(({ isContext }) => isContext)) return;
  for (const usage of ['whole', 'lost'] as const) markUsed(trace, value, usage, false);
}

const set: TransferFunction = (trace, [maps = [], key = [], value = []]) => {
  store(trace, maps, key, value);
  markEscaped(trace, maps, value);
  const shared = [...filterByKind('keys', maps), ...filterByKind('dict', maps).filter(({ isContext }) => isContext)];
  markKeys(trace, lookUp(trace, [shared, key]), 'altered');
  return maps;
};

const merge: TransferFunction = (trace, [target = [], ...others]) => {
  const added = joinValues(trace, others);
  const dicts = filterByKind('dict', target);
  for (const dict of dicts) dict.bases = joinValues(trace, [dict.bases, added]);
  markEscaped(trace, target, added);
  // Nested maps are merged in place too.
  const inner = dicts.flatMap(({ entries }) => [...entries.values()].flat());
  markKeys(trace, filterByKind('keys', [...target, ...inner]), 'altered');
  return dicts.length === target.length && dicts.length > 0 ? target : joinValues(trace, [target, added]);
};

const print = (trace: TraceState, parts: AbstractValueSet[], args: AbstractValueSet[]): AbstractValueSet => [
  ...concatStrings(trace, parts),
  ...markUsed(trace, joinValues(trace, args)),
];

const printf: TransferFunction = (trace, args) => {
  const [formats = [], ...values] = args;
  const fill = (format: string): AbstractValueSet[] =>
    format.split(/(%.)/).map((part, index) => {
      if (index % 2 === 0) return [part];
      return /%[svd]/.test(part) ? (values[(index - 1) / 2] ?? UNKNOWN) : UNKNOWN;
    });
  const texts = toStrings(formats).map((format) =>
    isExactString(format) && !/%[^a-z]/.test(format) ? concatStrings(trace, fill(format)) : UNKNOWN,
  );
  return joinValues(trace, [...texts, markUsed(trace, joinValues(trace, args))]);
};

/** Lifts a string function to abstract values. The last argument is its input, and the others must be constants. */
const liftStringFunction =
  (compute: (text: string, ...options: string[]) => AbstractValueSet): TransferFunction =>
  (trace, args) => {
    const options = args.slice(0, -1).map(toStrings);
    if (!options.every((texts) => texts.length === 1 && texts.every(isExactString))) return opaque(trace, args);
    const results = toStrings(args.at(-1) ?? []).map((text) => {
      spendSteps(trace, text.length * (1 + options.flat().join('').length));
      return isExactString(text) ? compute(text, ...options.flat().slice(0, 2)) : UNKNOWN;
    });
    return joinValues(trace, [...results, markUsed(trace, joinValues(trace, args))]);
  };

const TRANSFER_FUNCTIONS: [names: string, effect: TransferFunction][] = [
  ['index get', lookUp],
  [
    'dig',
    (trace, args) => joinValues(trace, [lookUp(trace, [args.at(-1) ?? [], ...args.slice(0, -2)]), args.at(-2) ?? []]),
  ],
  ['hasKey', (trace, args) => markAs('tested')(trace, [lookUp(trace, args)])],
  ['pluck', (trace, [key = [], ...maps]) => createList([lookUp(trace, [joinValues(trace, maps), key])], false)],
  [
    'pick',
    (trace, [map = [], ...keys]) =>
      makeDict(
        trace,
        keys.flatMap((key) => [key, lookUp(trace, [map, key])]),
      ),
  ],
  [
    'omit',
    (trace, [map = [], ...keys]) => {
      for (const key of keys.flat().filter(isExactString)) accessField(trace, map, key);
      return copy(trace, [map]);
    },
  ],
  ['default coalesce and or', choose],
  ['required', (trace, args) => choose(trace, args.slice(1))],
  [
    'ternary',
    (trace, args) => {
      choose(trace, args.slice(2));
      return joinValues(trace, args.slice(0, 2));
    },
  ],
  ['not empty eq ne all any', markAs('tested')],
  ['kindIs kindOf typeIs typeIsLike typeOf', markAs('typeTested')],
  ['dict', makeDict],
  ['set unset', set],
  ['merge mergeOverwrite', merge],
  ['deepCopy', copy],
  ['list tuple', (_, args) => createList(args, true)],
  [
    'append push prepend',
    (trace, [list, item = []]) => createList([joinValues(trace, [getListItems(trace, list), item])], false),
  ],
  ['concat', (trace, args) => reorderItems(trace, [joinValues(trace, args)])],
  ['values rest initial reverse uniq compact without slice', reorderItems],
  ['first', (trace, [list = []]) => accessField(trace, list, '0')],
  ['last', (trace, [list]) => getListItems(trace, list)],
  [
    'keys len',
    (trace, args) => {
      getListItems(trace, filterByKind('keys', expandBases(trace, joinValues(trace, args))));
      return UNKNOWN;
    },
  ],
  ['print toString', (trace, args) => print(trace, args, args)],
  ['printf', printf],
  ['lower', liftStringFunction((text) => [text.toLowerCase()])],
  [
    'replace',
    liftStringFunction((text, old = '', replacement = '') =>
      old ? [text.replaceAll(old, () => replacement)] : UNKNOWN,
    ),
  ],
  ['untitle', liftStringFunction((text) => [text.replace(/(?<!\S)\S/g, (first) => first.toLowerCase())])],
  [
    'camelcase',
    liftStringFunction((text) =>
      /^[a-z]+(_[a-z]+)*$/.test(text)
        ? [text.replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase())]
        : UNKNOWN,
    ),
  ],
  ['trim', liftStringFunction((text) => [text.trim()])],
  [
    'split splitList',
    liftStringFunction((text, separator = '') =>
      createList(
        text.split(separator).map((part) => [part]),
        true,
      ),
    ),
  ],
];
const TRANSFER_BY_NAME = new Map(
  TRANSFER_FUNCTIONS.flatMap(([names, transfer]) => names.split(' ').map((name) => [name, transfer])),
);

export function applyFunction(trace: TraceState, name: string, args: AbstractValueSet[]): AbstractValueSet {
  return (TRANSFER_BY_NAME.get(name) ?? opaque)(trace, args);
}

export function applyMethod(
  trace: TraceState,
  receiver: AbstractValueSet,
  name: string,
  args: AbstractValueSet[],
): AbstractValueSet {
  const patterns = toStrings(args[0] ?? []);
  const fromFiles = filterByKind('files', receiver).flatMap((files): AbstractValueSet => {
    if (name !== 'Glob') return getFileTaints(trace, files, patterns);
    // Everything from the glob's first special character to its last becomes one wildcard, which over-approximates.
    return patterns.map((glob) => ({ ...files, pattern: glob.replace(/[*?[{\\](.*[*?\]}])?/s, WILDCARD) }));
  });
  return joinValues(trace, [opaque(trace, args), fromFiles, markUsed(trace, filterByKind('keys', receiver), 'lost')]);
}
