import { createHash } from 'node:crypto';
import { hasPlaceholder } from '../../../spec/model/expressions.js';
import type { Version } from '../../../spec/model/model.js';
import { mapLeaves, mergeScope } from '../../../spec/scopes/render.js';
import type { Scope } from '../../../spec/scopes/scopes.js';
import { type Leaf, slotMaker, stackOf } from '../../../spec/scopes/stack.js';
import { compileTemplate, type Slot, scopeFiller, type Template } from '../../../spec/scopes/template.js';
import { fingerprint, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { memoize } from '../../../util/collections.js';
import { field, fieldIsTrue } from '../../../yaml/nodes.js';
import type { Chart } from '../chart/chart.js';
import { allDefaults, valueAt } from '../chart/coalesce.js';
import { apiFlags, type Cluster, clusterFlags } from './cluster.js';
import type { StandIns } from './placeholders.js';
import { apisAskedBy, digestOf, tellsUpgrades } from './sources.js';

/** All that one run of Helm depends on. */
export interface Job {
  chart: Chart;
  release: string;
  namespace: string;
  flags: string[];
  values: ValueMap;
}

/** A leaf of a job's values, and where the spec sets it. */
export interface Given {
  path: string[];
  leaf: Leaf;
  value: Value;
  /** A deployment will have something else here: it holds a stand-in, or a placeholder that CI fills in. */
  isOpen: boolean;
}

/** A resource in one scope, as the platform would hand it to Helm. */
export interface Release {
  job: Job;
  given: Given[];
}

/** Equal for two jobs that give the same output. */
export const keyOf = memoize(({ chart, release, namespace, flags, values }: Job): string =>
  createHash('sha256')
    .update(fingerprint([digestOf(chart), release, namespace, flags, values]))
    .digest('hex'),
);

export function releaseOf(version: Version, chart: Chart, scope: Scope, standIns: StandIns, cluster: Cluster): Release {
  const { spec, resource } = version;
  const fill = scopeFiller((dimension) => scope.get(dimension));
  const given: Given[] = [];
  const values = mapLeaves(mergeScope(stackOf(spec, resource), scope), (leaf, path) => {
    const chartDefault = leaf.slots.length > 0 ? valueAt(allDefaults(chart), path) : undefined;
    const { value, isOpen } = standIns.fill(leaf.template, fill, chartDefault);
    given.push({
      path,
      leaf,
      value,
      isOpen: isOpen || hasPlaceholder(typeof value === 'string' ? value : fingerprint(value)),
    });
    return value;
  });
  const named = (name: string): string | undefined => {
    const node = field(resource.chart, name);
    if (node?.kind !== 'scalar') return undefined;
    const written = compileTemplate(node, slotMaker(spec, resource), []);
    const text = String(standIns.fill(written, fill).value);
    return hasPlaceholder(text) ? String(standIns.fill(unknown(text), fill).value) : text || undefined;
  };
  const isSet = (name: string): boolean => fieldIsTrue(resource.chart, 'runtimeConfiguration', name);
  const flags = [
    ...clusterFlags(cluster, chart),
    ...(isSet('disableHooks') ? ['--no-hooks'] : []),
    ...(isSet('skipCRDs') ? [] : ['--include-crds']),
  ];
  const release = named('releaseName') ?? asReleaseName(named('chartName') ?? chart.name);
  return { job: { chart, release, namespace: named('namespace') ?? 'default', flags, values }, given };
}

/** The APIs that a job's chart asks for, and that Helm is not told of. */
export function unlistedApis({ chart, flags }: Job): string[] {
  return apisAskedBy(chart).filter((api) => !flags.includes(apiFlags([api])[0] as string));
}

/** The same job as an upgrade, if its chart can tell one from an install. */
export const asUpgrade = memoize((job: Job): Job | undefined =>
  tellsUpgrades(job.chart) ? { ...job, flags: [...job.flags, '--is-upgrade'] } : undefined,
);

function unknown(expression: string): Template {
  const slot: Slot = { kind: 'slot', expression, dimension: '' };
  return { kind: 'text', parts: [slot], whole: true };
}

/** What the platform makes of a chart's name that is no release's is not known, so that must not fail. */
function asReleaseName(chartName: string): string {
  const words = (chartName.split('/').at(-1) as string)
    .toLowerCase()
    .slice(0, 53)
    .match(/[a-z\d]+([-.][a-z\d]+)*/g);
  return words?.join('-') ?? 'release';
}
