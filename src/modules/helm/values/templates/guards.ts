// Recognizes guards: conditions whose only effect is `fail`. Charts use them to reject keys that they have removed.

import type { Expression, Statement } from './parser.js';

const LOOKUPS = new Set(['hasKey', 'index', 'get', 'dig']);

export function leadsToFail(body: Statement[]): boolean {
  const significant = body.filter((statement) => statement.kind !== 'text' || statement.text.trim() !== '');
  const isGuard = (statement: Statement): boolean =>
    (statement.kind === 'if' || statement.kind === 'with') &&
    statement.elseBody.length === 0 &&
    statement.arms.every((arm) => leadsToFail(arm.body));
  return significant.some(isFail) || (significant.length > 0 && significant.every(isGuard));
}

function isFail(statement: Statement): boolean {
  if (statement.kind !== 'print') return false;
  const value = statement.value.kind === 'bind' ? statement.value.value : statement.value;
  return value.kind === 'call' && value.name === 'fail';
}

/**
 * Splits a condition into its operands, and tells which of them test that a key is set. In `if not .Values.accepted`
 * the key prevents the failure, so that counts as a real use.
 */
export function splitCondition(
  condition: Expression,
  isPositive = true,
): { part: Expression; isPresenceTest: boolean }[] {
  if (condition.kind === 'call' && ['and', 'or', 'not', 'empty'].includes(condition.name))
    return condition.args.flatMap((arg) =>
      splitCondition(arg, condition.name === 'and' || condition.name === 'or' ? isPositive : !isPositive),
    );
  return [
    {
      part: condition,
      isPresenceTest:
        isPositive && (condition.kind === 'fields' || (condition.kind === 'call' && LOOKUPS.has(condition.name))),
    },
  ];
}
