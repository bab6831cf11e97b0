// Runs a chart's templates on real values as far as they are plain to follow, to see where Helm stops.

import { isDeferred } from '../../../../spec/model/expressions.js';
import { childOf, isValueMap, type Value } from '../../../../spec/scopes/values.js';
import type { Chart } from '../../chart/chart.js';
import type { Installed } from '../../chart/coalesce.js';
import { childrenOf, find, type Keys } from '../keys.js';
import { type Budget, basePathOf, deeper, entriesOf, finishes, namedTemplates, spend } from './program.js';
import type { Arm, Control, Expression, Statement } from './syntax.js';

export interface Failure {
  /** `field`: a field is read from the value, which is no map. `guard`: it is set, and that leads to `fail`. */
  kind: 'field' | 'guard';
  path: string[];
  /** Else it is behind a test whose outcome is not known. */
  sure: boolean;
  /** The words of the `fail`, where the template has them as plain text. */
  reason?: string;
}

interface Plain {
  value: Value;
  path?: string[];
  /** The keys whose being set decided it. */
  because?: string[][];
}
/** A value, a dict or a list that a template made, or something unknown. */
type Result = Plain | { entries: Map<string, Result> } | { items: Result[] } | undefined;

interface Run {
  budget: Budget;
  root: Keys;
  named: Map<string, Statement[][]>;
  active: Set<Statement[]>;
  failures: Failure[];
}

interface Frame {
  dot: Result;
  dotIsItem?: boolean;
  variables: { name: string; value: Result; doubts: number }[];
  /** The number of tests around here whose outcome is not known. */
  doubts: number;
  because: string[][];
}

const MUTATORS = new Set(['set', 'unset', 'merge', 'mergeOverwrite']);

/** `root` tells which values the templates alter. Whatever is found before the budget ends still holds. */
export function failuresOf(top: Chart, installed: Installed[], root: Keys, budget: Budget): Failure[] {
  // Before any template runs, Helm takes what is under a subchart's key as a map, even if that chart is switched off.
  const failures = top.dependencies.flatMap(({ key, chart }): Failure[] =>
    chart && !isValueMap(childOf(installed[0]?.values, key) ?? {}) ? [{ kind: 'field', path: [key], sure: true }] : [],
  );
  finishes(() => {
    const run: Run = { budget, root, named: namedTemplates(top), active: new Set(), failures };
    for (const { chart, path, values } of installed) {
      const Template = { value: { BasePath: basePathOf(chart) } };
      const dot = { entries: new Map(Object.entries({ Values: given(run, values, path), Template })) };
      for (const body of entriesOf(chart)) call(run, body, dot, { doubts: 0, because: [] });
    }
  });
  return failures;
}

function given(run: Run, value: Value, path: string[]): Result {
  spend(run.budget, path.length);
  const keys = find(run.root, path);
  // An empty map does not stay so if a template sets a key in it.
  const inner = isValueMap(value) && !truthOf({ value }) ? keys.flatMap(childrenOf) : [];
  const isOpen = (typeof value === 'string' && isDeferred(value)) || [...keys, ...inner].some(({ altered }) => altered);
  return isOpen ? undefined : { value, path };
}

function call(run: Run, body: Statement[], dot: Result, { doubts, because }: Pick<Frame, 'doubts' | 'because'>): void {
  if (run.active.has(body)) return;
  run.active.add(body);
  runBlock(run, body, { dot, variables: [{ name: '$', value: dot, doubts }], doubts, because });
  run.active.delete(body);
}

function runBlock(run: Run, body: Statement[], frame: Frame): void {
  const declared = frame.variables.length;
  for (const statement of body)
    deeper(run.budget, () => {
      if (statement.kind === 'print') evaluate(run, statement.value, frame);
      else if (statement.kind !== 'text') {
        const outside = frame.variables.length;
        (statement.kind === 'range' ? runRange : runChoice)(run, statement, frame);
        frame.variables.length = outside;
      }
    });
  frame.variables.length = declared;
}

const inDoubt = (frame: Frame): Frame => ({ ...frame, doubts: frame.doubts + 1 });

function runChoice(run: Run, { arms, otherwise }: Control, start: Frame): void {
  let frame = start;
  for (const { test, movesDot, body } of arms) {
    const tested = evaluate(run, test, frame);
    const holds = truthOf(tested);
    if (holds === undefined) frame = inDoubt(frame);
    const because = [...frame.because, ...reasonsOf(tested)];
    if (holds !== false) runBlock(run, body, { ...frame, because, ...(movesDot && { dot: tested, dotIsItem: false }) });
    if (holds) return;
  }
  runBlock(run, otherwise, frame);
}

function runRange(run: Run, { arms, otherwise, exits }: Control, start: Frame): void {
  const { test, body } = arms[0] as Arm;
  const over = evaluate(run, test.kind === 'bind' ? test.value : test, start);
  const items = itemsOf(run, over);
  const frame = items && !exits ? start : inDoubt(start);
  for (const item of items ?? [undefined]) {
    spend(run.budget, 1);
    const declared = frame.variables.length;
    if (test.kind === 'bind')
      for (const [index, name] of test.names.entries())
        bind(run, frame, name, index === test.names.length - 1 ? item : undefined, test.declares);
    // Whether a null stays in a map depends on the version of Helm.
    const mayBeGone = plain(item) === null && isValueMap(plain(over));
    runBlock(run, body, { ...(mayBeGone ? inDoubt(frame) : frame), dot: item, dotIsItem: true });
    frame.variables.length = declared;
  }
  if (!items?.length) runBlock(run, otherwise, frame);
}

function itemsOf(run: Run, over: Result): Result[] | undefined {
  if (over && 'items' in over) return over.items;
  const value = plain(over);
  if (Array.isArray(value)) return value.map(itemOf);
  if (typeof value !== 'object') return undefined;
  return Object.keys(value ?? {})
    .sort()
    .map((key) => step(run, over, key));
}

const itemOf = (value: Value): Result => (typeof value === 'string' && isDeferred(value) ? undefined : { value });
const plain = (result: Result): Value | undefined => (result && 'value' in result ? result.value : undefined);

function truthOf(result: Result): boolean | undefined {
  const value = plain(result);
  if (value === undefined) return result && 'entries' in result && result.entries.size > 0 ? true : undefined;
  return typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : Boolean(value);
}

function reasonsOf(result: Result): string[][] {
  if (!result || !('value' in result)) return [];
  return result.because ?? (result.path && truthOf(result) ? [result.path] : []);
}

function variableOf(run: Run, { variables }: Frame, name: string): Frame['variables'][number] | undefined {
  spend(run.budget, variables.length >> 4);
  return variables.findLast((one) => one.name === name);
}

function bind(run: Run, frame: Frame, name: string, value: Result, declares: boolean): void {
  const variable = declares ? undefined : variableOf(run, frame, name);
  if (variable) variable.value = variable.doubts === frame.doubts ? value : undefined;
  else frame.variables.push({ name, value, doubts: frame.doubts });
}

function step(run: Run, from: Result, key: string): Result {
  if (from && 'entries' in from) return from.entries.get(key);
  if (!from || !('value' in from) || !isValueMap(from.value)) return undefined;
  const value = childOf(from.value, key);
  // `.Values` has methods, and we know only a part of `.Template`.
  if (value === undefined && /^[A-Z]/.test(key)) return undefined;
  return from.path ? given(run, value ?? null, [...from.path, key]) : itemOf(value ?? null);
}

/** Go lets a chain start from nil, as in `(.a).b`, unless `range` gave it. None may pass through one. */
function readFields(
  run: Run,
  { of, names }: Extract<Expression, { kind: 'fields' }>,
  start: Result,
  frame: Frame,
): Result {
  const isItem = of.kind === 'variable' && frame.dotIsItem && of.name === '.';
  if (plain(start) === null && !isItem) return { value: null };
  return names.reduce((from, name) => {
    if (from && 'value' in from && from.path && !isValueMap(from.value))
      run.failures.push({ kind: 'field', path: from.path, sure: frame.doubts === 0 });
    return step(run, from, name);
  }, start);
}

function evaluate(run: Run, expression: Expression, frame: Frame): Result {
  const inner = (one: Expression, where = frame): Result => deeper(run.budget, () => evaluate(run, one, where));
  switch (expression.kind) {
    case 'literal':
      return { value: expression.value };
    case 'variable':
      return expression.name === '.' ? frame.dot : variableOf(run, frame, expression.name)?.value;
    case 'fields':
      return readFields(run, expression, inner(expression.of), frame);
    case 'method':
      for (const arg of expression.args) inner(arg);
      return undefined;
    case 'bind': {
      const value = inner(expression.value);
      bind(run, frame, expression.names[0] as string, value, expression.declares);
      return value;
    }
    case 'call':
      if (expression.name === 'fail') return fail(run, expression.args.at(-1), frame);
      return expression.name === 'and' || expression.name === 'or'
        ? shortCircuit(expression.args, expression.name === 'or', frame, inner)
        : apply(
            run,
            expression.name,
            expression.args.map((arg) => inner(arg)),
            frame,
          );
  }
}

function fail(run: Run, words: Expression | undefined, { because, doubts }: Frame): undefined {
  const reason = words?.kind === 'literal' ? String(words.value).trim() : undefined;
  spend(run.budget, because.length);
  for (const path of because) run.failures.push({ kind: 'guard', path, sure: doubts === 0, reason });
}

function shortCircuit(
  args: Expression[],
  stopsAt: boolean,
  start: Frame,
  inner: (one: Expression, where: Frame) => Result,
): Result {
  let [frame, last]: [Frame, Result] = [start, undefined];
  const because: string[][] = [];
  for (const arg of args) {
    last = inner(arg, frame);
    because.push(...reasonsOf(last));
    if (truthOf(last) === stopsAt) break;
    if (truthOf(last) === undefined) frame = inDoubt(frame);
  }
  if (frame !== start) return undefined;
  return last && 'value' in last ? { ...last, because } : last;
}

function apply(run: Run, name: string, args: Result[], frame: Frame): Result {
  const [first, second] = args;
  const values = args.map(plain);
  const [one, other] = values;
  const verdict = (value: boolean | undefined, because = args.flatMap(reasonsOf)): Result =>
    value === undefined ? undefined : { value, because };
  const lookUp = (map: Result, keys: (Value | undefined)[]): Result =>
    keys.reduce((from: Result, key) => (typeof key === 'string' ? step(run, from, key) : undefined), map);
  if (MUTATORS.has(name) && first && 'entries' in first)
    if (name.endsWith('set') && typeof other === 'string') first.entries.delete(other);
    else first.entries.clear();

  switch (name) {
    case 'list':
      return { items: args };
    case 'include': {
      const bodies = (typeof one === 'string' && run.named.get(one)) || [];
      for (const body of bodies) call(run, body, second, bodies.length > 1 ? inDoubt(frame) : frame);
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
      return verdict(truthOf(first) === undefined ? undefined : !truthOf(first));
    case 'default':
      return truthOf(second) === undefined ? undefined : truthOf(second) ? second : first;
    case 'eq':
    case 'ne': {
      const comparable = args.length === 2 && typeof one === typeof other && /string|boolean/.test(typeof one);
      return verdict(comparable ? (one === other) === (name === 'eq') : undefined);
    }
    case 'index':
      return lookUp(first, values.slice(1));
    case 'get':
      return truthOf(lookUp(first, [other])) ? lookUp(first, [other]) : undefined;
    case 'hasKey': {
      const child = lookUp(first, [other]);
      if (!child || !('value' in child) || !isValueMap(one)) return undefined;
      const has = Object.hasOwn(one, other as string);
      // Whether a null stays depends on the version of Helm.
      return has && child.value === null ? undefined : verdict(has, has && child.path ? [child.path] : []);
    }
    case 'kindIs':
      return verdict(other === undefined || typeof other === 'number' ? undefined : one === kindOf(other));
    default:
      return undefined;
  }
}

function kindOf(value: Value): string {
  if (typeof value !== 'object') return typeof value === 'boolean' ? 'bool' : 'string';
  return value === null ? 'invalid' : Array.isArray(value) ? 'slice' : 'map';
}
