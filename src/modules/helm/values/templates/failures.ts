// A partial evaluator. It runs a chart's templates on concrete values to predict where Helm fails, and treats whatever
// it does not model as unknown.

import { isDeferred } from '../../../../spec/model/expressions.js';
import { getChildValue, isValueMap, type Value } from '../../../../spec/scopes/values.js';
import type { Chart } from '../../chart/chart.js';
import type { EnabledChart } from '../../chart/coalesce.js';
import { findKeyUsages, type KeyUsage, listChildUsages } from '../keys.js';
import { getEntryTemplates, getNamedTemplates, getTemplateBasePath } from './chart-templates.js';
import {
  findVariable,
  runInBlockScope,
  runNested,
  runWithinBudget,
  type StepBudget,
  spendSteps,
  splitRange,
} from './interpreter.js';
import type { ControlStatement, Expression, Statement } from './parser.js';

export interface TemplateFailure {
  /** `field`: a field is read from a value that is not a map. `guard`: setting the value leads to `fail`. */
  kind: 'field' | 'guard';
  path: string[];
  /** If false, the failure depends on a condition whose outcome is unknown. */
  isCertain: boolean;
  /** The message of the `fail`, if it is a string literal. */
  reason?: string;
}

interface ConcreteValue {
  value: Value;
  path?: string[];
  /** The paths of the keys that determined this value by being set. */
  causes?: string[][];
}
/** A concrete value, a dict or list that a template built, or undefined for an unknown value. */
type PartialValue = ConcreteValue | { entries: Map<string, PartialValue> } | { items: PartialValue[] } | undefined;

interface Interpreter {
  budget: StepBudget;
  root: KeyUsage;
  templates: Map<string, Statement[][]>;
  callStack: Set<Statement[]>;
  failures: TemplateFailure[];
}

interface Frame {
  dot: PartialValue;
  dotIsItem?: boolean;
  variables: { name: string; value: PartialValue; unknownDepth: number }[];
  /** The number of enclosing conditions whose outcome is unknown. */
  unknownDepth: number;
  causes: string[][];
}

const MUTATORS = new Set(['set', 'unset', 'merge', 'mergeOverwrite']);

/** `root` tells which values the templates mutate. Failures found before the budget runs out are still valid. */
export function findTemplateFailures(
  top: Chart,
  enabledCharts: EnabledChart[],
  root: KeyUsage,
  budget: StepBudget,
): TemplateFailure[] {
  // Before any template runs, Helm requires a map under each subchart's key, even if the subchart is disabled.
  const failures = top.dependencies.flatMap(({ key, chart }): TemplateFailure[] =>
    chart && !isValueMap(getChildValue(enabledCharts[0]?.values, key) ?? {})
      ? [{ kind: 'field', path: [key], isCertain: true }]
      : [],
  );
  runWithinBudget(() => {
    const state: Interpreter = { budget, root, templates: getNamedTemplates(top), callStack: new Set(), failures };
    for (const { chart, path, values } of enabledCharts) {
      const Template = { value: { BasePath: getTemplateBasePath(chart) } };
      const dot = { entries: new Map(Object.entries({ Values: fromValues(state, values, path), Template })) };
      for (const body of getEntryTemplates(chart)) callTemplate(state, body, dot, { unknownDepth: 0, causes: [] });
    }
  });
  return failures;
}

function fromValues(state: Interpreter, value: Value, path: string[]): PartialValue {
  spendSteps(state.budget, path.length);
  const keys = findKeyUsages(state.root, path);
  // An empty map does not stay empty if a template sets a key in it.
  const inner = isValueMap(value) && !isTruthy({ value }) ? keys.flatMap(listChildUsages) : [];
  const isUnknown =
    (typeof value === 'string' && isDeferred(value)) || [...keys, ...inner].some(({ altered }) => altered);
  return isUnknown ? undefined : { value, path };
}

function callTemplate(
  state: Interpreter,
  body: Statement[],
  dot: PartialValue,
  { unknownDepth, causes }: Pick<Frame, 'unknownDepth' | 'causes'>,
): void {
  if (state.callStack.has(body)) return;
  state.callStack.add(body);
  runBlock(state, body, { dot, variables: [{ name: '$', value: dot, unknownDepth }], unknownDepth, causes });
  state.callStack.delete(body);
}

function runBlock(state: Interpreter, body: Statement[], frame: Frame): void {
  runInBlockScope(frame, () => {
    for (const statement of body) runNested(state.budget, () => runStatement(state, statement, frame));
  });
}

function runStatement(state: Interpreter, statement: Statement, frame: Frame): void {
  if (statement.kind === 'print') evaluate(state, statement.value, frame);
  else if (statement.kind !== 'text')
    runInBlockScope(frame, () => (statement.kind === 'range' ? runRange : runConditional)(state, statement, frame));
}

const enterUnknownBranch = (frame: Frame): Frame => ({ ...frame, unknownDepth: frame.unknownDepth + 1 });

function runConditional(state: Interpreter, { arms, elseBody }: ControlStatement, start: Frame): void {
  let frame = start;
  for (const { pipeline, setsDot, body } of arms) {
    const tested = evaluate(state, pipeline, frame);
    const holds = isTruthy(tested);
    if (holds === undefined) frame = enterUnknownBranch(frame);
    const causes = [...frame.causes, ...getCauses(tested)];
    if (holds !== false) runBlock(state, body, { ...frame, causes, ...(setsDot && { dot: tested, dotIsItem: false }) });
    if (holds) return;
  }
  runBlock(state, elseBody, frame);
}

function runRange(state: Interpreter, range: ControlStatement, start: Frame): void {
  const { names, declares, value, body } = splitRange(range);
  const collection = evaluate(state, value, start);
  const items = getRangeItems(state, collection);
  const frame = items && !range.hasLoopExit ? start : enterUnknownBranch(start);
  for (const item of items ?? [undefined]) {
    spendSteps(state.budget, 1);
    // Whether a null stays in a map depends on the version of Helm.
    const mayBeGone = getConcrete(item) === null && isValueMap(getConcrete(collection));
    runInBlockScope(frame, () => {
      for (const [index, name] of names.entries())
        bind(state, frame, name, index === names.length - 1 ? item : undefined, declares);
      runBlock(state, body, { ...(mayBeGone ? enterUnknownBranch(frame) : frame), dot: item, dotIsItem: true });
    });
  }
  if (!items?.length) runBlock(state, range.elseBody, frame);
}

function getRangeItems(state: Interpreter, collection: PartialValue): PartialValue[] | undefined {
  if (collection && 'items' in collection) return collection.items;
  const value = getConcrete(collection);
  if (Array.isArray(value)) return value.map(fromData);
  if (typeof value !== 'object') return undefined;
  return Object.keys(value ?? {})
    .sort()
    .map((key) => accessKey(state, collection, key));
}

const fromData = (value: Value): PartialValue =>
  typeof value === 'string' && isDeferred(value) ? undefined : { value };
const getConcrete = (result: PartialValue): Value | undefined =>
  result && 'value' in result ? result.value : undefined;

function isTruthy(result: PartialValue): boolean | undefined {
  const value = getConcrete(result);
  if (value === undefined) return result && 'entries' in result && result.entries.size > 0 ? true : undefined;
  return typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : Boolean(value);
}

function getCauses(result: PartialValue): string[][] {
  if (!result || !('value' in result)) return [];
  return result.causes ?? (result.path && isTruthy(result) ? [result.path] : []);
}

function bind(state: Interpreter, frame: Frame, name: string, value: PartialValue, declares: boolean): void {
  const variable = declares ? undefined : findVariable(state.budget, frame.variables, name);
  if (variable) variable.value = variable.unknownDepth === frame.unknownDepth ? value : undefined;
  else frame.variables.push({ name, value, unknownDepth: frame.unknownDepth });
}

function accessKey(state: Interpreter, from: PartialValue, key: string): PartialValue {
  if (from && 'entries' in from) return from.entries.get(key);
  if (!from || !('value' in from) || !isValueMap(from.value)) return undefined;
  const value = getChildValue(from.value, key);
  // A capitalized key may be a method of `.Values`, or a field of `.Template` that is not modelled.
  if (value === undefined && /^[A-Z]/.test(key)) return undefined;
  return from.path ? fromValues(state, value ?? null, [...from.path, key]) : fromData(value ?? null);
}

/** Go lets a field chain start from nil, as in `(.a).b`, unless `range` produced it. A nil inside a chain fails. */
function readFields(
  state: Interpreter,
  { receiver, names }: Extract<Expression, { kind: 'fields' }>,
  start: PartialValue,
  frame: Frame,
): PartialValue {
  const isItem = receiver.kind === 'variable' && frame.dotIsItem && receiver.name === '.';
  if (getConcrete(start) === null && !isItem) return { value: null };
  return names.reduce((from, name) => {
    if (from && 'value' in from && from.path && !isValueMap(from.value))
      state.failures.push({ kind: 'field', path: from.path, isCertain: frame.unknownDepth === 0 });
    return accessKey(state, from, name);
  }, start);
}

function evaluate(state: Interpreter, expression: Expression, frame: Frame): PartialValue {
  const evaluateNested = (operand: Expression, operandFrame = frame): PartialValue =>
    runNested(state.budget, () => evaluate(state, operand, operandFrame));
  switch (expression.kind) {
    case 'literal':
      return { value: expression.value };
    case 'variable':
      return expression.name === '.' ? frame.dot : findVariable(state.budget, frame.variables, expression.name)?.value;
    case 'fields':
      return readFields(state, expression, evaluateNested(expression.receiver), frame);
    case 'method':
      for (const arg of expression.args) evaluateNested(arg);
      return undefined;
    case 'bind': {
      const value = evaluateNested(expression.value);
      bind(state, frame, expression.names[0] as string, value, expression.declares);
      return value;
    }
    case 'call':
      if (expression.name === 'fail') return recordFail(state, expression.args.at(-1), frame);
      return expression.name === 'and' || expression.name === 'or'
        ? shortCircuit(expression.args, expression.name === 'or', frame, evaluateNested)
        : applyBuiltin(
            state,
            expression.name,
            expression.args.map((arg) => evaluateNested(arg)),
            frame,
          );
  }
}

function recordFail(state: Interpreter, message: Expression | undefined, { causes, unknownDepth }: Frame): undefined {
  const reason = message?.kind === 'literal' ? String(message.value).trim() : undefined;
  spendSteps(state.budget, causes.length);
  for (const path of causes) state.failures.push({ kind: 'guard', path, isCertain: unknownDepth === 0, reason });
}

function shortCircuit(
  args: Expression[],
  stopsAt: boolean,
  start: Frame,
  evaluateOperand: (operand: Expression, frame: Frame) => PartialValue,
): PartialValue {
  let [frame, last]: [Frame, PartialValue] = [start, undefined];
  const causes: string[][] = [];
  for (const arg of args) {
    last = evaluateOperand(arg, frame);
    causes.push(...getCauses(last));
    if (isTruthy(last) === stopsAt) break;
    if (isTruthy(last) === undefined) frame = enterUnknownBranch(frame);
  }
  if (frame !== start) return undefined;
  return last && 'value' in last ? { ...last, causes } : last;
}

function applyBuiltin(state: Interpreter, name: string, args: PartialValue[], frame: Frame): PartialValue {
  const [first, second] = args;
  const values = args.map(getConcrete);
  const [left, right] = values;
  const toBoolean = (value: boolean | undefined, causes = args.flatMap(getCauses)): PartialValue =>
    value === undefined ? undefined : { value, causes };
  const lookUp = (map: PartialValue, keys: (Value | undefined)[]): PartialValue =>
    keys.reduce((from: PartialValue, key) => (typeof key === 'string' ? accessKey(state, from, key) : undefined), map);
  if (MUTATORS.has(name) && first && 'entries' in first)
    if (name.endsWith('set') && typeof right === 'string') first.entries.delete(right);
    else first.entries.clear();

  switch (name) {
    case 'list':
      return { items: args };
    case 'include': {
      const bodies = (typeof left === 'string' && state.templates.get(left)) || [];
      for (const body of bodies)
        callTemplate(state, body, second, bodies.length > 1 ? enterUnknownBranch(frame) : frame);
      return undefined;
    }
    case 'dict': {
      const keys = values.filter((_, index) => index % 2 === 0);
      return keys.every((key) => typeof key === 'string')
        ? { entries: new Map(keys.map((key, index) => [key, args[index * 2 + 1]])) }
        : undefined;
    }
    case 'not':
    case 'empty':
      return toBoolean(isTruthy(first) === undefined ? undefined : !isTruthy(first));
    case 'default':
      return isTruthy(second) === undefined ? undefined : isTruthy(second) ? second : first;
    case 'eq':
    case 'ne': {
      const comparable = args.length === 2 && typeof left === typeof right && /string|boolean/.test(typeof left);
      return toBoolean(comparable ? (left === right) === (name === 'eq') : undefined);
    }
    case 'index':
      return lookUp(first, values.slice(1));
    case 'get':
      return isTruthy(lookUp(first, [right])) ? lookUp(first, [right]) : undefined;
    case 'hasKey': {
      const child = lookUp(first, [right]);
      if (!child || !('value' in child) || !isValueMap(left)) return undefined;
      const has = Object.hasOwn(left, right as string);
      // Whether a null stays in a map depends on the version of Helm.
      return has && child.value === null ? undefined : toBoolean(has, has && child.path ? [child.path] : []);
    }
    case 'kindIs':
      return toBoolean(right === undefined || typeof right === 'number' ? undefined : left === getGoKind(right));
    default:
      return undefined;
  }
}

function getGoKind(value: Value): string {
  if (typeof value !== 'object') return typeof value === 'boolean' ? 'bool' : 'string';
  return value === null ? 'invalid' : Array.isArray(value) ? 'slice' : 'map';
}
