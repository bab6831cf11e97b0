// All that leans on the inside of the CEL library, whose version is pinned for that reason.

import { type ASTNode, Environment, Optional, type ParseResult } from '@marcbachmann/cel-js';
import { loadRegexEngine } from '../../../spec/model/regex.js';
import { once } from '../../../util/collections.js';
import { formatCount, LIMITS, LimitError } from '../../../util/limits.js';
import { code } from '../../../util/words.js';
import type { DimensionUse } from '../policy.js';
import { equal, isContainer } from './equality.js';
import type { CelError } from './errors.js';
import { checkCall, MATCHES, mistakeOf } from './errors.js';
import { addFunctions, type BadArgument, matches, patternOf, TEXT_READERS } from './functions.js';
import { dimensionsReadBy, literalText, Mistake, nodesOf, splitsOf } from './syntax.js';

const VARIABLES = ['values', 'oldValues', 'service', 'oldService', 'scope'] as const;
export type Variable = (typeof VARIABLES)[number];

/** What one evaluation is given. */
export interface World {
  variable(name: Variable): unknown;
  find(within: unknown, pattern: string[]): unknown[];
  /** What a test read is not worth telling if it passes. */
  quietly(test: () => boolean): boolean;
  /** Which side of a conjunction this evaluation is about. */
  chooseSide(): number;
  /** A range with only the item that this evaluation is about. */
  chooseItem(range: unknown): unknown;
}

export interface Program {
  variables: Set<string>;
  dimensions: Map<string, DimensionUse>;
  /** Throws what CEL or the world throws. */
  run(world: World): unknown;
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

type Inner = ASTNode & {
  evaluate(evaluator: Evaluator, node: ASTNode, context: unknown): unknown;
  handle(left: unknown, right: unknown, node: ASTNode, evaluator: Evaluator): unknown;
  setMeta(key: string, value: unknown): void;
};

const splits = new WeakMap<ASTNode, 'conjunction' | 'range'>();
/** The library has one evaluator for all expressions, so it finds the present evaluation here. */
let running: { world: World; cost: number };

const environment = once(() => {
  const made = new Environment({ enableOptionalTypes: true, homogeneousAggregateLiterals: false });
  for (const name of VARIABLES) made.registerVariable(name, 'dyn');
  addFunctions(made);
  // Only so that it compiles: `run` compares all containers.
  made.registerOperator('optional<A> == optional<A>', () => false);
  made.registerFunction(`string.${MATCHES}(string): bool`, matches);
  made.registerFunction('map.find(string): list', (map, path) => running.world.find(map, patternOf(path)));
  // Only a function gets to see the evaluator.
  made.registerFunction('_adapt(): bool', function (this: Evaluator) {
    // It would read the first item of each list and map, to guess the type of all.
    Object.assign(this, { debugTypeDeep: this.debugType, run });
    return true;
  });
  made.evaluate('_adapt()');
  return made;
});

const functionNames = once(() =>
  environment()
    .getDefinitions()
    .functions.map(({ name }) => name),
);

/** Throws a `Mistake`. */
export async function compile(source: string): Promise<Program> {
  if (source.includes('matches')) await loadRegexEngine();
  const { ast, type } = checked(source);
  if (type !== 'bool' && type !== 'dyn') throw new Mistake(`It gives ${code(type)}, and must give true or false.`, 0);
  const nodes = [...nodesOf(ast)].map(([node]) => node);
  nodes.forEach(checkLiteral);

  // The outermost node would pass by `run`.
  const { parsed, ast: wrapped } = checked(`dyn(${source}\n)`);
  const { conjunctions, ranges } = splitsOf((wrapped.args as [string, [ASTNode]])[1][0]);
  for (const node of conjunctions) splits.set(node, 'conjunction');
  for (const node of ranges) splits.set(node, 'range');
  return {
    variables: new Set(nodes.flatMap((node) => (node.op === 'id' ? node.args : []))),
    dimensions: dimensionsReadBy(ast),
    run(world) {
      running = { world, cost: 0 };
      try {
        return parsed(Object.assign(new Map(), { get: world.variable }));
      } finally {
        // An operator may have absorbed the error.
        spend(0);
      }
    },
  };
}

function checked(source: string): { parsed: ParseResult; ast: ASTNode; type: string } {
  try {
    const parsed = environment().parse(source);
    for (const [node] of nodesOf(parsed.ast)) {
      checkCall(node, functionNames(), source);
      adapt(node);
    }
    const { error, type = 'dyn' } = parsed.check();
    if (error) throw error;
    return { parsed, ast: parsed.ast, type };
  } catch (error) {
    throw error instanceof Mistake ? error : mistakeOf(error as CelError, source, VARIABLES);
  }
}

function adapt(node: ASTNode): void {
  if (node.op === 'rcall' && node.args[0] === 'matches') node.args[0] = MATCHES;
  const field = node.op === 'call' && node.args[0] === 'has' ? node.args[1][0] : undefined;
  if (field?.op !== '.' && field?.op !== '.?') return;
  // The library's `has` reads the value, and refuses `has(a["b"].c)`.
  const [of, key] = field.args;
  (node as Inner).setMeta('macro', {
    typeCheck: (checker: Checker, _: unknown, context: unknown) =>
      checker.check(of, context) && checker.getType('bool'),
    evaluate: (evaluator: Evaluator, _: unknown, context: unknown) => hasKey(evaluator.run(of, context), key),
  });
}

function hasKey(map: unknown, key: string): boolean {
  if (map instanceof Optional) return map.hasValue() && hasKey(map.value(), key);
  return map instanceof Map ? map.has(key) : map?.constructor === Object && Object.hasOwn(map, key);
}

function checkLiteral(node: ASTNode): void {
  if (node.op !== 'call' && node.op !== 'rcall') return;
  const last = (node.args.at(-1) as ASTNode[]).at(-1);
  const text = literalText(last);
  try {
    if (text !== undefined) TEXT_READERS.get(node.args[0].replace(MATCHES, 'matches'))?.(text);
  } catch (error) {
    throw new Mistake(`${(error as BadArgument).message}.`, last?.start ?? 0);
  }
}

/** Takes the place of the evaluator's own, so every node but the outermost comes through here. */
function run(this: Evaluator, node: ASTNode, context: unknown): unknown {
  spend(1);
  const split = splits.get(node);
  if (split === 'conjunction')
    return this.run((node.args as ASTNode[])[running.world.chooseSide()] as ASTNode, context);
  if (node.op === '==' || node.op === '!=') {
    const [left, right] = node.args.map((side) => this.run(side, context));
    return isContainer(left) && isContainer(right)
      ? equal(left, right, running.world.quietly) === (node.op === '==')
      : (node as Inner).handle(left, right, node, this);
  }
  if (node.op === 'in') {
    const [item, within] = node.args.map((side) => this.run(side, context));
    return within instanceof Map ? within.has(item) : (node as Inner).handle(item, within, node, this);
  }
  const result = (node as Inner).evaluate(this, node, context);
  if (node.op === '+' || (node.op === 'rcall' && typeof result === 'string')) spend((result as string).length ?? 0);
  return split === 'range' ? running.world.chooseItem(result) : result;
}

function spend(cost: number): void {
  running.cost += cost;
  if (running.cost > LIMITS.policyCost)
    throw new LimitError(`one evaluation is past the limit of ${formatCount(LIMITS.policyCost)} steps`);
}
