// Turns the results of a proof into problems: one for each blamed line, with its scopes and the values that were read.

import type { RuleProblem } from '../../rules/rule.js';
import type { Version } from '../../spec/model/model.js';
import { NOWHERE } from '../../spec/scopes/diagram.js';
import { namesOf } from '../../spec/scopes/matrix.js';
import { inScopes } from '../../spec/scopes/scope-words.js';
import type { Space } from '../../spec/scopes/space.js';
import { formatPath } from '../../spec/scopes/values.js';
import { whenOf } from '../../spec/scopes/when.js';
import { MASKED, maskKey } from '../../spec/secrets/find.js';
import { byText, groupBy, unique } from '../../util/collections.js';
import { stringify } from '../../util/json.js';
import { asProse, code, codeList, listOf, plural, shorten } from '../../util/words.js';
import { placeOf, type Severity } from '../../yaml/places.js';
import { blame, isUnset, MAX_READS } from './blame.js';
import { type Policy, ruleOf } from './policy.js';
import type { PolicyResult } from './prove.js';
import type { VariableRead } from './variables/activation.js';
import type { PathStep } from './variables/resolver.js';

const MAX_TEXT_LENGTH = 80;

export function describeViolations(
  policy: Policy,
  results: PolicyResult[],
  space: Space,
  name: string,
  side: Version,
): RuleProblem[] {
  const fallback = placeOf(side.resource.service.nameNode);
  const blamed = results
    .filter(({ verdict }) => verdict !== 'holds')
    .map((result) => blame(result, space, fallback))
    .filter(({ set }) => set !== NOWHERE);
  const lead = formatLead(policy);
  // Unset keys share the line of their map, so their paths keep them in separate problems.
  const groups = groupBy(blamed, ({ verdict, at, reads }) =>
    JSON.stringify([verdict, at, reads.filter(isUnset).at(-1)?.path]),
  );
  return [...groups.values()].map((group): RuleProblem => {
    const [{ verdict, at }] = group;
    space.refuel();
    space.allowFor(group.length);
    const when = whenOf(space, space.union(group.map(({ set }) => set)));
    const claim = `${lead} In ${code(name)}, it ${verdict === 'fails' ? 'fails' : 'is undecided'}`;
    const details = [listOf(describeReads(group, policy)), ...unique(group.map(({ reason }) => reason))]
      .filter(Boolean)
      .join(', and ');
    const tail = details ? `: ${details}.` : '.';
    return {
      rule: ruleOf(policy),
      severity: verdict === 'fails' ? (policy.severity as Severity) : 'notice',
      message: `${claim} ${inScopes(when, namesOf(space.matrix))}${tail}`,
      at,
      scoped: { when, claim: claim + tail },
    };
  });
}

function formatLead({ id, message, assert }: Policy): string {
  if (message?.trim()) return asProse(message);
  const expression = assert.trim().replace(/\s+/g, ' ');
  return `${expression.length > MAX_TEXT_LENGTH ? `The policy ${code(id)}` : code(expression)} must hold.`;
}

/** Returns a clause such as "`a` is `1` or `2` and was `3`" for each path that was read. */
function describeReads(results: PolicyResult[], policy: Policy): string[] {
  const reads = results.flatMap((result) => result.reads);
  return [...groupBy(reads, (read) => formatReadPath(read, policy))].slice(0, MAX_READS).map(([label, group]) => {
    const tenses = [...groupBy(group, ({ variable }) => (variable.startsWith('old') ? 'was' : 'is'))].sort(([a], [b]) =>
      byText(a, b),
    );
    return `${label} ${listOf(tenses.map(([verb, reads]) => `${verb} ${listOf(unique(reads.map(describeValue)), 'or', MAX_READS)}`))}`;
  });
}

function formatReadPath({ variable, path, lookup }: VariableRead, { assert }: Policy): string {
  // A key that the expression computed, and that no file has, may be derived from a secret.
  const last = path.at(-1);
  const isComputedKey = lookup.kind === 'absent' && typeof last === 'string' && !assert.includes(last);
  const text =
    (isComputedKey ? path.slice(0, -1) : path).reduce(appendStep, variable === 'scope' ? 'scope' : '') || variable;
  return isComputedKey ? `a key of ${code(text)}` : path.length === 0 ? `a part of ${code(text)}` : code(text);
}

function appendStep(text: string, step: PathStep): string {
  if (typeof step === 'number') return `${text}[${step}]`;
  const key = formatPath([maskKey(step)]);
  return text === '' || key.startsWith('[') ? text + key : `${text}.${key}`;
}

function describeValue({ lookup: { kind, value, getMasked, defaults } }: VariableRead): string {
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
      const shown = getMasked?.() ?? (value === null ? null : MASKED);
      const text = shown === MASKED ? MASKED : code(shorten(stringify(shown), MAX_TEXT_LENGTH));
      return defaults?.length ? `${text} (with ${codeList(defaults)} at the default)` : text;
    }
  }
}
