// An abstract interpreter. It runs every branch of a chart's templates without values, and records how each key of
// `.Values` is used.

import { isValueMap, type Value } from '../../../../spec/scopes/values.js';
import { cached, unique } from '../../../../util/collections.js';
import { matchesWildcards } from '../../../../util/wildcards.js';
import { type Chart, flattenCharts } from '../../chart/chart.js';
import { ensureKeyUsage, findChildUsages, type KeyUsage } from '../keys.js';
import {
  type AbstractDict,
  type AbstractValue,
  type AbstractValueSet,
  accessField,
  concatStrings,
  createDict,
  expandBases,
  filterByKind,
  getTextTaints,
  isExactString,
  isString,
  joinValues,
  markKeys,
  markUsed,
  matchFiles,
  type TraceState,
  toStrings,
  UNKNOWN,
  WILDCARD,
} from './abstract-values.js';
import { getEntryTemplates, getNamedTemplates, getTemplateBasePath } from './chart-templates.js';
import { applyFunction, applyMethod } from './functions.js';
import { leadsToFail, splitCondition } from './guards.js';
import { findVariable, runInBlockScope, runNested, runWithinBudget, spendSteps, splitRange } from './interpreter.js';
import { type ControlStatement, type Expression, parseTemplate, type Statement } from './parser.js';

interface Interpreter extends TraceState {
  templates: Map<string, Statement[][]>;
  hasMissingSubcharts: boolean;
  /** The templates and `tpl` strings being run, to detect recursion. */
  callStack: Statement[][];
  outputCache: Map<Statement[], Map<AbstractValue, AbstractValueSet>>;
  parseCache: Map<string, Statement[]>;
  /** The dot of each value that is passed to `tpl`. */
  tplDots: Map<KeyUsage, AbstractValueSet>;
}

interface Frame {
  dot: AbstractValueSet;
  variables: { name: string; value: AbstractValueSet }[];
  /** In a loop with unknown iterations, an assignment may not happen, so it joins with the variable's old value. */
  inLoop: boolean;
}

/** A large chart takes about half a million steps. */
const MAX_STEPS = 4_000_000;
const MAX_TPL_ROUNDS = 4;

/**
 * Marks the keys under `root` with their uses. Strings in `defaults` are run where they reach `tpl`, and all strings in
 * `userValues` are assumed to reach it. Returns the untracked fields, or undefined if a limit was hit.
 */
export function traceChart(
  chart: Chart,
  root: KeyUsage,
  defaults: Value[],
  userValues: Value[],
): Set<string> | undefined {
  const untrackedFields = new Set<string>();
  const finished = runWithinBudget(() => {
    const state: Interpreter = {
      steps: MAX_STEPS,
      depth: 0,
      untrackedFields,
      inGuard: false,
      mutationCount: 0,
      textTaints: new Map(),
      templates: new Map(getNamedTemplates(chart)),
      hasMissingSubcharts: flattenCharts(chart).some(({ dependencies }) =>
        dependencies.some((dependency) => !dependency.chart),
      ),
      callStack: [],
      outputCache: new Map(),
      parseCache: new Map(),
      tplDots: new Map(),
    };
    const contexts = new Map<KeyUsage, AbstractDict>();
    runChart(state, chart, root, contexts);
    const runTexts = (value: Value, nodes: KeyUsage[], outer: AbstractValueSet, isUserValue: boolean): void => {
      // A value that the analysis lost track of may reach `tpl` unnoticed.
      const mayReachTpl = isUserValue || nodes.some(({ lost }) => lost);
      const dots = nodes.map((keys) => state.tplDots.get(keys) ?? []);
      const dot = joinValues(state, [
        outer,
        ...dots,
        isUserValue ? nodes.flatMap((keys) => contexts.get(keys) ?? []) : [],
      ]);
      const inner = mayReachTpl && dot.length === 0 ? [...contexts.values()] : dot;
      if (typeof value === 'string' && value.includes('{{'))
        for (const context of inner) runText(state, value, [context]);
      for (const [key, child] of Array.isArray(value) || isValueMap(value) ? Object.entries(value) : []) {
        runTexts(child, findChildUsages(nodes, key), inner, isUserValue);
        if (key.includes('{{')) runTexts(key, [], inner, isUserValue);
      }
    };
    // One value's template can pass another value to `tpl`, so this repeats until no new one is found.
    for (let [round, seen] = [0, -1]; round < MAX_TPL_ROUNDS && seen !== state.tplDots.size; round++) {
      seen = state.tplDots.size;
      for (const value of defaults) runTexts(value, [root], [], false);
      for (const value of userValues) runTexts(value, [root], [], true);
    }
  });
  return finished ? untrackedFields : undefined;
}

function runChart(
  state: Interpreter,
  chart: Chart,
  values: KeyUsage,
  contexts: Map<KeyUsage, AbstractDict>,
): AbstractDict {
  const subcharts = chart.dependencies.flatMap(({ key, chart: subchart }): [string, AbstractValueSet][] =>
    subchart ? [[key, [runChart(state, subchart, ensureKeyUsage(values, [key]), contexts)]]] : [],
  );
  const fields = Object.entries<AbstractValueSet>({
    Values: [values],
    Files: [{ kind: 'files', chart, pattern: WILDCARD }],
    Subcharts: [createDict(subcharts)],
    Template: [createDict(Object.entries({ BasePath: [getTemplateBasePath(chart)], Name: UNKNOWN }))],
    Chart: UNKNOWN,
    Release: UNKNOWN,
    Capabilities: UNKNOWN,
  });
  const context = { ...createDict(fields), isContext: true };
  contexts.set(values, context);
  for (const body of getEntryTemplates(chart)) callTemplate(state, body, [context]);
  return context;
}

function callTemplate(state: Interpreter, body: Statement[], dot: AbstractValueSet): AbstractValueSet {
  // A recursive template may read its argument to any depth.
  if (state.callStack.filter((active) => active === body).length > 1)
    return [WILDCARD, ...markUsed(state, dot, 'whole', false)];
  const compute = (): AbstractValueSet => {
    state.callStack.push(body);
    const output = runBlock(state, body, { dot, variables: [{ name: '$', value: dot }], inLoop: false });
    state.callStack.pop();
    return output;
  };
  const [context] = filterByKind('dict', dot);
  if (dot.length > 1 || !context?.isContext || state.inGuard) return compute();
  // A call with `$` always has the same result, so it is cached. The entry starts as unknown, which ends recursion.
  const results = cached(state.outputCache, body, () => new Map<AbstractValue, AbstractValueSet>());
  if (!results.has(context)) results.set(context, UNKNOWN).set(context, compute());
  return results.get(context) as AbstractValueSet;
}

function runText(state: Interpreter, text: string, dot: AbstractValueSet): AbstractValueSet {
  const body = cached(state.parseCache, text, () => {
    const parsed = parseTemplate(text);
    for (const [name, defined] of parsed.defines)
      state.templates.set(name, [...(state.templates.get(name) ?? []), defined]);
    return parsed.body;
  });
  return callTemplate(state, body, dot);
}

/** Returns what the block may print. */
function runBlock(state: Interpreter, body: Statement[], frame: Frame): AbstractValueSet {
  const parts = runInBlockScope(frame, () =>
    body.map((statement) => runNested(state, () => runStatement(state, statement, frame))),
  );
  return joinValues(state, [concatStrings(state, parts), ...parts.map((part) => filterByKind('taint', part))]);
}

function runStatement(state: Interpreter, statement: Statement, frame: Frame): AbstractValueSet {
  if (statement.kind === 'text') return [statement.text];
  if (statement.kind === 'print') {
    const value = evaluate(state, statement.value, frame);
    return statement.value.kind === 'bind' ? [''] : [...toStrings(value), ...markUsed(state, value)];
  }
  return runInBlockScope(frame, () =>
    (statement.kind === 'range' ? runRange : runConditional)(state, statement, frame),
  );
}

function runConditional(state: Interpreter, { arms, elseBody }: ControlStatement, frame: Frame): AbstractValueSet {
  const branches = arms.map(({ pipeline, setsDot, body }) => {
    const isGuard = leadsToFail(body);
    const parts =
      isGuard && !setsDot
        ? splitCondition(pipeline)
        : [{ part: pipeline, isPresenceTest: isGuard && pipeline.kind === 'fields' }];
    const tested = joinValues(
      state,
      parts.map(({ part, isPresenceTest }) => runInGuard(state, isPresenceTest, () => evaluate(state, part, frame))),
    );
    markKeys(state, tested, 'tested');
    return () => runBlock(state, body, setsDot ? { ...frame, dot: tested } : frame);
  });
  return joinBranches(state, frame, [...branches, () => runBlock(state, elseBody, frame)]);
}

function runInGuard(state: Interpreter, isGuard: boolean, compute: () => AbstractValueSet): AbstractValueSet {
  const before = state.inGuard;
  state.inGuard ||= isGuard;
  const result = compute();
  state.inGuard = before;
  return result;
}

/** Runs each branch from the same state, then joins their outputs and the values that they left in each variable. */
function joinBranches(
  state: Interpreter,
  { variables }: Frame,
  branches: (() => AbstractValueSet)[],
): AbstractValueSet {
  spendSteps(state, (variables.length * branches.length) >> 2);
  const start = variables.map((variable) => ({ variable, value: variable.value, ends: new Set<AbstractValueSet>() }));
  const outputs = branches.map((branch) => {
    const output = branch();
    for (const { variable, value, ends } of start) {
      ends.add(variable.value);
      variable.value = value;
    }
    return output;
  });
  for (const { variable, ends } of start) variable.value = joinValues(state, [...ends]);
  return joinValues(state, outputs);
}

function runRange(state: Interpreter, range: ControlStatement, frame: Frame): AbstractValueSet {
  const { names, declares, value, body } = splitRange(range);
  const collection = evaluate(state, value, frame);
  const iterate = (key: AbstractValueSet, item: AbstractValueSet, inLoop: boolean): AbstractValueSet => {
    const inner = { ...frame, dot: item, inLoop };
    const output = runInBlockScope(frame, () => {
      for (const [index, name] of names.entries())
        bind(state, inner, name, index === names.length - 1 ? item : key, declares);
      return runBlock(state, body, inner);
    });
    return [output.every((part) => part === '' || !isString(part)) ? '' : WILDCARD, ...filterByKind('taint', output)];
  };
  const lists = range.hasLoopExit ? [] : filterByKind('list', collection).filter(({ exact }) => exact);
  const others = collection.filter((other) => !lists.includes(other as never));
  const branches = lists.map(
    ({ items }) =>
      () =>
        joinValues(state, [[''], ...items.map((item) => iterate(UNKNOWN, item, frame.inLoop))]),
  );
  if (others.length > 0 || lists.length === 0)
    branches.push(() =>
      runLoop(state, frame, () => iterate(getRangeKeys(state, others), accessField(state, others, WILDCARD), true)),
    );
  if (range.elseBody.length > 0) branches.push(() => runBlock(state, range.elseBody, frame));
  return joinBranches(state, frame, branches);
}

function getRangeKeys(state: Interpreter, maps: AbstractValueSet): AbstractValueSet {
  const names = expandBases(state, maps).map((map): AbstractValueSet => {
    const [[dict], [files]] = [filterByKind('dict', [map]), filterByKind('files', [map])];
    return dict ? [...dict.entries.keys()] : files ? matchFiles(state, files, [files.pattern]) : UNKNOWN;
  });
  return joinValues(state, [[], ...names]);
}

/**
 * Approximates a fixed point with two iterations, so that the second sees what the first stored. Keys that a variable
 * first reaches in the second are marked as lost.
 */
function runLoop(state: Interpreter, { variables }: Frame, iterate: () => AbstractValueSet): AbstractValueSet {
  const snapshot = (): AbstractValueSet[] => variables.map(({ value }) => value);
  const [before, changes] = [snapshot(), state.mutationCount];
  const first = iterate();
  const between = snapshot();
  if (changes === state.mutationCount && between.every((value, index) => value === before[index])) return first;
  const second = iterate();
  variables.forEach(({ value }, index) => {
    const seen = new Set(between[index]);
    markUsed(
      state,
      filterByKind('keys', value).filter((keys) => !seen.has(keys)),
      'lost',
    );
  });
  return joinValues(state, [first, second]);
}

function bind(state: Interpreter, frame: Frame, name: string, value: AbstractValueSet, declares: boolean): void {
  const variable = declares ? undefined : findVariable(state, frame.variables, name);
  if (variable) variable.value = frame.inLoop ? joinValues(state, [variable.value, value]) : value;
  else frame.variables.push({ name, value });
}

function evaluate(state: Interpreter, expression: Expression, frame: Frame): AbstractValueSet {
  const evaluateNested = (operand: Expression): AbstractValueSet =>
    runNested(state, () => evaluate(state, operand, frame));
  switch (expression.kind) {
    case 'literal': {
      const text = String(expression.value);
      return expression.value === null ? [] : [text, ...getTextTaints(state, text)];
    }
    case 'variable':
      return expression.name === '.'
        ? frame.dot
        : (findVariable(state, frame.variables, expression.name)?.value ?? UNKNOWN);
    case 'fields':
      return expression.names.reduce(
        (values, name) => accessField(state, values, name),
        evaluateNested(expression.receiver),
      );
    case 'method':
      return applyMethod(
        state,
        evaluateNested(expression.receiver),
        expression.name,
        expression.args.map(evaluateNested),
      );
    case 'bind': {
      const value = evaluateNested(expression.value);
      bind(state, frame, expression.names[0] as string, value, expression.declares);
      return value;
    }
    case 'call': {
      const { name, args } = expression;
      if (name === 'fail') return runInGuard(state, true, () => applyFunction(state, name, args.map(evaluateNested)));
      const argValues = args.map(evaluateNested);
      const [first = [], second = []] = argValues;
      if (name === 'include' && args.length === 2) return runInclude(state, first, second);
      return name === 'tpl' ? runTpl(state, first, second) : applyFunction(state, name, argValues);
    }
  }
}

function runInclude(state: Interpreter, names: AbstractValueSet, dot: AbstractValueSet): AbstractValueSet {
  markUsed(state, names);
  const outputs = toStrings(names).flatMap((name) => {
    if (!isExactString(name)) spendSteps(state, state.templates.size);
    const matching = isExactString(name)
      ? [name]
      : [...state.templates.keys()].filter((candidate) => matchesWildcards(name, candidate, WILDCARD));
    const bodies = matching.flatMap((candidate) => state.templates.get(candidate) ?? []);
    // Helm fails on an undefined template, unless it is defined in a library chart that is not available here.
    const mayExist = !isExactString(name) || (state.hasMissingSubcharts && !name.includes('/templates/'));
    return bodies.length > 0
      ? bodies.map((body) => callTemplate(state, body, dot))
      : [[WILDCARD, ...markUsed(state, mayExist ? dot : [], 'lost')]];
  });
  return joinValues(state, outputs);
}

function runTpl(state: Interpreter, text: AbstractValueSet, dot: AbstractValueSet): AbstractValueSet {
  const taints = filterByKind('taint', markUsed(state, text));
  const outputs = unique(taints).map(({ from }) => {
    if (typeof from === 'string') return filterByKind('taint', runText(state, from, dot));
    state.tplDots.set(from, joinValues(state, [state.tplDots.get(from) ?? [], dot]));
    return [];
  });
  return joinValues(state, [text.every(isExactString) ? text : UNKNOWN, taints, ...outputs]);
}
