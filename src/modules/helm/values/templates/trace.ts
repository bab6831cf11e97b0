// Runs a chart's templates down every branch, with no values, and notes what they do with each key.

import { isValueMap, type Value } from '../../../../spec/scopes/values.js';
import { cached, unique } from '../../../../util/collections.js';
import { type Chart, withSubcharts } from '../../chart/chart.js';
import { at, below, type Keys } from '../keys.js';
import {
  anyOf,
  consume,
  type Dict,
  dictOf,
  fieldOf,
  fits,
  GAP,
  isExact,
  isText,
  joinTexts,
  note,
  only,
  pathsOf,
  sourceIn,
  type Thing,
  type Things,
  type Trace,
  textsOf,
  UNKNOWN,
  withBases,
} from './abstract-values.js';
import { applyFunction, applyMethod } from './functions.js';
import { leadsToFail, partsOfTest } from './guards.js';
import { basePathOf, deeper, entriesOf, finishes, namedTemplates, spend } from './program.js';
import { type Arm, type Control, type Expression, parseTemplate, type Statement } from './syntax.js';

interface Run extends Trace {
  named: Map<string, Statement[][]>;
  lacksCharts: boolean;
  /** The templates and texts that are being run, to tell recursion. */
  active: Statement[][];
  results: Map<Statement[], Map<Thing, Things>>;
  parsed: Map<string, Statement[]>;
  /** For each value that goes through `tpl`, what it gets as its dot. */
  rendered: Map<Keys, Things>;
}

interface Frame {
  dot: Things;
  variables: { name: string; value: Things }[];
  /** In a loop of unknown course, an assignment may or may not have happened. */
  looping: boolean;
}

/** A large chart takes about half a million. */
const MOST_STEPS = 4_000_000;
const TPL_ROUNDS = 4;

/**
 * Marks the keys under `root`. `defaults` count where they reach `tpl`, and all of `given` is taken to. Gives the fields
 * that are read from something unknown, or nothing if the templates could not be followed to their end.
 */
export function traceChart(chart: Chart, root: Keys, defaults: Value[], given: Value[]): Set<string> | undefined {
  const looseFields = new Set<string>();
  const finished = finishes(() => {
    const run: Run = {
      steps: MOST_STEPS,
      depth: 0,
      looseFields,
      guarding: false,
      changes: 0,
      sources: new Map(),
      named: new Map(namedTemplates(chart)),
      lacksCharts: withSubcharts(chart).some(({ dependencies }) => dependencies.some((one) => !one.chart)),
      active: [],
      results: new Map(),
      parsed: new Map(),
      rendered: new Map(),
    };
    const contexts = new Map<Keys, Dict>();
    runChart(run, chart, root, contexts);
    const runTexts = (value: Value, places: Keys[], outer: Things, always: boolean): void => {
      // A value that is lost may reach `tpl` unseen.
      const assumed = always || places.some(({ lost }) => lost);
      const own = places.map((keys) => run.rendered.get(keys) ?? []);
      const dot = anyOf(run, [outer, ...own, always ? places.flatMap((keys) => contexts.get(keys) ?? []) : []]);
      const inner = assumed && dot.length === 0 ? [...contexts.values()] : dot;
      if (typeof value === 'string' && value.includes('{{')) for (const one of inner) runText(run, value, [one]);
      for (const [key, child] of Array.isArray(value) || isValueMap(value) ? Object.entries(value) : []) {
        runTexts(child, below(places, key), inner, always);
        if (key.includes('{{')) runTexts(key, [], inner, always);
      }
    };
    // One value's text can pass another to `tpl`.
    for (let [round, seen] = [0, -1]; round < TPL_ROUNDS && seen !== run.rendered.size; round++) {
      seen = run.rendered.size;
      for (const value of defaults) runTexts(value, [root], [], false);
      for (const value of given) runTexts(value, [root], [], true);
    }
  });
  return finished ? looseFields : undefined;
}

function runChart(run: Run, chart: Chart, values: Keys, contexts: Map<Keys, Dict>): Dict {
  const subcharts = chart.dependencies.flatMap(({ key, chart: subchart }): [string, Things][] =>
    subchart ? [[key, [runChart(run, subchart, at(values, [key]), contexts)]]] : [],
  );
  const fields = Object.entries<Things>({
    Values: [values],
    Files: [{ kind: 'files', chart, pattern: GAP }],
    Subcharts: [dictOf(subcharts)],
    Template: [dictOf(Object.entries({ BasePath: [basePathOf(chart)], Name: UNKNOWN }))],
    Chart: UNKNOWN,
    Release: UNKNOWN,
    Capabilities: UNKNOWN,
  });
  const context = { ...dictOf(fields), isContext: true };
  contexts.set(values, context);
  for (const body of entriesOf(chart)) call(run, body, [context]);
  return context;
}

function call(run: Run, body: Statement[], dot: Things): Things {
  // A recursion may go to any depth of what it is given.
  if (run.active.filter((one) => one === body).length > 1) return [GAP, ...consume(run, dot, 'whole', false)];
  const compute = (): Things => {
    run.active.push(body);
    const output = runBlock(run, body, { dot, variables: [{ name: '$', value: dot }], looping: false });
    run.active.pop();
    return output;
  };
  const [context] = only('dict', dot);
  if (dot.length > 1 || !context?.isContext || run.guarding) return compute();
  // With `$` a template does the same each time, also when it calls itself.
  const results = cached(run.results, body, () => new Map<Thing, Things>());
  if (!results.has(context)) results.set(context, UNKNOWN).set(context, compute());
  return results.get(context) as Things;
}

function runText(run: Run, text: string, dot: Things): Things {
  const body = cached(run.parsed, text, () => {
    const parsed = parseTemplate(text);
    for (const [name, defined] of parsed.defines) run.named.set(name, [...(run.named.get(name) ?? []), defined]);
    return parsed.body;
  });
  return call(run, body, dot);
}

/** Gives what the block may print. */
function runBlock(run: Run, body: Statement[], frame: Frame): Things {
  const declared = frame.variables.length;
  const parts = body.map((statement) => deeper(run, () => runStatement(run, statement, frame)));
  frame.variables.length = declared;
  return anyOf(run, [joinTexts(run, parts), ...parts.map((part) => only('origin', part))]);
}

function runStatement(run: Run, statement: Statement, frame: Frame): Things {
  if (statement.kind === 'text') return [statement.text];
  if (statement.kind === 'print') {
    const value = evaluate(run, statement.value, frame);
    return statement.value.kind === 'bind' ? [''] : [...textsOf(value), ...consume(run, value)];
  }
  const declared = frame.variables.length;
  const output = statement.kind === 'range' ? runRange(run, statement, frame) : runChoice(run, statement, frame);
  frame.variables.length = declared;
  return output;
}

function runChoice(run: Run, { arms, otherwise }: Control, frame: Frame): Things {
  const ways = arms.map(({ test, movesDot, body }) => {
    const isGuard = leadsToFail(body);
    const parts =
      isGuard && !movesDot ? partsOfTest(test) : [{ part: test, asksIfSet: isGuard && test.kind === 'fields' }];
    const tested = anyOf(
      run,
      parts.map(({ part, asksIfSet }) => guarding(run, asksIfSet, () => evaluate(run, part, frame))),
    );
    note(run, tested, 'tested');
    return () => runBlock(run, body, movesDot ? { ...frame, dot: tested } : frame);
  });
  return eitherWay(run, frame, [...ways, () => runBlock(run, otherwise, frame)]);
}

function guarding(run: Run, isOn: boolean, compute: () => Things): Things {
  const before = run.guarding;
  run.guarding ||= isOn;
  const result = compute();
  run.guarding = before;
  return result;
}

/** Takes each way from the same start, and leaves in each variable what any of them may have put there. */
function eitherWay(run: Run, { variables }: Frame, ways: (() => Things)[]): Things {
  spend(run, (variables.length * ways.length) >> 2);
  const start = variables.map((variable) => ({ variable, value: variable.value, ends: new Set<Things>() }));
  const outputs = ways.map((way) => {
    const output = way();
    for (const { variable, value, ends } of start) {
      ends.add(variable.value);
      variable.value = value;
    }
    return output;
  });
  for (const { variable, ends } of start) variable.value = anyOf(run, [...ends]);
  return anyOf(run, outputs);
}

function runRange(run: Run, { arms, otherwise, exits }: Control, frame: Frame): Things {
  const { test, body } = arms[0] as Arm;
  const over = evaluate(run, test.kind === 'bind' ? test.value : test, frame);
  const pass = (key: Things, item: Things, looping: boolean): Things => {
    const inner = { ...frame, dot: item, looping };
    const declared = frame.variables.length;
    if (test.kind === 'bind')
      for (const [index, name] of test.names.entries())
        bind(run, inner, name, index === test.names.length - 1 ? item : key, test.declares);
    const output = runBlock(run, body, inner);
    frame.variables.length = declared;
    return [output.every((thing) => thing === '' || !isText(thing)) ? '' : GAP, ...only('origin', output)];
  };
  const lists = exits ? [] : only('list', over).filter(({ exact }) => exact);
  const others = over.filter((thing) => !lists.includes(thing as never));
  const ways = lists.map(
    ({ items }) =>
      () =>
        anyOf(run, [[''], ...items.map((item) => pass(UNKNOWN, item, frame.looping))]),
  );
  if (others.length > 0 || lists.length === 0)
    ways.push(() => untilSettled(run, frame, () => pass(keysIn(run, others), fieldOf(run, others, GAP), true)));
  if (otherwise.length > 0) ways.push(() => runBlock(run, otherwise, frame));
  return eitherWay(run, frame, ways);
}

function keysIn(run: Run, maps: Things): Things {
  const names = withBases(run, maps).map((map): Things => {
    const [[dict], [files]] = [only('dict', [map]), only('files', [map])];
    return dict ? [...dict.entries.keys()] : files ? pathsOf(run, files, [files.pattern]) : UNKNOWN;
  });
  return anyOf(run, [[], ...names]);
}

/** A second pass sees what the first one stored. A variable that even then moves on through the values is lost. */
function untilSettled(run: Run, { variables }: Frame, pass: () => Things): Things {
  const snapshot = (): Things[] => variables.map(({ value }) => value);
  const [before, changes] = [snapshot(), run.changes];
  const first = pass();
  const between = snapshot();
  if (changes === run.changes && between.every((value, index) => value === before[index])) return first;
  const second = pass();
  variables.forEach(({ value }, index) => {
    const earlier = new Set(between[index]);
    consume(
      run,
      only('keys', value).filter((keys) => !earlier.has(keys)),
      'lost',
    );
  });
  return anyOf(run, [first, second]);
}

function variableOf(run: Run, { variables }: Frame, name: string): Frame['variables'][number] | undefined {
  spend(run, variables.length >> 4);
  return variables.findLast((one) => one.name === name);
}

function bind(run: Run, frame: Frame, name: string, value: Things, declares: boolean): void {
  const variable = declares ? undefined : variableOf(run, frame, name);
  if (variable) variable.value = frame.looping ? anyOf(run, [variable.value, value]) : value;
  else frame.variables.push({ name, value });
}

function evaluate(run: Run, expression: Expression, frame: Frame): Things {
  const inner = (one: Expression): Things => deeper(run, () => evaluate(run, one, frame));
  switch (expression.kind) {
    case 'literal': {
      const text = String(expression.value);
      return expression.value === null ? [] : [text, ...sourceIn(run, text)];
    }
    case 'variable':
      return expression.name === '.' ? frame.dot : (variableOf(run, frame, expression.name)?.value ?? UNKNOWN);
    case 'fields':
      return expression.names.reduce((things, name) => fieldOf(run, things, name), inner(expression.of));
    case 'method':
      return applyMethod(run, inner(expression.of), expression.name, expression.args.map(inner));
    case 'bind': {
      const value = inner(expression.value);
      bind(run, frame, expression.names[0] as string, value, expression.declares);
      return value;
    }
    case 'call': {
      const { name, args } = expression;
      if (name === 'fail') return guarding(run, true, () => applyFunction(run, name, args.map(inner)));
      const given = args.map(inner);
      const [first = [], second = []] = given;
      if (name === 'include' && args.length === 2) return include(run, first, second);
      return name === 'tpl' ? tpl(run, first, second) : applyFunction(run, name, given);
    }
  }
}

function include(run: Run, names: Things, dot: Things): Things {
  consume(run, names);
  const outputs = textsOf(names).flatMap((name) => {
    if (!isExact(name)) spend(run, run.named.size);
    const fitting = isExact(name) ? [name] : [...run.named.keys()].filter((one) => fits(name, one));
    const bodies = fitting.flatMap((one) => run.named.get(one) ?? []);
    // One that nothing defines stops Helm, unless it is in a library that is not at hand.
    const mayExist = !isExact(name) || (run.lacksCharts && !name.includes('/templates/'));
    return bodies.length > 0
      ? bodies.map((body) => call(run, body, dot))
      : [[GAP, ...consume(run, mayExist ? dot : [], 'lost')]];
  });
  return anyOf(run, outputs);
}

function tpl(run: Run, text: Things, dot: Things): Things {
  const origins = only('origin', consume(run, text));
  const outputs = unique(origins).map(({ from }) => {
    if (typeof from === 'string') return only('origin', runText(run, from, dot));
    run.rendered.set(from, anyOf(run, [run.rendered.get(from) ?? [], dot]));
    return [];
  });
  return anyOf(run, [text.every(isExact) ? text : UNKNOWN, origins, ...outputs]);
}
