// Rewords the CEL library's errors for the author of a policy.

import type { ASTNode } from '@marcbachmann/cel-js';
import { code, didYouMean, findClosestName, formatCodeList } from '../../../util/words.js';
import { CelArgumentError } from './functions.js';
import { CelCompileError } from './syntax.js';

/** The name that calls of `matches` are rewritten to. The library's `matches` backtracks, and cannot be overridden. */
export const RE2_MATCHES = 'matchesOnRe2';

export interface CelError extends Error {
  code?: string;
  summary?: string;
  range?: { start: number };
}

/** Explains an error without quoting any value. A missing key has no explanation, since the reads show it. */
export function describeEvaluationError(error: unknown): string | undefined {
  if (error instanceof CelArgumentError) return error.message;
  const { code: kind = '', summary = '' } = error as CelError;
  if (/^(no_such_key|index_out_of_bounds|optional_value_missing)$/.test(kind)) return undefined;
  const [, operation] =
    /^no_(?:such|matching)_overload (?:.*overload: |.* for ')(.*?)'?$/.exec(`${kind} ${summary}`) ?? [];
  if (operation)
    return `CEL has no ${code(operation.replace(/dyn<(.*?>?)>/g, '$1').replaceAll(RE2_MATCHES, 'matches'))}`;
  return `CEL stops with ${code(kind.replaceAll('_', ' ') || 'an error')}`;
}

const OPERATORS = new Map(Object.entries({ and: '&&', or: '||', not: '!', '=': '==' }));

/** Reports an unknown function or a misused macro. The library would report the macro's variable as undeclared. */
export function checkCall(node: ASTNode, functions: string[], source: string): void {
  if (node.op !== 'call' && node.op !== 'rcall') return;
  const [name] = node.args;
  const offset = Math.max(node.start, source.indexOf(name, node.op === 'rcall' ? node.args[1].end : node.start));
  if (!functions.includes(name))
    throw new CelCompileError(
      `${code(name)} is not a function.${didYouMean(OPERATORS.get(name) ?? findClosestName(name, functions))}`,
      offset,
    );
  if (/^(all|exists|exists_one)$/.test(name) && (node.args.at(-1) as ASTNode[]).length === 3)
    throw new CelCompileError(`${code(name)} takes one variable: an item of a list, or a key of a map.`, offset);
}

export function toCompileError(error: CelError, source: string, variables: readonly string[]): CelCompileError {
  const { code: kind, summary = 'It is nested too deeply', range } = error;
  const end = range?.start ?? 0;
  const offset = /\w/.test(source.charAt(end)) ? source.slice(0, end).search(/\w*$/) : end;
  const [token = ''] = /\w+|\S/.exec(source.slice(offset)) ?? [];
  if (kind === 'unknown_variable') {
    const advice = /\w-$/.test(source.slice(0, offset))
      ? ' A key with a hyphen goes in brackets, as in `values["a-b"]`.'
      : didYouMean(findClosestName(token, variables)) || ` There are ${formatCodeList(variables)}.`;
    return new CelCompileError(`${code(token)} is not a variable.${advice}`, offset);
  }
  if (/token|^Expected |^Unexpected /.test(summary)) {
    const [, word = token] =
      /^\s*(and|or|not)\b/.exec(source.slice(offset)) ?? /\b(not)\s+$/.exec(source.slice(0, offset)) ?? [];
    return new CelCompileError(
      word ? `${code(word)} cannot come here.${didYouMean(OPERATORS.get(word))}` : 'It ends too early.',
      offset,
    );
  }
  return new CelCompileError(`CEL says ${code(summary.replaceAll(RE2_MATCHES, 'matches'))}.`, offset);
}
