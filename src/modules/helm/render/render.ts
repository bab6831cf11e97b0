// Has Helm render each resource, once for each distinct set of values. Loaded only when manifests are asked for.

import { sidesOf } from '../../../spec/load/pairs.js';
import type { Version } from '../../../spec/model/model.js';
import { scopesIn, typicalScope } from '../../../spec/scopes/classes.js';
import type { ScopeSet } from '../../../spec/scopes/diagram.js';
import { matrixOf, type Narrowing, type Scope } from '../../../spec/scopes/scopes.js';
import { Space } from '../../../spec/scopes/space.js';
import { fingerprint } from '../../../spec/scopes/values.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { cached, memoize, once, unique, uniqueBy } from '../../../util/collections.js';
import { LIMITS, LimitError } from '../../../util/limits.js';
import { plural } from '../../../util/words.js';
import type { ChartedPair } from '../chart/chart.js';
import { ifLoaded, type LoadedChart } from '../chart/chart.js';
import type { Cluster } from './cluster.js';
import { coverageOf, generalise, withOptions } from './coverage.js';
import { type Given, keyOf, type Release, releaseOf } from './job.js';
import { veilOf } from './masking-policy.js';
import { compareOutputs } from './outputs.js';
import type { Difference } from './pairing.js';
import { StandIns } from './placeholders.js';
import { type Helm, withHelm } from './program.js';
import { resultOf, upgradeOf } from './results.js';
import { textsOf } from './sources.js';
import type { RenderedCase, Rendering, Renderings, Result, Side } from './types.js';

export interface RenderOptions extends Narrowing {
  cluster: Cluster;
  ignore: string[][];
  /** There is a base, so a resource without an earlier self is a new one. */
  compares: boolean;
  /** The pins name one scope, which is not to be split. */
  pinsAll?: boolean;
  /** The program, where it is not `helm` on the `PATH`. */
  helm?: string;
  onProgress?: (message: string) => void;
}

interface Planned {
  set: ScopeSet;
  base?: Release;
  head: Release;
}

export function renderManifests(pairs: ChartedPair[], options: RenderOptions): Promise<Renderings> {
  const resources = pairs.filter(({ charts }) => charts?.head);
  return withHelm(options.helm, async (helm) => {
    const render = (pair: ChartedPair): Promise<Rendering | string> =>
      renderResource(pair, helm, options).catch((error) =>
        error instanceof LimitError ? error.message : Promise.reject(error),
      );
    return new Map(await Promise.all(resources.map(async (pair) => [pair, await render(pair)] as const)));
  });
}

async function renderResource(pair: ChartedPair, shared: Helm, options: RenderOptions): Promise<Rendering | string> {
  const [earlier, current] = [ifLoaded(pair.charts?.base), ifLoaded(pair.charts?.head)];
  if (!current) return 'the chart was not loaded';
  const head = pair.head as Version;
  const base = earlier && pair.base;
  const versions = sidesOf({ base, head });
  const inferred = matrixOf(sidesOf(pair), options);
  const space = new Space(options.pinsAll ? inferred : withOptions(inferred, versions));
  const standIns = new StandIns(() => [
    ...sidesOf({ base: earlier, head: current }).flatMap(({ chart }) => textsOf(chart)),
    ...versions.flatMap(({ spec, resource }) =>
      [...spec.files, ...resource.layers.flatMap(({ values }) => values?.source ?? [])].map(({ text }) => text),
    ),
  ]);
  const plan = (scope: Scope, set: ScopeSet): Planned => ({
    set,
    base: base && releaseOf(base, earlier.chart, scope, standIns, options.cluster),
    head: releaseOf(head, current.chart, scope, standIns, options.cluster),
  });
  const { planned, sampled, spread } = chooseScopes(space, versions, plan);

  const runs = new Set<string>();
  const helm: Helm = {
    render: (job, round = 0) => {
      runs.add(`${round} ${keyOf(job)}`);
      return shared.render(job, round);
    },
  };
  options.onProgress?.(`Rendering ${head.resource.name} with ${plural(jobKeys(planned).length, 'set')} of values`);
  const results = new Map<string, Promise<Result>>();
  const sideOf = async (release: Release): Promise<Side> => ({
    ...release,
    result: await cached(results, keyOf(release.job), () => resultOf(release, helm, options.cluster)),
  });
  const compared = new Map<string, Promise<Difference | undefined>>();
  const caseOf = async (one: Planned): Promise<RenderedCase> => {
    const [before, after] = await Promise.all([one.base && sideOf(one.base), sideOf(one.head)]);
    const compare = (): Promise<Difference | undefined> =>
      compareOutputs(before?.job, after.job, helm, standIns, options.ignore);
    const isComparable = options.compares && (base !== undefined || !pair.base);
    const difference = isComparable ? await cached(compared, jobKeys([one]).join(), compare) : undefined;
    return {
      set: one.set,
      base: before,
      head: after,
      edited: once(() => (before ? editedLeaves(before.given, after.given) : [])),
      objects: difference?.pairs,
      unseen: difference,
      upgrade: difference && before && (await upgradeOf(before, after, helm, options.cluster)),
      veil: memoize((secrets: Secrets) =>
        veilOf(
          one,
          [earlier, current].some((chart?: LoadedChart) => chart?.confidential),
          standIns,
          secrets,
        ),
      ),
    };
  };
  const cases = await Promise.all(planned.map(caseOf));
  const deployedOf = (version?: Version): ScopeSet | undefined =>
    version && scopesIn(space, matrixOf([version], options));
  return {
    space,
    cases,
    standIns,
    cluster: options.cluster,
    renders: runs.size,
    sampled,
    spread,
    deployed: { base: deployedOf(base), head: deployedOf(head) },
  };
}

/** Every class of scopes, or past the limit a sample with each layer in it. */
function chooseScopes(
  space: Space,
  versions: Version[],
  plan: (scope: Scope, set: ScopeSet) => Planned,
): { planned: Planned[] } & Pick<Rendering, 'sampled' | 'spread'> {
  const { classes, traits, unread } = coverageOf(space, versions);
  const scopeOf = (set: ScopeSet): Scope => typicalScope(space, set, (versions.at(-1) as Version).resource);
  const all = classes?.map((set) => plan(scopeOf(set), set));
  const countOf = (planned: Planned[], side: 'base' | 'head'): number =>
    unique(planned.flatMap((one) => (one[side] ? keyOf(one[side].job) : []))).length;
  const sampleOf = (): Planned[] =>
    uniqueBy(traits.map(scopeOf), (scope) => space.only(scope))
      .slice(0, LIMITS.sampledValueSets)
      .map((scope) => plan(scope, space.only(scope)));
  const isFew = all && Math.max(countOf(all, 'base'), countOf(all, 'head')) <= LIMITS.valueSets;
  const sample = isFew ? [] : sampleOf();
  // With one layer for each region, a sample is all there is.
  if (all && (isFew || jobKeys(all).length <= jobKeys(sample).length))
    return { planned: all, sampled: false, spread: (sets) => space.union(sets) };
  const sets = sample.map(({ set }) => set);
  const spread = (hits: ScopeSet[]): ScopeSet => space.without(generalise(space, traits, hits, sets), unread);
  return { planned: sample, sampled: true, spread };
}

function jobKeys(planned: Planned[]): string[] {
  return unique(planned.flatMap(({ base, head }) => sidesOf({ base, head }).map(({ job }) => keyOf(job))));
}

function editedLeaves(before: Given[], after: Given[]): Given[] {
  const printOf = ({ path, value }: Given): string => fingerprint([path, value]);
  const old = new Set(before.map(printOf));
  return after.filter((one) => !old.has(printOf(one)));
}
