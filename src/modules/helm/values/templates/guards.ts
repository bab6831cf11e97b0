// A guard is a test whose only outcome is `fail`, as charts keep for a key that they have given up.

import type { Expression, Statement } from './syntax.js';

const LOOKUPS = new Set(['hasKey', 'index', 'get', 'dig']);

export function leadsToFail(body: Statement[]): boolean {
  const acting = body.filter((statement) => statement.kind !== 'text' || statement.text.trim() !== '');
  const isGuard = (statement: Statement): boolean =>
    (statement.kind === 'if' || statement.kind === 'with') &&
    statement.otherwise.length === 0 &&
    statement.arms.every((arm) => leadsToFail(arm.body));
  return acting.some(isFail) || (acting.length > 0 && acting.every(isGuard));
}

function isFail(statement: Statement): boolean {
  if (statement.kind !== 'print') return false;
  const value = statement.value.kind === 'bind' ? statement.value.value : statement.value;
  return value.kind === 'call' && value.name === 'fail';
}

/**
 * The parts of a test, each with whether it asks for a key to be set. In `if not .Values.accepted` the key averts the
 * failure, so it has an effect.
 */
export function partsOfTest(test: Expression, wanted = true): { part: Expression; asksIfSet: boolean }[] {
  if (test.kind === 'call' && ['and', 'or', 'not', 'empty'].includes(test.name))
    return test.args.flatMap((arg) => partsOfTest(arg, test.name === 'and' || test.name === 'or' ? wanted : !wanted));
  return [
    { part: test, asksIfSet: wanted && (test.kind === 'fields' || (test.kind === 'call' && LOOKUPS.has(test.name))) },
  ];
}
