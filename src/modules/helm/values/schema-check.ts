import type { RuleProblem } from '../../../rules/rule.js';
import type { ScopeSet } from '../../../spec/scopes/diagram.js';
import { namesOf } from '../../../spec/scopes/matrix.js';
import { applies, type Merged, mergeScope, renderScope } from '../../../spec/scopes/render.js';
import { inScopes } from '../../../spec/scopes/scope-words.js';
import type { Scope } from '../../../spec/scopes/scopes.js';
import type { Branch, Write } from '../../../spec/scopes/stack.js';
import { fingerprint, formatPath, type Value } from '../../../spec/scopes/values.js';
import { whenOf } from '../../../spec/scopes/when.js';
import { knownLeaves } from '../../../spec/scopes/winners.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { maskOptions, maskValue } from '../../../spec/secrets/mask.js';
import { cached, groupBy, memoize } from '../../../util/collections.js';
import { stringify } from '../../../util/json.js';
import { code, shorten } from '../../../util/words.js';
import { field, firstFieldOr, type Node } from '../../../yaml/nodes.js';
import { type Place, placeOf, textOf } from '../../../yaml/places.js';
import type { Chart } from '../chart/chart.js';
import { install, valueAt } from '../chart/coalesce.js';
import type { Subject } from '../chart/context.js';
import { compileSchema } from './validator.js';
import { type Violation, violationsOf } from './violations.js';

export const validatorOf = memoize((chart: Chart) => (chart.schema?.trim() ? compileSchema(chart.schema) : undefined));

/** The violations of the chart's schemas, each once, with the scopes where it holds and the line that set the value. */
export function checkSchemas(subject: Subject, scopes: Scope[], all: boolean): RuleProblem[] {
  const { stack, space, chart } = subject;
  const verdicts = new Map<string, Violation[]>();
  const found = scopes.flatMap((scope) => {
    const applying = stack.filter(({ layer }) => applies(layer, scope));
    if (applying.some(({ layer }) => layer.unread !== undefined)) return [];
    const values = renderScope(stack, scope);
    const violations = cached(verdicts, fingerprint(values), () =>
      install(chart, values).flatMap((installed) => {
        const validator = validatorOf(installed.chart);
        return validator
          ? violationsOf(installed, validator).map((one) => atTopGlobal(one, installed.path, values))
          : [];
      }),
    );
    // What is missing may be in the document that a customer must supply.
    const customerCompletes = applying.some(({ layer }) => layer.parameter && !layer.values);
    const merged = violations.length > 0 ? mergeScope(stack, scope) : new Map();
    return violations
      .filter(({ keyword }) => keyword !== 'required' || !customerCompletes)
      .map((violation) => ({ scope, violation, ...blame(violation, applying, merged, subject) }));
  });

  const live =
    all || found.length === 0 ? undefined : new Map(knownLeaves(space, stack).map(({ leaf, set }) => [leaf, set]));
  return [
    ...groupBy(found, ({ violation, at }) => JSON.stringify([violation.path, violation.demand, at])).values(),
  ].map((same) => {
    const [{ violation, at, write }] = same;
    // A plain value that is wrong by itself is wrong wherever it wins.
    const isPlain = write?.kind === 'leaf' && write.slots.length === 0 && !violation.conditional;
    const set: ScopeSet = (isPlain && live?.get(write)) || space.union(same.map(({ scope }) => space.only(scope)));
    const when = whenOf(space, set);
    const varies = same.some((other) => fingerprint(other.violation.found) !== fingerprint(violation.found));
    const demand = subject.confidential ? `breaks its ${code(violation.keyword)}` : violation.demand;
    const actual =
      violation.found === undefined || varies || (subject.confidential && !write)
        ? ''
        : `, but is ${describe(violation.found, violation.path, write, subject.secrets)}`;
    // The vendor documents that a bare expression keeps its type. For a braced one that is only assumed.
    const assumed =
      violation.keyword === 'type' &&
      write?.kind === 'leaf' &&
      write.template.kind === 'text' &&
      write.template.whole &&
      textOf(write.entry.value).includes('{{');
    const sentence = `${pathText(violation.path)} ${demand}${actual}`.replace(/(?<!\?)$/, '.');
    return {
      rule: 'chart-schema',
      severity: assumed ? 'warning' : undefined,
      message: `The chart's schema refuses the values ${inScopes(when, namesOf(space.matrix))}: ${sentence}`,
      at,
      scoped: { when, claim: sentence },
    };
  });
}

/** A subchart's `global` is a copy of the top one, where the value was set or is wanted. */
function atTopGlobal(violation: Violation, subchart: string[], given: Value): Violation {
  const own = violation.path.slice(subchart.length);
  const isCopy =
    own[0] === 'global' &&
    own.length > 1 &&
    (valueAt(given, own) !== undefined || valueAt(given, violation.path) === undefined);
  return isCopy ? { ...violation, path: own } : violation;
}

/** Where a write is reported. One in another repository is reported where the spec names that file. */
export function placeOfWrite({ layer, entry }: Write, node?: Node): Place {
  return placeOf(
    layer.remote ? (field(layer.node, 'valuesFile', 'path') ?? layer.node) : (node ?? entry?.key ?? layer.node),
  );
}

/** The last layer to write at the path, or else at the nearest map above it. */
function blame(
  { path, found }: Violation,
  applying: Branch[],
  merged: Merged,
  { resource }: Subject,
): { at: Place; write?: Write } {
  let [writes, depth, current]: [Write[], number, unknown] = [applying, 0, merged];
  for (const key of path) {
    current = current instanceof Map ? current.get(key) : undefined;
    if (current === undefined) break;
    writes = writes.flatMap((write) => (write.kind === 'branch' ? (write.children.get(key) ?? []) : []));
    depth++;
  }
  const write = writes.at(-1);
  if (!write?.entry) return { at: placeOf(firstFieldOr(resource.chart, ['chartName'])) };
  if (write.kind === 'branch') return { at: placeOfWrite(write), write: depth === path.length ? write : undefined };

  let [node, key]: [Node, Node | undefined] = [write.entry.value, write.entry.key];
  for (const step of path.slice(depth)) {
    const entry = node.kind === 'map' ? node.entries.get(step) : undefined;
    const inner = node.kind === 'list' ? node.items[Number(step)] : entry?.value;
    if (!inner) break;
    [node, key] = [inner, entry?.key];
  }
  return {
    at: placeOfWrite(
      write,
      node.kind === 'scalar' && found !== undefined && node.end > node.start ? node : (key ?? node),
    ),
    write,
  };
}

function describe(value: Value, path: string[], write: Write | undefined, secrets: Secrets): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'a map';
  const options = maskOptions(write?.kind === 'leaf' ? write : undefined);
  // Inside a list, whether a value is secret can depend on its neighbours.
  const hidden =
    path.some((step) => /^\d+$/.test(step)) &&
    write?.kind === 'leaf' &&
    (path.at(-1) === 'value' || /^\d+$/.test(path.at(-1) ?? ''));
  const kind =
    value === null
      ? 'null'
      : typeof value === 'string'
        ? 'a string'
        : typeof value === 'boolean'
          ? 'a boolean'
          : 'a number';
  return hidden || value === null || maskValue(value, path, secrets, options) !== value
    ? kind
    : code(shorten(stringify(value), 80));
}

function pathText(path: string[]): string {
  return path.length > 0 ? code(formatPath(path).replace(/\.(\d+)(?=\.|\[|$)/g, '[$1]')) : 'the top level';
}
