import { latest } from '../../../spec/load/pairs.js';
import {
  childOf,
  coversPath,
  fingerprint,
  isValueMap,
  type Value,
  type ValueMap,
} from '../../../spec/scopes/values.js';
import { asUpgrade, type Job, keyOf } from './job.js';
import type { Difference } from './pairing.js';
import { differingObjects, type Renders } from './pairing.js';
import type { StandIns } from './placeholders.js';
import type { Helm } from './program.js';
import { chartMayVary, mayVary } from './sources.js';

/** The order of a small map's keys is often the same twice running. */
const MOST_ROUNDS = 6;

/** The objects that differ between two jobs, if both render: on an install, or on an upgrade where that renders too. */
export async function compareOutputs(
  base: Job | undefined,
  head: Job,
  helm: Helm,
  standIns: StandIns,
  ignore: string[][],
): Promise<Difference | undefined> {
  const installed = await compareJobs(base, head, helm, standIns, ignore);
  if (!installed || !base || keyOf(base) === keyOf(head) || !(asUpgrade(base) ?? asUpgrade(head))) return installed;
  const upgraded = await compareJobs(asUpgrade(base) ?? base, asUpgrade(head) ?? head, helm, standIns, ignore);
  const seen = new Set(installed.pairs.map((pair) => latest(pair).id));
  const more = upgraded?.pairs.filter((pair) => !seen.has(latest(pair).id)) ?? [];
  return {
    pairs: [...installed.pairs, ...more],
    noisy: [...installed.noisy, ...(upgraded?.noisy ?? [])],
    isInstallOnly: !upgraded,
  };
}

/** A side is rendered again only where noise may be the cause. */
async function compareJobs(
  base: Job | undefined,
  head: Job,
  helm: Helm,
  standIns: StandIns,
  ignore: string[][],
): Promise<Difference | undefined> {
  const ignoring =
    base && ignore.length > 0 ? { ...base, values: withIgnored(base.values, head.values, ignore) as ValueMap } : base;
  const jobs = [ignoring && (await helm.render(ignoring)).kind === 'rendered' ? ignoring : base, head];
  const sides = jobs.map((job): Renders => ({ namespace: (job ?? head).namespace, rounds: [] })) as [Renders, Renders];
  const varies = jobs.some((job) => job && (chartMayVary(job.chart) || mayVary(fingerprint(job.values))));
  for (let round = 0; ; round++) {
    const outcomes = await Promise.all(jobs.map((job) => job && helm.render(job, round)));
    for (const [index, outcome] of outcomes.entries()) {
      if (outcome && outcome.kind !== 'rendered') return undefined;
      sides[index]?.rounds.push(outcome?.documents ?? []);
    }
    if (jobs[0] && keyOf(jobs[0]) === keyOf(head)) return { pairs: [], noisy: [] };
    const { pairs, noisy, isDoubtful } = differingObjects(...sides, standIns);
    if (!varies || pairs.length === 0 || (round > 0 && !isDoubtful) || round + 1 === MOST_ROUNDS)
      return { pairs, noisy };
  }
}

/** The base's values, with the head's at each path that is left out of the diff. */
function withIgnored(
  base: Value | undefined,
  head: Value | undefined,
  ignore: string[][],
  path: string[] = [],
): Value | undefined {
  if (path.length > 0 && ignore.some((pattern) => coversPath(pattern, path))) return head;
  if (![base, head].every((side) => side === undefined || isValueMap(side))) return base;
  const entries = Object.keys({ ...(base as ValueMap), ...(head as ValueMap) })
    .map((key) => [key, withIgnored(childOf(base, key), childOf(head, key), ignore, [...path, key])])
    .filter(([, value]) => value !== undefined);
  const wasEmptied =
    entries.length === 0 && (base === undefined || (head === undefined && Object.keys(base ?? {}).length > 0));
  return wasEmptied && path.length > 0 ? undefined : Object.fromEntries(entries);
}
