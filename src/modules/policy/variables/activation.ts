// Facts as the maps and lists that CEL works on. Nothing is looked at until the expression asks for it.

import { once } from '../../../util/collections.js';
import { BadArgument } from '../cel/functions.js';
import type { Variable, World } from '../cel/program.js';
import { ABSENT, type Facts, type Probe, type Sight, type Step } from './resolver.js';

export interface Read {
  variable: Variable;
  path: Step[];
  sight: Sight;
}

/** A variable without facts is null. */
export type Variables = Record<Variable, (probe: Probe) => Facts | undefined>;

export interface Run extends Probe {
  /** Which of some parts, that must all hold, this evaluation is about. */
  choose(count: number): number;
  reads: Read[];
  /** Those that the expression needed, and that nobody knows yet. */
  unknowns: Read[];
}

/** The items that a map or a list may have: each gives a list of none or one. */
type Candidates = (() => unknown[])[];

/** To CEL it is an error, which `||` and `&&` absorb where the other side decides. */
const UNDECIDED = new Error('This is known only at deployment.');

export function worldOf(variables: Variables, run: Run): World {
  const known = new Map<unknown, { candidates(): Candidates; find?(pattern: string[]): unknown[] }>();

  const undecided = (read: Read): never => {
    run.unknowns.push(read);
    throw UNDECIDED;
  };

  function viewer(variable: Variable, facts: Facts): (path: Step[]) => unknown {
    /** With `quietly`, to be absent is not worth a word: nobody asked for that path by name. */
    const look = (path: Step[], quietly = false): Read => {
      const read = { variable, path, sight: facts.look(path, run) };
      if (!quietly) run.reads.push(read);
      return read.sight.kind === 'unread' ? undecided(read) : read;
    };
    const isSet = (path: Step[], quietly?: boolean): boolean => look(path, quietly).sight.kind !== 'absent';
    const candidatesOf = (within: Step[], paths: Step[][], itemAt: (path: Step[]) => unknown): Candidates => [
      ...paths.map((path) => () => (isSet(path, true) ? [itemAt(path)] : [])),
      () => (facts.mayHaveMore(within, run) ? undecided({ variable, path: within, sight: { kind: 'unread' } }) : []),
    ];

    const mapAt = (path: Step[]): unknown => {
      const candidates = (): Candidates => {
        const keys = facts.stepsBelow(path).filter((step) => typeof step === 'string');
        return candidatesOf(
          path,
          keys.map((key) => [...path, key]),
          (own) => own.at(-1),
        );
      };
      const keys = once(() => candidates().flatMap((candidate) => candidate()) as string[]);
      const get = (key: unknown): unknown => (typeof key === 'string' ? view([...path, key]) : undefined);
      const map = Object.assign(new Map(), {
        get,
        has: (key: unknown) => typeof key === 'string' && isSet([...path, key]),
        keys,
        *[Symbol.iterator]() {
          for (const key of keys()) yield [key, get(key)];
        },
      });
      known.set(map, {
        candidates,
        find: (pattern) => listOf(candidatesOf(path, matching(facts, path, pattern), view)),
      });
      return Object.defineProperty(map, 'size', { get: () => keys().length });
    };

    const listOf = (candidates: Candidates): unknown[] => {
      const items = once(() => candidates.flatMap((candidate) => candidate()));
      const list = lazyList(
        () => items().length,
        (index) => items()[index],
      );
      known.set(list, { candidates: () => candidates });
      return list;
    };

    const view = (path: Step[]): unknown => {
      const read = look(path);
      const { kind, value } = read.sight;
      if (kind === 'deferred') return undecided(read);
      if (kind === 'map') return mapAt(path);
      if (kind === 'list')
        return lazyList(
          () => value as number,
          (index) => view([...path, index]),
        );
      return Number.isInteger(value) ? BigInt(value as number) : value;
    };
    return view;
  }

  return {
    variable(name) {
      const facts = variables[name](run);
      if (!facts) run.reads.push({ variable: name, path: [], sight: ABSENT });
      return facts ? viewer(name, facts)([]) : null;
    },
    find(within, pattern) {
      // `orValue({})` gives a map of the expression's own.
      const found = known.has(within)
        ? known.get(within)?.find?.(pattern)
        : Object.keys(within as object).length === 0 && [];
      if (!found) throw new BadArgument('`find` takes the values, the fields, or a map in them');
      return found;
    },
    quietly(test) {
      const { length } = run.reads;
      let isTold = false;
      try {
        isTold = !test();
      } finally {
        if (!isTold) run.reads.length = length;
      }
      return !isTold;
    },
    chooseSide: () => run.choose(2),
    chooseItem(range) {
      const candidates = known.get(range)?.candidates();
      if (candidates) {
        const items = candidates[run.choose(candidates.length)]?.() ?? [];
        // The chosen key has a line, to blame if nothing below it is read.
        if (range instanceof Map) for (const key of items) range.has(key);
        return items;
      }
      return Array.isArray(range) && range.length > 0 ? [range[run.choose(range.length)]] : range;
    },
  };
}

function lazyList(length: () => number, itemAt: (index: number) => unknown): unknown[] {
  const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^\d+$/.test(key);
  return new Proxy([], {
    get: (list, key) => (key === 'length' ? length() : isIndex(key) ? itemAt(Number(key)) : Reflect.get(list, key)),
    has: (list, key) => (isIndex(key) ? Number(key) < length() : key in list),
  });
}

/** The paths below one that a pattern names in any scope. `*` is one step, and `**` any number. */
function matching(facts: Facts, within: Step[], pattern: string[]): Step[][] {
  const found: Step[][] = [];
  const visit = (path: Step[], positions: number[]): void => {
    const reached = new Set(positions);
    for (const position of reached) if (pattern[position] === '**') reached.add(position + 1);
    if (reached.has(pattern.length) && path !== within) found.push(path);
    for (const step of facts.stepsBelow(path)) {
      const next = [...reached].flatMap((position) => {
        const wanted = pattern[position];
        return wanted === '**' ? position : wanted === '*' || wanted === String(step) ? position + 1 : [];
      });
      if (next.length > 0) visit([...path, step], next);
    }
  };
  visit(within, [0]);
  return found;
}

export function isOfHead({ variable }: Read): boolean {
  return variable === 'values' || variable === 'service';
}
