// What came of a run of Helm.

import type { Cluster } from './cluster.js';
import { doubtOf } from './diagnose.js';
import { readRefusal } from './helm-error.js';
import type { Release } from './job.js';
import { asUpgrade, keyOf } from './job.js';
import type { Helm } from './program.js';
import { textsOf } from './sources.js';
import type { Result } from './types.js';

export async function resultOf(release: Release, helm: Helm, cluster: Cluster): Promise<Result> {
  const outcome = await helm.render(release.job);
  if (outcome.kind !== 'refused') return outcome;
  const [, absent] = /but missing in charts\/ directory: (.*)/.exec(outcome.message) ?? [];
  if (absent)
    return { kind: 'broken', reason: `its subcharts are not packed with it. Run \`helm dependency build\` first` };
  const refusal = readRefusal(outcome.message, release.job.chart);
  return { kind: 'refused', refusal, doubt: await doubtOf(refusal, release, cluster, helm) };
}

/** The refusal that only an upgrade to the head meets. */
export async function upgradeOf(
  base: Release,
  head: Release,
  helm: Helm,
  cluster: Cluster,
): Promise<Result | undefined> {
  const job = keyOf(base.job) === keyOf(head.job) ? undefined : asUpgrade(head.job);
  if (!job || (await helm.render(asUpgrade(base.job) ?? base.job)).kind !== 'rendered') return undefined;
  const result = await resultOf({ ...head, job }, helm, cluster);
  if (result.kind !== 'refused') return undefined;
  // On an upgrade, charts commonly demand the passwords that they would find in the cluster.
  const doubt = textsOf(job.chart).some((text) => /\blookup\b/.test(text))
    ? { cause: 'lookup' as const }
    : result.doubt;
  return { ...result, doubt };
}
