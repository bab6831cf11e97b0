// The cases of a proof as problems: one for each line to blame, with its scopes and the values that were read.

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
import { blame, isUnset, MOST_READS } from './blame.js';
import { type Policy, ruleOf } from './policy.js';
import type { Case } from './prove.js';
import type { Read } from './variables/activation.js';
import type { Step } from './variables/resolver.js';

const LONGEST_VALUE = 80;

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
  return [...groups.values()].map((same): RuleProblem => {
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
}

function leadOf({ id, message, assert }: Policy): string {
  if (message?.trim()) return asProse(message);
  const expression = assert.trim().replace(/\s+/g, ' ');
  return `${expression.length > LONGEST_VALUE ? `The policy ${code(id)}` : code(expression)} must hold.`;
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
