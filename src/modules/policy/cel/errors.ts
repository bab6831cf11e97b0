// The CEL library's errors, in words for the author of a policy.

import type { ASTNode } from '@marcbachmann/cel-js';
import { code, codeList, didYouMean, nearest } from '../../../util/words.js';
import { BadArgument } from './functions.js';
import { Mistake } from './syntax.js';

/** The library's own `matches` backtracks, and cannot be registered again. */
export const MATCHES = 'matchesOnRe2';

export interface CelError extends Error {
  code?: string;
  summary?: string;
  range?: { start: number };
}

/** Why an evaluation failed, in words that quote no value. Nothing for a key that is not set, which its reads tell. */
export function reasonOf(error: unknown): string | undefined {
  if (error instanceof BadArgument) return error.message;
  const { code: kind = '', summary = '' } = error as CelError;
  if (/^(no_such_key|index_out_of_bounds|optional_value_missing)$/.test(kind)) return undefined;
  const [, operation] =
    /^no_(?:such|matching)_overload (?:.*overload: |.* for ')(.*?)'?$/.exec(`${kind} ${summary}`) ?? [];
  if (operation) return `CEL has no ${code(operation.replace(/dyn<(.*?>?)>/g, '$1').replaceAll(MATCHES, 'matches'))}`;
  return `CEL stops with ${code(kind.replaceAll('_', ' ') || 'an error')}`;
}

const OPERATORS = new Map(Object.entries({ and: '&&', or: '||', not: '!', '=': '==' }));

/** The library would first complain of a macro's variable. */
export function checkCall(node: ASTNode, functions: string[], source: string): void {
  if (node.op !== 'call' && node.op !== 'rcall') return;
  const [name] = node.args;
  const offset = Math.max(node.start, source.indexOf(name, node.op === 'rcall' ? node.args[1].end : node.start));
  if (!functions.includes(name))
    throw new Mistake(
      `${code(name)} is not a function.${didYouMean(OPERATORS.get(name) ?? nearest(name, functions))}`,
      offset,
    );
  if (/^(all|exists|exists_one)$/.test(name) && (node.args.at(-1) as ASTNode[]).length === 3)
    throw new Mistake(`${code(name)} takes one variable: an item of a list, or a key of a map.`, offset);
}

export function mistakeOf(error: CelError, source: string, variables: readonly string[]): Mistake {
  const { code: kind, summary = 'It is nested too deeply', range } = error;
  const end = range?.start ?? 0;
  const offset = /\w/.test(source.charAt(end)) ? source.slice(0, end).search(/\w*$/) : end;
  const [token = ''] = /\w+|\S/.exec(source.slice(offset)) ?? [];
  if (kind === 'unknown_variable') {
    const advice = /\w-$/.test(source.slice(0, offset))
      ? ' A key with a hyphen goes in brackets, as in `values["a-b"]`.'
      : didYouMean(nearest(token, variables)) || ` There are ${codeList(variables)}.`;
    return new Mistake(`${code(token)} is not a variable.${advice}`, offset);
  }
  if (/token|^Expected |^Unexpected /.test(summary)) {
    const [, word = token] =
      /^\s*(and|or|not)\b/.exec(source.slice(offset)) ?? /\b(not)\s+$/.exec(source.slice(0, offset)) ?? [];
    return new Mistake(
      word ? `${code(word)} cannot come here.${didYouMean(OPERATORS.get(word))}` : 'It ends too early.',
      offset,
    );
  }
  return new Mistake(`CEL says ${code(summary.replaceAll(MATCHES, 'matches'))}.`, offset);
}
