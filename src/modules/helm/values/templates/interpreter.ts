// What the interpreters in `trace.ts` and `failures.ts` share: the step budget and the rules for variables.

import { type ControlArm, type ControlStatement, TemplateLimitError } from './parser.js';

const MAX_DEPTH = 400;

/** Bounds the running time and the stack depth of an interpreter. */
export interface StepBudget {
  steps: number;
  depth: number;
}

export function spendSteps(budget: StepBudget, steps: number): void {
  budget.steps -= steps;
  if (budget.steps < 0) throw new TemplateLimitError();
}

export function runNested<T>(budget: StepBudget, run: () => T): T {
  spendSteps(budget, 1);
  if (++budget.depth > MAX_DEPTH) throw new TemplateLimitError();
  const result = run();
  budget.depth--;
  return result;
}

/** Returns false if `run` was stopped by a limit. */
export function runWithinBudget(run: () => void): boolean {
  try {
    run();
    return true;
  } catch (error) {
    if (error instanceof TemplateLimitError) return false;
    throw error;
  }
}

export function findVariable<T extends { name: string }>(budget: StepBudget, stack: T[], name: string): T | undefined {
  spendSteps(budget, stack.length >> 4);
  return stack.findLast((variable) => variable.name === name);
}

/** Drops the variables that `run` declares when it returns. */
export function runInBlockScope<T>({ variables }: { variables: unknown[] }, run: () => T): T {
  const declared = variables.length;
  const result = run();
  variables.length = declared;
  return result;
}

/** Splits `range $key, $item := value` into its parts. The last of `names` gets the item. */
export function splitRange({ arms }: ControlStatement) {
  const { pipeline, body } = arms[0] as ControlArm;
  return pipeline.kind === 'bind' ? { ...pipeline, body } : { names: [], declares: true, value: pipeline, body };
}
