// Whether a deployment would fail as our render did. It has real values where we have stand-ins, and a real cluster.

import { fingerprint, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { allDefaults, valueAt } from '../chart/coalesce.js';
import { apiFlags, type Cluster } from './cluster.js';
import { type Refusal, readRefusal, suspectsOf } from './helm-error.js';
import type { Given, Job, Release } from './job.js';
import { unlistedApis } from './job.js';
import type { Helm } from './program.js';

export type Doubt = { cause: 'stand-in' | 'kube-version' | 'lookup' } | { cause: 'apis'; apis: string[] };

/** Finds out by the refusal's words, and else by rendering again without each possible cause. */
export async function doubtOf(
  refusal: Refusal,
  { job, given }: Release,
  cluster: Cluster,
  helm: Helm,
): Promise<Doubt | undefined> {
  const { reason, context, isDeliberate } = refusal;
  if (isDeliberate && /kubeVersion/i.test(reason + context) && !cluster.kubeVersion) return { cause: 'kube-version' };
  if (/\blookup\b/.test(context)) return { cause: 'lookup' };
  const { suspects, isFirm } = suspectsOf(refusal, given);
  if (/standin\d+x/i.test(reason) || (isFirm && suspects.some(({ isOpen }) => isOpen))) return { cause: 'stand-in' };

  const reasonWith = async (change: Partial<Job>): Promise<string | undefined> => {
    const outcome = await helm.render({ ...job, ...change });
    if (outcome.kind === 'broken') return gistOf(refusal);
    return outcome.kind === 'refused' ? gistOf(readRefusal(outcome.message, job.chart)) : undefined;
  };
  const apis = unlistedApis(job);
  if (apis.length > 0 && (await reasonWith({ flags: [...job.flags, ...apiFlags(apis)] })) !== gistOf(refusal)) {
    const near = apis.filter((api) => context.includes(`"${api}"`));
    return { cause: 'apis', apis: near.length > 0 ? near : apis };
  }
  const open = given.filter(({ isOpen }) => isOpen);
  // Without a value that has no default, the chart may fail earlier, and that tells nothing.
  const withDefault = open.filter(
    ({ path }) => !/^(undefined|null|""|\[\]|\{\})$/.test(fingerprint(valueAt(allDefaults(job.chart), path))),
  );
  for (const left of [open, withDefault])
    if (left.length > 0 && (await reasonWith({ values: without(job.values, left) })) === undefined)
      return { cause: 'stand-in' };
  return undefined;
}

/** Invalid YAML is placed by its line in the output, which moves with all that is printed above it. */
function gistOf({ reason }: Refusal): string {
  return reason.replace(/\bline \d+/g, '');
}

function without(values: ValueMap, left: Given[]): ValueMap {
  const paths = new Set(left.map(({ path }) => JSON.stringify(path)));
  const visit = (map: ValueMap, above: string[]): ValueMap =>
    Object.fromEntries(
      Object.entries(map).flatMap(([key, value]): [string, Value][] => {
        const path = [...above, key];
        return paths.has(JSON.stringify(path)) ? [] : [[key, isValueMap(value) ? visit(value, path) : value]];
      }),
    );
  return visit(values, []);
}
