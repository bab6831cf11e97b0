// What Helm's functions do with the things that they are given. One that is not listed uses all of each.

import {
  anyOf,
  consume,
  dictOf,
  fieldOf,
  GAP,
  isExact,
  joinTexts,
  listOf,
  note,
  only,
  sourcesOf,
  type Things,
  type Trace,
  textsOf,
  UNKNOWN,
  withBases,
} from './abstract-values.js';
import { spend } from './program.js';

type Effect = (trace: Trace, args: Things[]) => Things;

const opaque: Effect = (trace, args) => [GAP, ...consume(trace, anyOf(trace, args))];

const lookUp: Effect = (trace, [map = [], ...keys]) =>
  keys.reduce(
    (things, key) =>
      anyOf(
        trace,
        textsOf(key).map((text) => fieldOf(trace, things, text)),
      ),
    map,
  );

const choose: Effect = (trace, args) => {
  const choices = anyOf(trace, args);
  note(trace, choices, 'tested');
  return choices;
};

const asks =
  (fact: 'tested' | 'typeTested'): Effect =>
  (trace, args) => {
    note(trace, anyOf(trace, args), fact);
    return UNKNOWN;
  };

const itemsOf = (trace: Trace, things: Things = []): Things => fieldOf(trace, things, GAP);
const sameItems: Effect = (trace, [list]) => listOf([itemsOf(trace, list)], false);
const copy: Effect = (trace, [things = []]) => {
  const maps = [...only('keys', things), ...only('dict', things)];
  return maps.length > 0
    ? anyOf(trace, [[dictOf([], maps)], things.filter((one) => !maps.includes(one as never))])
    : things;
};

const makeDict: Effect = (trace, args) => {
  const made = [dictOf([])];
  for (let index = 0; index < args.length; index += 2) store(trace, made, args[index] ?? [], args[index + 1] ?? []);
  return made;
};

function store(trace: Trace, maps: Things, key: Things, value: Things): void {
  for (const { entries } of only('dict', maps))
    for (const name of textsOf(key).map((text) => (isExact(text) ? text : GAP)))
      entries.set(name, anyOf(trace, [entries.get(name) ?? [], value]));
}

/** What is written into the values or into `$` can be read in any other file, before or after this one. */
function share(trace: Trace, maps: Things, value: Things): void {
  trace.changes++;
  if (only('keys', maps).length === 0 && !only('dict', maps).some(({ isContext }) => isContext)) return;
  for (const how of ['whole', 'lost'] as const) consume(trace, value, how, false);
}

const set: Effect = (trace, [maps = [], key = [], value = []]) => {
  store(trace, maps, key, value);
  share(trace, maps, value);
  const shared = [...only('keys', maps), ...only('dict', maps).filter(({ isContext }) => isContext)];
  note(trace, lookUp(trace, [shared, key]), 'altered');
  return maps;
};

const merge: Effect = (trace, [target = [], ...others]) => {
  const added = anyOf(trace, others);
  const dicts = only('dict', target);
  for (const dict of dicts) dict.bases = anyOf(trace, [dict.bases, added]);
  share(trace, target, added);
  // Maps inside are merged in place too.
  const inner = dicts.flatMap(({ entries }) => [...entries.values()].flat());
  note(trace, only('keys', [...target, ...inner]), 'altered');
  return dicts.length === target.length && dicts.length > 0 ? target : anyOf(trace, [target, added]);
};

const printed = (trace: Trace, parts: Things[], args: Things[]): Things => [
  ...joinTexts(trace, parts),
  ...consume(trace, anyOf(trace, args)),
];

const printf: Effect = (trace, args) => {
  const [formats = [], ...values] = args;
  const fill = (format: string): Things[] =>
    format.split(/(%.)/).map((part, index) => {
      if (index % 2 === 0) return [part];
      return /%[svd]/.test(part) ? (values[(index - 1) / 2] ?? UNKNOWN) : UNKNOWN;
    });
  const texts = textsOf(formats).map((format) =>
    isExact(format) && !/%[^a-z]/.test(format) ? joinTexts(trace, fill(format)) : UNKNOWN,
  );
  return anyOf(trace, [...texts, consume(trace, anyOf(trace, args))]);
};

/** A function of its last argument, whose others are plain texts. */
const onText =
  (compute: (text: string, ...options: string[]) => Things): Effect =>
  (trace, args) => {
    const options = args.slice(0, -1).map(textsOf);
    if (!options.every((texts) => texts.length === 1 && texts.every(isExact))) return opaque(trace, args);
    const results = textsOf(args.at(-1) ?? []).map((text) => {
      spend(trace, text.length * (1 + options.flat().join('').length));
      return isExact(text) ? compute(text, ...options.flat().slice(0, 2)) : UNKNOWN;
    });
    return anyOf(trace, [...results, consume(trace, anyOf(trace, args))]);
  };

const EFFECTS: [names: string, effect: Effect][] = [
  ['index get', lookUp],
  ['dig', (trace, args) => anyOf(trace, [lookUp(trace, [args.at(-1) ?? [], ...args.slice(0, -2)]), args.at(-2) ?? []])],
  ['hasKey', (trace, args) => asks('tested')(trace, [lookUp(trace, args)])],
  ['pluck', (trace, [key = [], ...maps]) => listOf([lookUp(trace, [anyOf(trace, maps), key])], false)],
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
      for (const key of keys.flat().filter(isExact)) fieldOf(trace, map, key);
      return copy(trace, [map]);
    },
  ],
  ['default coalesce and or', choose],
  ['required', (trace, args) => choose(trace, args.slice(1))],
  [
    'ternary',
    (trace, args) => {
      choose(trace, args.slice(2));
      return anyOf(trace, args.slice(0, 2));
    },
  ],
  ['not empty eq ne all any', asks('tested')],
  ['kindIs kindOf typeIs typeIsLike typeOf', asks('typeTested')],
  ['dict', makeDict],
  ['set unset', set],
  ['merge mergeOverwrite', merge],
  ['deepCopy', copy],
  ['list tuple', (_, args) => listOf(args, true)],
  ['append push prepend', (trace, [list, item = []]) => listOf([anyOf(trace, [itemsOf(trace, list), item])], false)],
  ['concat', (trace, args) => sameItems(trace, [anyOf(trace, args)])],
  ['values rest initial reverse uniq compact without slice', sameItems],
  ['first', (trace, [list = []]) => fieldOf(trace, list, '0')],
  ['last', (trace, [list]) => itemsOf(trace, list)],
  [
    'keys len',
    (trace, args) => {
      itemsOf(trace, only('keys', withBases(trace, anyOf(trace, args))));
      return UNKNOWN;
    },
  ],
  ['print toString', (trace, args) => printed(trace, args, args)],
  ['printf', printf],
  ['lower', onText((text) => [text.toLowerCase()])],
  ['replace', onText((text, old = '', put = '') => (old ? [text.replaceAll(old, () => put)] : UNKNOWN))],
  ['untitle', onText((text) => [text.replace(/(?<!\S)\S/g, (first) => first.toLowerCase())])],
  [
    'camelcase',
    onText((text) =>
      /^[a-z]+(_[a-z]+)*$/.test(text)
        ? [text.replace(/(?:^|_)(.)/g, (_, first: string) => first.toUpperCase())]
        : UNKNOWN,
    ),
  ],
  ['trim', onText((text) => [text.trim()])],
  [
    'split splitList',
    onText((text, separator = '') =>
      listOf(
        text.split(separator).map((part) => [part]),
        true,
      ),
    ),
  ],
];
const EFFECT_BY_NAME = new Map(EFFECTS.flatMap(([names, effect]) => names.split(' ').map((name) => [name, effect])));

export function applyFunction(trace: Trace, name: string, args: Things[]): Things {
  return (EFFECT_BY_NAME.get(name) ?? opaque)(trace, args);
}

export function applyMethod(trace: Trace, receiver: Things, name: string, args: Things[]): Things {
  const patterns = textsOf(args[0] ?? []);
  const ofFiles = only('files', receiver).flatMap((files): Things => {
    if (name !== 'Glob') return sourcesOf(trace, files, patterns);
    // Everything from the first wildcard to the last is taken as one gap, which can only match more.
    return patterns.map((glob) => ({ ...files, pattern: glob.replace(/[*?[{\\](.*[*?\]}])?/s, GAP) }));
  });
  return anyOf(trace, [opaque(trace, args), ofFiles, consume(trace, only('keys', receiver), 'lost')]);
}
