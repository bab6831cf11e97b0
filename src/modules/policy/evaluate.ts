// The entry to this folder. It is loaded only when there is a policy.

import type { RuleProblem } from '../../rules/rule.js';
import { type Pair, sidesOf } from '../../spec/load/pairs.js';
import type { Version } from '../../spec/model/model.js';
import { scopesIn } from '../../spec/scopes/classes.js';
import { EVERYWHERE, NOWHERE } from '../../spec/scopes/diagram.js';
import { namesOf } from '../../spec/scopes/matrix.js';
import type { Narrowing } from '../../spec/scopes/scopes.js';
import { Space } from '../../spec/scopes/space.js';
import type { Secrets } from '../../spec/secrets/known.js';
import { cached, groupBy, memoize, once } from '../../util/collections.js';
import { LIMITS, LimitError } from '../../util/limits.js';
import { withinSeconds } from '../../util/time-limit.js';
import { code, listOf, plural } from '../../util/words.js';
import type { InspectContext } from '../module.js';
import type { AimedPolicy, LoadedPolicies, Target } from './compile.js';
import { restingOnDefaults } from './defaults.js';
import { PREVIEW } from './policy.js';
import { prove } from './prove.js';
import { matrixFor, reachIn, scopeFacts } from './scopes.js';
import { readsValues } from './subjects.js';
import type { Probe } from './variables/resolver.js';
import { type Facts, NO_FACTS } from './variables/resolver.js';
import { fieldFacts } from './variables/service.js';
import { valueFacts } from './variables/values.js';
import { problemsOf } from './violations.js';

type Problems = Required<Pair<RuleProblem[]>>;

/** A space, and what the versions of one target are in it. */
interface Ground {
  space: Space;
  factsOf(version: Version): { values(): Facts; fields(): Facts };
}

/** The base's problems tell which of the head's are not new. */
export function judgePolicies(
  policies: LoadedPolicies,
  narrowing: Narrowing,
  { secrets, isSuppressed }: InspectContext,
): Problems {
  const inForce = policies.inForce.map(prover(narrowing, secrets, false));
  // Its author has not been reviewed, and a verdict would tell of a confidential value bit by bit.
  const tryOut = prover(narrowing, secrets, true);
  return {
    base: [policies.problems, ...inForce].flatMap(({ base }) => base),
    head: [
      ...[policies.problems, ...inForce].flatMap(({ head }) => head),
      ...policies.proposed.flatMap((policy) => preview(policy, tryOut(policy).head, isSuppressed)),
    ],
  };
}

function prover(narrowing: Narrowing, secrets: Secrets, blind: boolean): (policy: AimedPolicy) => Problems {
  // Policies that tell the same scopes apart share the work of finding each path's winners.
  const grounds = new Map<Version['resource'], Map<string, Ground>>();
  const groundOf = (policy: AimedPolicy, target: Target): Ground => {
    const matrix = matrixFor(policy, sidesOf(target), narrowing);
    return cached(
      cached(grounds, target.head.resource, () => new Map()),
      JSON.stringify(namesOf(matrix)),
      () => {
        const space = new Space(matrix);
        const factsOf = memoize((version: Version) => ({
          values: once(() => valueFacts(space, version, secrets, blind)),
          fields: once(() => fieldFacts(version.spec, version.resource.service, secrets, narrowing)),
        }));
        return { space, factsOf };
      },
    );
  };

  const judge = (policy: AimedPolicy, target: Target, version: Version): RuleProblem[] => {
    const { space, factsOf } = groundOf(policy, target);
    const { base, isBaseUnread } = target;
    const deployed = once(() => {
      const set = base ? scopesIn(space, matrixFor(policy, [base], narrowing)) : NOWHERE;
      return [set, space.without(EVERYWHERE, set)];
    });
    // A new cloud or option has no earlier self.
    const earlier = (name: 'values' | 'fields') => (probe: Probe) =>
      isBaseUnread ? NO_FACTS : base && probe.among(deployed()) === 0 ? factsOf(base)[name]() : undefined;
    const variables = {
      values: factsOf(version).values,
      service: factsOf(version).fields,
      oldValues: earlier('values'),
      oldService: earlier('fields'),
      scope: () => scopeFacts(space, policy.program),
    };
    const cases = prove(policy.program, variables, space, reachIn(space, policy, version, narrowing));
    const { name } = target.head.resource;
    return [...problemsOf(policy, cases, space, name, version), ...restingOnDefaults(policy, cases, name, version)];
  };

  return (policy) => {
    const found: Problems = { base: [], head: [] };
    for (const target of policy.targets) {
      const bounded = (version: Version): RuleProblem[] =>
        withinSeconds(LIMITS.policySeconds, () => judge(policy, target, version));
      try {
        const problems = bounded(target.head);
        found.head.push(...problems);
        // The base is judged as a change that changes nothing.
        if (target.base && problems.length > 0 && !blind) found.base.push(...bounded(target.base));
      } catch (error) {
        if (!(error instanceof LimitError)) throw error;
        grounds.delete(target.head.resource);
        const rest = target === policy.targets.at(-1) ? '' : ', or for what comes after it';
        const message = `The policy ${code(policy.id)} was not proved for ${code(target.head.resource.name)}${rest}: ${error.message}. Split it into parts with \`&&\` or \`all\`, or fix some dimensions with the \`matrix\` setting.`;
        found.head.push({ rule: 'limit-exceeded', message, at: policy.at });
        break;
      }
    }
    return found;
  };
}

/** What a policy that is not in force yet would find, as notices, after one that sums them up. */
function preview(
  policy: AimedPolicy,
  problems: RuleProblem[],
  isSuppressed: InspectContext['isSuppressed'],
): RuleProblem[] {
  const specs = policy.targets.map(({ head }) => head.spec);
  const kept = problems.filter((problem) => !isSuppressed(problem, specs));
  const counts = [...groupBy(kept, ({ severity }) => severity ?? 'error')].map(([severity, { length }]) =>
    plural(length, severity),
  );
  const lead = `Once merged, the policy ${code(policy.id)} would`;
  return [
    {
      rule: PREVIEW,
      message: `${lead} find ${listOf(counts) || 'nothing'} in ${plural(policy.targets.length, readsValues(policy) ? 'resource' : 'service')}.`,
      at: policy.at,
    },
    ...kept.map((problem) => ({
      ...problem,
      rule: PREVIEW,
      severity: undefined,
      message: `${lead} say: ${problem.message}`,
    })),
  ];
}
