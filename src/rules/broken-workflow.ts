import { isDeferred } from '../spec/model/expressions.js';
import { groupBy, unique, uniqueBy } from '../util/collections.js';
import { code, codeList, didYouMean, nearest } from '../util/words.js';
import { field, fieldEntry, fieldText, type Node, scalarsOf, scalarText, select, walk } from '../yaml/nodes.js';
import { narrow, type Problem, placeOf, type Span } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { circlesAmong } from './shared/cycles.js';

export const brokenWorkflow: Rule = {
  id: 'broken-workflow',
  severity: 'warning',
  summary:
    "An operator's workflow names a template, task or input that it does not have, or its tasks wait for each other.",
  reason: 'The workflow fails when it runs. Nothing shows that the build refuses it, so it is no error.',
  needsWholeSpec: true,
  *check(spec) {
    const holders = spec.kind === 'compose' ? [] : [spec.root, ...spec.services.map(({ node }) => node)];
    const verbs = holders.flatMap((holder) => [
      ...select(holder, 'systemWorkflows.*'),
      ...select(holder, 'customWorkflows.*'),
    ]);
    for (const verb of unique(verbs)) {
      const workflow = field(verb, 'workflow');
      if (workflow && field(workflow, 'templates')?.kind === 'list') yield* workflowProblems(verb, workflow);
    }
  },
};

type Named = Map<string, Node>;

function byName(nodes: Node[]): Named {
  return new Map(nodes.map((node) => [fieldText(node, 'name') ?? '', node]));
}

function* workflowProblems(verb: Node, workflow: Node): Iterable<Problem> {
  const listed = select(workflow, 'templates.*');
  const templates = byName(listed);
  const globals = byName(select(workflow, 'arguments.parameters.*'));
  const entrypoint = field(workflow, 'entrypoint');
  yield* repeats(listed, 'template');
  yield* call(entrypoint, templates, globals);
  yield* mentions(
    verb,
    /\$tasks\.([\w-]{1,200})/g,
    byName(select(workflow, 'templates.*.dag.tasks.*')),
    'a task of this workflow',
  );
  yield* mentions(workflow, /\{\{ ?workflow\.parameters\.([\w-]{1,200})/g, globals, 'an argument of this workflow');

  for (const template of listed) {
    const inputs = byName(select(template, 'inputs.parameters.*'));
    yield* mentions(template, /\{\{ ?inputs\.parameters\.([\w-]{1,200})/g, inputs, 'an input of this template');
    const steps = select(template, 'dag.tasks.*');
    const tasks = byName(steps);
    yield* repeats(steps, 'task');
    for (const task of steps) {
      yield* call(field(task, 'template'), templates, byName(select(task, 'arguments.parameters.*')));
      for (const node of scalarsOf(select(task, 'dependencies.*')))
        yield* absent(String(node.value), node, tasks, 'a task of this template');
    }
    yield* deadlock(tasks);
  }
}

function absent(name: string, span: Span, among: Named, what: string): Problem[] {
  // One without a name has its own finding, and may be the one that is meant.
  if (among.has(name) || among.has('') || isDeferred(name)) return [];
  const hint =
    didYouMean(nearest(name, [...among.keys()].slice(0, 200))) ||
    (among.size > 0 ? ` It has ${codeList(among.keys(), 'and', 8)}.` : '');
  return [{ message: `${code(name)} is not ${what}.${hint}`, at: placeOf(span) }];
}

/** A template is named by an entrypoint or a task, which must give it each input that has no value of its own. */
function* call(name: Node | undefined, templates: Named, given: Named): Iterable<Problem> {
  const text = scalarText(name);
  if (!name || !text) return;
  yield* absent(text, name, templates, 'a template of this workflow');
  const lacking = [...byName(select(templates.get(text), 'inputs.parameters.*'))]
    .filter(([input, node]) => input && !given.has(input) && !fieldEntry(node, 'value'))
    .map(([input]) => input);
  if (lacking.length > 0 && !given.has(''))
    yield {
      message: `${code(text)} needs the input ${codeList(lacking)}. Add it to \`arguments\`.`,
      at: placeOf(name),
    };
}

function mentions(scope: Node, pattern: RegExp, among: Named, what: string): Problem[] {
  const problems: Problem[] = [];
  walk(scope, (node) => {
    if (node.kind !== 'scalar' || typeof node.value !== 'string') return;
    const uses = uniqueBy([...node.value.matchAll(pattern)], ([, name]) => name);
    for (const [words, name = ''] of uses.filter(([, used = '']) => !among.has(used)).slice(0, 20))
      problems.push(...absent(name, narrow(node, words) ?? node, among, what));
  });
  return problems;
}

function repeats(nodes: Node[], noun: string): Problem[] {
  return [...groupBy(scalarsOf(nodes.map((node) => field(node, 'name'))), ({ value }) => value).values()].flatMap(
    ([first, ...others]) =>
      others.map((node) => ({
        message: `Another ${noun} is named ${code(String(node.value))}. Rename one.`,
        at: placeOf(node),
        related: placeOf(first),
      })),
  );
}

function* deadlock(tasks: Named): Iterable<Problem> {
  for (const { circle, edge } of circlesAmong(
    [...tasks.values()],
    (task) => scalarsOf(select(task, 'dependencies.*')),
    ({ value }) => tasks.get(String(value)),
  )) {
    const names = circle.map((task) => code(fieldText(task, 'name') ?? ''));
    yield {
      message: `These tasks wait for each other: ${names.join(' → ')}. Remove one dependency.`,
      at: placeOf(edge),
    };
  }
}
