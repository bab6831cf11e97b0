// The cases of a proof as problems: one for each line to blame, with its scopes and the values that were read.

import { byText, groupBy, unique, uniqueBy } from '../../collections.js';
import { stringify } from '../../json.js';
import type { Origin, Step } from '../../policy/facts.js';
import { type Policy, ruleOf } from '../../policy/policy.js';
import type { Case } from '../../policy/prove.js';
import type { Read } from '../../policy/world.js';
import { NOWHERE, type ScopeSet } from '../../render/diagram.js';
import { namesOf } from '../../render/matrix.js';
import { inScopes } from '../../render/scope-words.js';
import type { Space } from '../../render/space.js';
import { formatPath } from '../../render/values.js';
import { whenOf } from '../../render/when.js';
import type { RuleProblem } from '../../rules/rule.js';
import { MASKED, maskKey } from '../../secrets/find.js';
import type { Version } from '../../spec/model.js';
import { asProse, code, codeList, listOf, plural, shorten } from '../../words.js';
import { type Place, placeOf, type Severity } from '../../yaml/places.js';

const MOST_READS = 4;
const LONGEST_VALUE = 80;

/** A case with the reads worth telling, and the line to blame. */
interface Blamed extends Case {
  at: Place;
}

export function problemsOf(policy: Policy, cases: Case[], space: Space, name: string, version: Version): RuleProblem[] {
  const fallback = placeOf(version.resource.service.nameNode);
  const blamed = cases
    .filter(({ verdict }) => verdict !== 'holds')
    .map((one) => blame(one, space, fallback))
    .filter(({ set }) => set !== NOWHERE);
  const lead = leadOf(policy);
  // Keys that are not set share the line of their map, and are still apart.
  const groups = groupBy(blamed, ({ verdict, at, reads }) =>
    JSON.stringify([verdict, at, reads.filter(isUnset).at(-1)?.path]),
  );
  const problems = [...groups.values()].map((same): RuleProblem => {
    const [{ verdict, at }] = same;
    space.refuel();
    space.allowFor(same.length);
    const when = whenOf(space, space.union(same.map(({ set }) => set)));
    const claim = `${lead} In ${code(name)}, it ${verdict === 'fails' ? 'fails' : 'is undecided'}`;
    const facts = [listOf(clausesOf(same, policy)), ...unique(same.map(({ reason }) => reason))]
      .filter(Boolean)
      .join(', and ');
    const tail = facts ? `: ${facts}.` : '.';
    return {
      rule: ruleOf(policy),
      severity: verdict === 'fails' ? (policy.severity as Severity) : 'notice',
      message: `${claim} ${inScopes(when, namesOf(space.matrix))}${tail}`,
      at,
      scoped: { when, claim: claim + tail },
    };
  });
  return [...problems, ...restingOnDefaults(policy, cases, name)];
}

function leadOf({ id, message, assert }: Policy): string {
  if (message?.trim()) return asProse(message);
  const expression = assert.trim().replace(/\s+/g, ' ');
  return `${expression.length > LONGEST_VALUE ? `The policy ${code(id)}` : code(expression)} must hold.`;
}

function restingOnDefaults({ id }: Policy, cases: Case[], name: string): RuleProblem[] {
  const resting = cases
    .filter(({ verdict }) => verdict === 'holds')
    .flatMap(({ set, reads }) =>
      reads.filter(isOfHead).flatMap(({ sight }) => (sight.defaults?.length ? { set, sight } : [])),
    );
  const at = resting[0]?.sight.originIn?.(resting[0].set)?.at;
  if (!at) return [];
  const keys = unique(resting.flatMap(({ sight }) => sight.defaults ?? []));
  const message = `The policy ${code(id)} holds for ${code(name)} with ${codeList(keys, 'and', 4)} at the default, but a customer may choose another value.`;
  return [{ rule: 'unproved-parameter', message, at }];
}

function isOfHead({ variable }: Read): boolean {
  return variable === 'values' || variable === 'service';
}

function isUnset({ sight }: Read): boolean {
  return sight.kind === 'absent';
}

function whatIsLacking(reads: Read[]): string {
  const name = reads.find((read) => read.path.length === 0 && isUnset(read))?.variable;
  return name
    ? `${code(name)} is null without a base, so start the policy with ${code(`${name} == null ||`)}`
    : 'it reads something that is not set';
}

function isAbove(outer: Read, inner: Read): boolean {
  const { length } = outer.path;
  return (
    outer.variable === inner.variable &&
    length < inner.path.length &&
    outer.path.every((step, index) => inner.path[index] === step)
  );
}

/** The last layer that had a say is to blame, since it overrides the others. A key that is not set has its map's line. */
function blame(one: Case, space: Space, fallback: Place): Blamed {
  const all = uniqueBy(one.reads.toReversed(), ({ variable, path }) => JSON.stringify([variable, path]));
  const isTold = (read: Read): boolean =>
    one.verdict === 'undecided' ||
    ((read.variable !== 'scope' || isUnset(read)) &&
      read.path.length > 0 &&
      !all.some((other) => isAbove(read, other)));
  const reads: Read[] = [];
  for (const read of all) if (reads.length < MOST_READS && isTold(read)) reads.push(read);
  const missing = one.lacksKey ? reads.find(isUnset) : undefined;
  const origins = (missing ? [missing] : reads)
    .filter(isOfHead)
    .flatMap(
      (read) =>
        [read, ...all.filter((other) => isAbove(other, read))]
          .find(({ sight }) => sight.originIn)
          ?.sight.originIn?.(one.set) ?? [],
    );
  const [origin] = origins.toSorted((a, b) => b.layer - a.layer);
  return {
    ...one,
    set: inOwnClouds(one.set, origins, space),
    reads: reads.reverse(),
    reason: one.reason ?? (one.lacksKey && !missing ? whatIsLacking(all) : undefined),
    at: origin?.at ?? fallback,
  };
}

/** A field of one cloud fails in that cloud alone, unless the matrix does not know that cloud. */
function inOwnClouds(set: ScopeSet, origins: Origin[], space: Space): ScopeSet {
  const limits = origins.flatMap(({ holds }) => Object.entries(holds ?? {}));
  const sets = limits.flatMap(([dimension, values]) => values.map((value) => space.having(dimension, value)));
  return limits.length === 0 || sets.includes(NOWHERE) ? set : space.and(set, space.union(sets));
}

/** "`a` is `1` or `2` and was `3`", for each path that some cases read. */
function clausesOf(cases: Case[], policy: Policy): string[] {
  const reads = cases.flatMap((one) => one.reads);
  return [...groupBy(reads, (read) => labelOf(read, policy))].slice(0, MOST_READS).map(([label, same]) => {
    const tenses = [...groupBy(same, ({ variable }) => (variable.startsWith('old') ? 'was' : 'is'))].sort(([a], [b]) =>
      byText(a, b),
    );
    return `${label} ${listOf(tenses.map(([verb, own]) => `${verb} ${listOf(unique(own.map(stateOf)), 'or', MOST_READS)}`))}`;
  });
}

function labelOf({ variable, path, sight }: Read, { assert }: Policy): string {
  // A key that the expression worked out, and that no file has, may have been made of a secret.
  const last = path.at(-1);
  const isWorkedOut = sight.kind === 'absent' && typeof last === 'string' && !assert.includes(last);
  const text =
    (isWorkedOut ? path.slice(0, -1) : path).reduce(withStep, variable === 'scope' ? 'scope' : '') || variable;
  return isWorkedOut ? `a key of ${code(text)}` : path.length === 0 ? `a part of ${code(text)}` : code(text);
}

function withStep(text: string, step: Step): string {
  if (typeof step === 'number') return `${text}[${step}]`;
  const own = formatPath([maskKey(step)]);
  return text === '' || own.startsWith('[') ? text + own : `${text}.${own}`;
}

function stateOf({ sight: { kind, value, masked, defaults } }: Read): string {
  switch (kind) {
    case 'absent':
      return 'not set';
    case 'unread':
      return 'in a file that was not read';
    case 'deferred':
      return 'known only at deployment';
    case 'map':
      return 'a map';
    case 'list':
      return `a list of ${plural(value as number, 'item')}`;
    case 'scalar': {
      const shown = masked?.() ?? (value === null ? null : MASKED);
      const text = shown === MASKED ? MASKED : code(shorten(stringify(shown), LONGEST_VALUE));
      return defaults?.length ? `${text} (with ${codeList(defaults)} at the default)` : text;
    }
  }
}
