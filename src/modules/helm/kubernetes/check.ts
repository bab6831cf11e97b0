// The entry to this folder. It is loaded only when manifests are asked for.

import type { RuleProblem } from '../../../rules/rule.js';
import { limitProblem } from '../../../rules/rule.js';
import type { Pair } from '../../../spec/load/pairs.js';
import type { Resource } from '../../../spec/model/model.js';
import { EVERYWHERE, NOWHERE } from '../../../spec/scopes/diagram.js';
import { namesOf } from '../../../spec/scopes/matrix.js';
import { inScopes } from '../../../spec/scopes/scope-words.js';
import { whenOf } from '../../../spec/scopes/when.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { groupBy } from '../../../util/collections.js';
import { LIMITS, LimitError } from '../../../util/limits.js';
import { code } from '../../../util/words.js';
import type { ChartedPair } from '../chart/chart.js';
import { ifLoaded } from '../chart/chart.js';
import type { RenderedCase, Rendering, Renderings } from '../render/types.js';
import { type Claim, placeFor } from './claim.js';
import { failureOf } from './failures.js';
import { removedApis, upgradeClaims } from './objects.js';

/** The base's problems tell which of the head's are not new. */
export function judgeManifests(renderings: Renderings, secrets: Secrets): Required<Pair<RuleProblem[]>> {
  const of = (side: 'base' | 'head'): RuleProblem[] =>
    [...renderings].flatMap(([pair, rendering]) => problemsOf(pair, side, rendering, secrets));
  return { base: of('base'), head: of('head') };
}

function problemsOf(
  pair: ChartedPair,
  side: 'base' | 'head',
  rendering: Rendering | string,
  secrets: Secrets,
): RuleProblem[] {
  const resource = pair[side]?.resource;
  // A chart that was not loaded has its finding already.
  if (!resource || !ifLoaded(pair.charts?.[side])) return [];
  if (typeof rendering === 'string') return ifLoaded(pair.charts?.head) ? [limitProblem(resource, rendering)] : [];
  const claimsOf = (one: RenderedCase): Claim[] => {
    const own = one[side];
    if (!own) return [];
    return [
      ...failureOf(own, one, resource, rendering, secrets),
      ...removedApis(own, one, resource, rendering, secrets),
      ...(side === 'head' ? upgradeClaims(one, resource, pair.base?.resource, rendering.cluster, secrets) : []),
    ];
  };
  try {
    return [...withScopes(rendering, side, claimsOf), ...(rendering.sampled ? [samplingNotice(resource)] : [])];
  } catch (error) {
    if (error instanceof LimitError) return [limitProblem(resource, error.message)];
    throw error;
  }
}

/** Each claim once, with the scopes in which it holds. */
function withScopes(
  { space, cases, spread, deployed }: Rendering,
  side: 'base' | 'head',
  claimsOf: (one: RenderedCase) => Claim[],
): RuleProblem[] {
  const all = cases.flatMap((one) => claimsOf(one).map((claim) => ({ claim, set: one.set })));
  return [...groupBy(all, ({ claim }) => JSON.stringify(claim)).values()].flatMap((same) => {
    const { rule, severity, lead, tail, at } = same[0].claim;
    const everywhere = deployed[side] ?? EVERYWHERE;
    const set = space.and(spread(same.map((one) => one.set)), everywhere);
    if (set === NOWHERE) return [];
    const when = whenOf(space, set);
    // Only a failure to render says that it holds in all scopes, since that is news.
    const where = set === everywhere && rule !== 'chart-render' ? '' : ` ${inScopes(when, namesOf(space.matrix))}`;
    return {
      rule,
      severity,
      message: lead + where + tail,
      at,
      scoped: where ? { when, claim: lead + tail } : undefined,
    };
  });
}

function samplingNotice(resource: Resource): RuleProblem {
  const message = `${code(resource.name)} has over ${LIMITS.valueSets} distinct sets of values, so they were sampled: Helm rendered each layer but not every combination. Fix some dimensions with the \`matrix\` setting.`;
  return { rule: 'chart-unchecked', severity: 'notice', message, at: placeFor(undefined, resource) };
}
