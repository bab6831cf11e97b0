// Compiles and runs CEL programs. This file depends on the CEL library's internals, so the library's version is
// pinned.

import { type ASTNode, Environment, Optional, type ParseResult } from '@marcbachmann/cel-js';
import { loadRegexEngine } from '../../../spec/model/regex.js';
import { once } from '../../../util/collections.js';
import { formatCount, LIMITS, LimitError } from '../../../util/limits.js';
import { code } from '../../../util/words.js';
import { deepEquals, isContainer } from './equality.js';
import { type CelError, checkCall, RE2_MATCHES, toCompileError } from './errors.js';
import { ARGUMENT_PARSERS, type CelArgumentError, matches, parsePathPattern, registerFunctions } from './functions.js';
import {
  CelCompileError,
  type DimensionUse,
  findDimensionUses,
  findSplitPoints,
  getStringLiteral,
  walkAst,
} from './syntax.js';

const VARIABLES = ['values', 'oldValues', 'service', 'oldService', 'scope'] as const;
export type VariableName = (typeof VARIABLES)[number];

/** The variable bindings of one evaluation, and the hooks through which it is split into parts. */
export interface Activation {
  variable(name: VariableName): unknown;
  find(within: unknown, pattern: string[]): unknown[];
  /** Runs a comparison, and discards the reads that it recorded unless it returns false. */
  keepReadsIfFalse(test: () => boolean): boolean;
  /** Returns the index of the operand of a conjunction that this evaluation checks. */
  chooseOperand(): number;
  /** Reduces a comprehension's range to the one item that this evaluation checks. */
  chooseItem(range: unknown): unknown;
}

export interface CelProgram {
  variables: Set<string>;
  dimensions: Map<string, DimensionUse>;
  /** Throws whatever CEL or the activation throws. */
  run(activation: Activation): unknown;
}

interface Evaluator {
  run(node: ASTNode, context: unknown): unknown;
  debugType(value: unknown): unknown;
  debugTypeDeep(value: unknown): unknown;
}

interface Checker {
  check(node: ASTNode, context: unknown): unknown;
  getType(name: string): unknown;
}

type InternalNode = ASTNode & {
  evaluate(evaluator: Evaluator, node: ASTNode, context: unknown): unknown;
  handle(left: unknown, right: unknown, node: ASTNode, evaluator: Evaluator): unknown;
  setMeta(key: string, value: unknown): void;
};

const splits = new WeakMap<ASTNode, 'conjunction' | 'range'>();
/** The evaluation in progress. It is global because the library shares one evaluator among all programs. */
let current: { activation: Activation; cost: number };

const environment = once(() => {
  const env = new Environment({ enableOptionalTypes: true, homogeneousAggregateLiterals: false });
  for (const name of VARIABLES) env.registerVariable(name, 'dyn');
  registerFunctions(env);
  // This overload only satisfies the type checker: `run` compares all containers itself.
  env.registerOperator('optional<A> == optional<A>', () => false);
  env.registerFunction(`string.${RE2_MATCHES}(string): bool`, matches);
  env.registerFunction('map.find(string): list', (map, path) => current.activation.find(map, parsePathPattern(path)));
  // The library exposes its evaluator only as the `this` of a function, so one is called to patch it.
  env.registerFunction('_adapt(): bool', function (this: Evaluator) {
    // `debugTypeDeep` would read the first item of each list and map to infer the type of its items.
    Object.assign(this, { debugTypeDeep: this.debugType, run });
    return true;
  });
  env.evaluate('_adapt()');
  return env;
});

const functionNames = once(() =>
  environment()
    .getDefinitions()
    .functions.map(({ name }) => name),
);

/** Throws a `CelCompileError`. */
export async function compileCel(source: string): Promise<CelProgram> {
  if (source.includes('matches')) await loadRegexEngine();
  const { ast, type } = parseAndCheck(source);
  if (type !== 'bool' && type !== 'dyn')
    throw new CelCompileError(`It gives ${code(type)}, and must give true or false.`, 0);
  const nodes = [...walkAst(ast)].map(([node]) => node);
  nodes.forEach(checkLiteral);

  // The library does not send the root node through `run`, so the expression is wrapped in a call.
  const { parsed, ast: wrapped } = parseAndCheck(`dyn(${source}\n)`);
  const { conjunctions, ranges } = findSplitPoints((wrapped.args as [string, [ASTNode]])[1][0]);
  for (const node of conjunctions) splits.set(node, 'conjunction');
  for (const node of ranges) splits.set(node, 'range');
  return {
    variables: new Set(nodes.flatMap((node) => (node.op === 'id' ? node.args : []))),
    dimensions: findDimensionUses(ast),
    run(activation) {
      current = { activation, cost: 0 };
      try {
        return parsed(Object.assign(new Map(), { get: activation.variable }));
      } finally {
        // An operator may have absorbed the `LimitError`, so the limit is checked again.
        spend(0);
      }
    },
  };
}

function parseAndCheck(source: string): { parsed: ParseResult; ast: ASTNode; type: string } {
  try {
    const parsed = environment().parse(source);
    for (const [node] of walkAst(parsed.ast)) {
      checkCall(node, functionNames(), source);
      adaptNode(node);
    }
    const { error, type = 'dyn' } = parsed.check();
    if (error) throw error;
    return { parsed, ast: parsed.ast, type };
  } catch (error) {
    throw error instanceof CelCompileError ? error : toCompileError(error as CelError, source, VARIABLES);
  }
}

function adaptNode(node: ASTNode): void {
  if (node.op === 'rcall' && node.args[0] === 'matches') node.args[0] = RE2_MATCHES;
  const field = node.op === 'call' && node.args[0] === 'has' ? node.args[1][0] : undefined;
  if (field?.op !== '.' && field?.op !== '.?') return;
  // The library's `has` macro reads the value and rejects `has(a["b"].c)`, so it is replaced.
  const [operand, key] = field.args;
  (node as InternalNode).setMeta('macro', {
    typeCheck: (checker: Checker, _: unknown, context: unknown) =>
      checker.check(operand, context) && checker.getType('bool'),
    evaluate: (evaluator: Evaluator, _: unknown, context: unknown) => hasKey(evaluator.run(operand, context), key),
  });
}

function hasKey(map: unknown, key: string): boolean {
  if (map instanceof Optional) return map.hasValue() && hasKey(map.value(), key);
  return map instanceof Map ? map.has(key) : map?.constructor === Object && Object.hasOwn(map, key);
}

function checkLiteral(node: ASTNode): void {
  if (node.op !== 'call' && node.op !== 'rcall') return;
  const last = (node.args.at(-1) as ASTNode[]).at(-1);
  const text = getStringLiteral(last);
  try {
    if (text !== undefined) ARGUMENT_PARSERS.get(node.args[0].replace(RE2_MATCHES, 'matches'))?.(text);
  } catch (error) {
    throw new CelCompileError(`${(error as CelArgumentError).message}.`, last?.start ?? 0);
  }
}

/** Replaces the evaluator's `run` method, so it is called for every node but the root. */
function run(this: Evaluator, node: ASTNode, context: unknown): unknown {
  spend(1);
  const split = splits.get(node);
  if (split === 'conjunction')
    return this.run((node.args as ASTNode[])[current.activation.chooseOperand()] as ASTNode, context);
  if (node.op === '==' || node.op === '!=') {
    const [left, right] = node.args.map((operand) => this.run(operand, context));
    return isContainer(left) && isContainer(right)
      ? deepEquals(left, right, current.activation.keepReadsIfFalse) === (node.op === '==')
      : (node as InternalNode).handle(left, right, node, this);
  }
  if (node.op === 'in') {
    const [item, within] = node.args.map((operand) => this.run(operand, context));
    return within instanceof Map ? within.has(item) : (node as InternalNode).handle(item, within, node, this);
  }
  const result = (node as InternalNode).evaluate(this, node, context);
  if (node.op === '+' || (node.op === 'rcall' && typeof result === 'string')) spend((result as string).length ?? 0);
  return split === 'range' ? current.activation.chooseItem(result) : result;
}

function spend(cost: number): void {
  current.cost += cost;
  if (current.cost > LIMITS.policyCost)
    throw new LimitError(`one evaluation is past the limit of ${formatCount(LIMITS.policyCost)} steps`);
}
