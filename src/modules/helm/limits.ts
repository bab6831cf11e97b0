import { createLimitProblem } from '../../rules/limit-exceeded.js';
import type { RuleProblem } from '../../rules/rule.js';
import type { Resource } from '../../spec/model/model.js';
import { LimitError } from '../../util/limits.js';

/** Returns the result of `inspect`. If that reaches a limit, it adds a `limit-exceeded` problem to `problems` instead. */
export function inspectWithinLimits<T>(resource: Resource, problems: RuleProblem[], inspect: () => T): T | undefined {
  try {
    return inspect();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    problems.push(createLimitProblem(resource, error.message));
    return undefined;
  }
}
