// Evaluates a policy for every scope. One evaluation stands for all the scopes that would answer its reads alike, and
// wherever answers differ, the other scopes are set aside for an evaluation of their own.

import { NOWHERE, type ScopeSet } from '../../spec/scopes/diagram.js';
import type { Space } from '../../spec/scopes/space.js';
import { formatCount, LIMITS, LimitError } from '../../util/limits.js';
import { reasonOf } from './cel/errors.js';
import type { Program } from './cel/program.js';
import { type Read, type Run, type Variables, worldOf } from './variables/activation.js';

export interface Case {
  set: ScopeSet;
  verdict: 'holds' | 'fails' | 'undecided';
  /** Of an undecided case, only what nobody knows yet. */
  reads: Read[];
  /** Why it has no result, where it has none. */
  reason?: string;
  lacksKey?: boolean;
}

/** An evaluation to come: its scopes, and the choices that it starts with. */
interface Fork {
  set: ScopeSet;
  choices: number[];
}

/** The policy fails in exactly the scopes of the cases that fail. Throws a `LimitError`. */
export function prove(program: Program, variables: Variables, space: Space, within: ScopeSet): Case[] {
  const waiting: Fork[] = within === NOWHERE ? [] : [{ set: within, choices: [] }];
  const done: Case[] = [];
  for (const fork of waiting) {
    done.push(evaluate(program, variables, space, fork, (other) => waiting.push(other)));
    if (waiting.length > LIMITS.policyCases)
      throw new LimitError(`what it reads has over ${formatCount(LIMITS.policyCases)} combinations`);
  }
  return withoutMoot(done, space);
}

function evaluate(
  program: Program,
  variables: Variables,
  space: Space,
  fork: Fork,
  setAside: (fork: Fork) => void,
): Case {
  const choices: number[] = [];
  const run: Run & { set: ScopeSet } = {
    set: fork.set,
    reads: [],
    unknowns: [],
    among(sets, likely = 0) {
      const partIn = (set: ScopeSet): ScopeSet => {
        space.refuel();
        return space.and(run.set, set);
      };
      if (partIn(sets[likely] as ScopeSet) === run.set) return likely;
      const parts = sets.map(partIn);
      const own = parts.findIndex((part) => part !== NOWHERE);
      for (const set of parts.slice(own + 1)) if (set !== NOWHERE) setAside({ set, choices: [...choices] });
      run.set = parts[own] as ScopeSet;
      return own;
    },
    valueOf(dimension) {
      const values = space.dimensions.get(dimension);
      return values?.[run.among(values.map((value) => space.having(dimension, value)))];
    },
    choose(count) {
      const given = fork.choices[choices.length];
      if (given === undefined)
        for (let index = 1; index < count; index++) setAside({ set: run.set, choices: [...choices, index] });
      choices.push(given ?? 0);
      return given ?? 0;
    },
  };

  const outcome = (): Omit<Case, 'set' | 'reads'> => {
    try {
      const result = program.run(worldOf(variables, run));
      if (typeof result !== 'boolean') return { verdict: 'fails', reason: 'the result is neither true nor false' };
      return { verdict: result ? 'holds' : 'fails' };
    } catch (error) {
      if (error instanceof LimitError) throw error;
      // Of two errors CEL keeps either, so the error does not tell whether an unknown had a say.
      if (run.unknowns.length > 0) return { verdict: 'undecided' };
      const reason = reasonOf(error);
      return { verdict: 'fails', reason, lacksKey: reason === undefined };
    }
  };
  const found = outcome();
  return { ...found, set: run.set, reads: found.verdict === 'undecided' ? run.unknowns : run.reads };
}

/** Where one part fails, the policy is decided, whatever the others are. */
function withoutMoot(cases: Case[], space: Space): Case[] {
  space.refuel();
  space.allowFor(cases.length);
  const failed = space.union(cases.flatMap(({ verdict, set }) => (verdict === 'fails' ? set : [])));
  return cases.flatMap((one) => {
    const set = one.verdict === 'fails' ? one.set : space.without(one.set, failed);
    return set === NOWHERE ? [] : { ...one, set };
  });
}
