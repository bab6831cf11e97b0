// Values that the templates stumble over: no map where they read fields, or a key that they only refuse.

import type { RuleProblem } from '../../../rules/rule.js';
import { isDeferred } from '../../../spec/model/expressions.js';
import { namesOf } from '../../../spec/scopes/matrix.js';
import { applies, renderScope } from '../../../spec/scopes/render.js';
import { inScopes } from '../../../spec/scopes/scope-words.js';
import type { Scope } from '../../../spec/scopes/scopes.js';
import { type Branch, isEmptyMap, type Write } from '../../../spec/scopes/stack.js';
import { fingerprint, formatPath, isValueMap, type Value } from '../../../spec/scopes/values.js';
import { whenOf } from '../../../spec/scopes/when.js';
import { cached } from '../../../util/collections.js';
import { code, didYouMean } from '../../../util/words.js';
import type { Place } from '../../../yaml/places.js';
import { allDefaults, install, valueAt } from '../chart/coalesce.js';
import type { Subject } from '../chart/context.js';
import { below, find, type Keys } from './keys.js';
import { knownKeys } from './known-keys.js';
import { placeOfWrite } from './schema-check.js';
import { type Failure, failuresOf } from './templates/failures.js';
import { writeAt } from './unknown-keys.js';

export interface Refusal {
  path: string[];
  problem: RuleProblem;
  placeOfValue: Place;
}

interface Suspect {
  kind: Failure['kind'];
  path: string[];
  write: Write;
}

/** What a suspect comes to in one scope. */
interface Outcome {
  scope: Scope;
  value: Value;
  sure: boolean;
  reason?: string;
}

/** For all scopes of a resource together. */
const MOST_STEPS = 10_000_000;

export function checkRefusals(subject: Subject, scopes: Scope[]): Refusal[] {
  const { chart, stack } = subject;
  const { root } = knownKeys(chart);
  const suspects = stack.flatMap((layer) => suspectsIn(layer, [root], []));
  const outcomes = new Map<Suspect, Outcome[]>();
  const failuresByValues = new Map<string, Failure[]>();
  const budget = { steps: MOST_STEPS, depth: 0 };

  for (const scope of suspects.length > 0 ? scopes : []) {
    const applying = stack.filter(({ layer }) => applies(layer, scope));
    // A file that was not read, or a customer's document, may set anything.
    const complete = !applying.some(({ layer }) => layer.unread !== undefined || layer.parameter);
    const values = renderScope(stack, scope);
    for (const suspect of suspects) {
      const { kind, path, write } = suspect;
      const value = valueAt(values, path);
      if (value === undefined || applying.map((layer) => writeAt(layer, path)).findLast(Boolean) !== write) continue;
      if (kind === 'field' && typeof value === 'string' && isDeferred(value)) continue;
      const failures = cached(failuresByValues, fingerprint(values), () =>
        budget.steps > 0 ? failuresOf(chart, install(chart, values), root, Object.assign(budget, { depth: 0 })) : [],
      ).filter((one) => one.kind === kind && formatPath(one.path) === formatPath(path));
      const firm = complete && isBeyondDoubt(root, suspect, value) ? failures.find((one) => one.sure) : undefined;
      const sure = firm !== undefined;
      if (sure || (kind === 'field' && isMisshapen(subject, path, value, failures.length > 0)))
        cached(outcomes, suspect, () => []).push({ scope, value, sure, reason: firm?.reason });
    }
  }
  return [...outcomes].map(([suspect, found]) => ({
    path: suspect.path,
    problem: problemOf(subject, suspect, found),
    placeOfValue: placeOfWrite(suspect.write, suspect.write.entry?.value),
  }));
}

function isBeyondDoubt(root: Keys, { path, write }: Suspect, value: Value): boolean {
  // That a `json` parameter gives text is only assumed.
  if (write.kind === 'leaf' && write.slots.length > 0 && typeof value === 'string') return false;
  // A library that is not at hand may put other values in the place of ours.
  return !path.some((_, depth) => find(root, path.slice(0, depth)).some(({ lost }) => lost));
}

function suspectsIn({ children }: Branch, maps: Keys[], above: string[]): Suspect[] {
  return [...children].flatMap(([key, write]): Suspect[] => {
    const [keys, path] = [below(maps, key), [...above, key]];
    const own: Suspect[] = [];
    if (keys.some(({ guarded }) => guarded) && !keys.some(({ read }) => read)) own.push({ kind: 'guard', path, write });
    if (write.kind === 'leaf' && !isEmptyMap(write) && hasFieldsRead(keys)) own.push({ kind: 'field', path, write });
    return write.kind === 'branch' && keys.length > 0 ? [...own, ...suspectsIn(write, keys, path)] : own;
  });
}

function hasFieldsRead(maps: Keys[]): boolean {
  return maps.some(({ top, children }) => top || [...children.values()].some(({ read, guarded }) => read || guarded));
}

function isMisshapen({ chart }: Subject, path: string[], value: Value, mayStumble: boolean): boolean {
  const keys = find(knownKeys(chart).root, path);
  // A null, `false` or `""` is the usual way to switch a map off.
  if (!value) return mayStumble && !keys.some(({ tested }) => tested);
  if (mayStumble) return true;
  const takesOthers = keys.some(({ typeTested, whole, lost, each }) => typeTested || whole || lost || each);
  const fallback = valueAt(allDefaults(chart), path);
  return !Array.isArray(value) && !takesOthers && isValueMap(fallback) && Object.keys(fallback).length > 0;
}

function problemOf(
  { chart, space, confidential }: Subject,
  { kind, path, write }: Suspect,
  outcomes: Outcome[],
): RuleProblem {
  const sure = outcomes.filter((outcome) => outcome.sure);
  const shown = sure.length > 0 ? sure : outcomes;
  const when = whenOf(space, space.union(shown.map(({ scope }) => space.only(scope))));
  const where = inScopes(when, namesOf(space.matrix));
  const [key, { value, reason }] = [code(formatPath(path)), shown[0] as Outcome];
  const switchPath = [...path, 'enabled'];
  const isSwitch = typeof value === 'boolean' && !confidential && valueAt(allDefaults(chart), switchPath) !== undefined;
  const claim =
    kind === 'guard'
      ? `The chart ${code(chart.name)} stops with ${code('fail')} when ${key} is set${reason && !confidential ? `: ${code(reason)}` : ''}.`
      : `The chart ${code(chart.name)} reads fields of ${key}, which is ${value === null ? 'null' : 'not a map'}.${didYouMean(isSwitch ? formatPath(switchPath) : undefined)}`;
  return {
    rule: sure.length > 0 ? 'refused-chart-value' : 'misshapen-chart-value',
    message: `${sure.length > 0 ? 'Helm refuses the values' : 'A value does not fit the chart'} ${where}: ${claim.replace(/^The/, 'the')}`,
    at: placeOfWrite(write),
    scoped: { when, claim },
  };
}
