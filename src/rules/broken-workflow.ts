import { isDeferred } from '../spec/model/expressions.js';
import { groupBy, unique, uniqueBy } from '../util/collections.js';
import { code, codeList, didYouMean, nearest } from '../util/words.js';
import { field, fieldEntry, fieldText, type Node, scalarsOf, scalarText, select, walk } from '../yaml/nodes.js';
import { narrow, type Problem, placeOf, type Span } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { findCycles } from './shared/cycles.js';

export const brokenWorkflow: Rule = {
  id: 'broken-workflow',
  severity: 'warning',
  summary:
    "An operator's workflow names a template, task or input that it does not have, or its tasks wait for each other.",
  reason: 'The workflow fails when it runs. Nothing shows that the build refuses it, so it is no error.',
  needsWholeSpec: true,
  *check(spec) {
    const parents = spec.kind === 'compose' ? [] : [spec.root, ...spec.services.map(({ node }) => node)];
    const definitions = parents.flatMap((parent) => [
      ...select(parent, 'systemWorkflows.*'),
      ...select(parent, 'customWorkflows.*'),
    ]);
    for (const definition of unique(definitions)) {
      const workflow = field(definition, 'workflow');
      if (workflow && field(workflow, 'templates')?.kind === 'list') yield* checkWorkflow(definition, workflow);
    }
  },
};

type NodesByName = Map<string, Node>;

function indexByName(nodes: Node[]): NodesByName {
  return new Map(nodes.map((node) => [fieldText(node, 'name') ?? '', node]));
}

function* checkWorkflow(definition: Node, workflow: Node): Iterable<Problem> {
  const listed = select(workflow, 'templates.*');
  const templates = indexByName(listed);
  const globals = indexByName(select(workflow, 'arguments.parameters.*'));
  const entrypoint = field(workflow, 'entrypoint');
  yield* findDuplicateNames(listed, 'template');
  yield* checkTemplateCall(entrypoint, templates, globals);
  yield* checkReferences(
    definition,
    /\$tasks\.([\w-]{1,200})/g,
    indexByName(select(workflow, 'templates.*.dag.tasks.*')),
    'a task of this workflow',
  );
  yield* checkReferences(
    workflow,
    /\{\{ ?workflow\.parameters\.([\w-]{1,200})/g,
    globals,
    'an argument of this workflow',
  );

  for (const template of listed) {
    const inputs = indexByName(select(template, 'inputs.parameters.*'));
    yield* checkReferences(template, /\{\{ ?inputs\.parameters\.([\w-]{1,200})/g, inputs, 'an input of this template');
    const steps = select(template, 'dag.tasks.*');
    const tasks = indexByName(steps);
    yield* findDuplicateNames(steps, 'task');
    for (const task of steps) {
      yield* checkTemplateCall(field(task, 'template'), templates, indexByName(select(task, 'arguments.parameters.*')));
      for (const node of scalarsOf(select(task, 'dependencies.*')))
        yield* checkName(String(node.value), node, tasks, 'a task of this template');
    }
    yield* checkTaskCycles(tasks);
  }
}

function checkName(name: string, span: Span, defined: NodesByName, description: string): Problem[] {
  // An entry without a name has its own finding, and may be the intended target.
  if (defined.has(name) || defined.has('') || isDeferred(name)) return [];
  const hint =
    didYouMean(nearest(name, [...defined.keys()].slice(0, 200))) ||
    (defined.size > 0 ? ` It has ${codeList(defined.keys(), 'and', 8)}.` : '');
  return [{ message: `${code(name)} is not ${description}.${hint}`, at: placeOf(span) }];
}

/** Checks that an entrypoint or a task names an existing template, and passes each input that has no default. */
function* checkTemplateCall(name: Node | undefined, templates: NodesByName, given: NodesByName): Iterable<Problem> {
  const text = scalarText(name);
  if (!name || !text) return;
  yield* checkName(text, name, templates, 'a template of this workflow');
  const missingInputs = [...indexByName(select(templates.get(text), 'inputs.parameters.*'))]
    .filter(([input, node]) => input && !given.has(input) && !fieldEntry(node, 'value'))
    .map(([input]) => input);
  if (missingInputs.length > 0 && !given.has(''))
    yield {
      message: `${code(text)} needs the input ${codeList(missingInputs)}. Add it to \`arguments\`.`,
      at: placeOf(name),
    };
}

function checkReferences(scope: Node, pattern: RegExp, defined: NodesByName, description: string): Problem[] {
  const problems: Problem[] = [];
  walk(scope, (node) => {
    if (node.kind !== 'scalar' || typeof node.value !== 'string') return;
    const uses = uniqueBy([...node.value.matchAll(pattern)], ([, name]) => name);
    for (const [snippet, name = ''] of uses.filter(([, used = '']) => !defined.has(used)).slice(0, 20))
      problems.push(...checkName(name, narrow(node, snippet) ?? node, defined, description));
  });
  return problems;
}

function findDuplicateNames(nodes: Node[], noun: string): Problem[] {
  return [...groupBy(scalarsOf(nodes.map((node) => field(node, 'name'))), ({ value }) => value).values()].flatMap(
    ([first, ...others]) =>
      others.map((node) => ({
        message: `Another ${noun} is named ${code(String(node.value))}. Rename one.`,
        at: placeOf(node),
        related: placeOf(first),
      })),
  );
}

function* checkTaskCycles(tasks: NodesByName): Iterable<Problem> {
  for (const { cycle, edge } of findCycles(
    [...tasks.values()],
    (task) => scalarsOf(select(task, 'dependencies.*')),
    ({ value }) => tasks.get(String(value)),
  )) {
    const names = cycle.map((task) => code(fieldText(task, 'name') ?? ''));
    yield {
      message: `These tasks wait for each other: ${names.join(' → ')}. Remove one dependency.`,
      at: placeOf(edge),
    };
  }
}
