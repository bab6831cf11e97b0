import { type Access, credentialFor, originAdvice, serverOf } from '../../../source/access.js';
import type { Tree } from '../../../source/tree.js';
import type { Sides, SpecPair } from '../../../spec/load/pairs.js';
import { allSpecs } from '../../../spec/load/specs.js';
import { artifactPath, locationsOf } from '../../../spec/model/artifacts.js';
import { isDeferred } from '../../../spec/model/expressions.js';
import type { Spec, Version } from '../../../spec/model/model.js';
import { chartField } from '../../../spec/scopes/chart-fields.js';
import { cached, once } from '../../../util/collections.js';
import { code } from '../../../util/words.js';
import type { ChartedPair } from '../chart/chart.js';
import { type ChartAddress, ChartFailure, type LoadedChart } from '../chart/chart.js';
import { digestOf } from '../render/sources.js';
import { lastArchive, remember } from './cache.js';
import type { Guard } from './connection.js';
import type { Permit } from './http.js';
import { readLocalChart } from './local.js';
import { isListed, type OriginRules, objectionTo, type Server } from './origins.js';
import { reachOfHost } from './reach.js';
import { readArchive } from './read.js';
import { pullFromRegistry, registryLocation } from './registry.js';
import { pullFromRepository, type ServedIndex } from './repository.js';

interface ChartRequest extends Sides {
  access: Access;
  onProgress?: (message: string) => void;
}

/** Gives nothing for a resource whose chart is not fully named, which other rules report. */
type ChartLoader = (version: Version, tree: Tree) => Promise<LoadedChart | ChartFailure | undefined>;

const loadedCharts = new WeakMap<SpecPair[], Promise<ChartedPair[]>>();

/** Returns each resource with the charts of its two sides. A second call for the same pairs loads nothing. */
export function loadCharts(pairs: SpecPair[], request: ChartRequest): Promise<ChartedPair[]> {
  return cached(loadedCharts, pairs, async () => {
    const load = chartLoader(request);
    const resources: ChartedPair[] = [];
    for (const { base, head } of pairs.flatMap((pair) => pair.resources)) {
      const charts = head && {
        head: await load(head, request.head),
        base: base && request.base && (await load(base, request.base)),
      };
      resources.push({ base, head, charts });
    }
    return resources;
  });
}

/** Loads each chart once a run. */
function chartLoader({ access, base, onProgress }: ChartRequest): ChartLoader {
  const charts = new Map<string, Promise<LoadedChart>>();
  const indexes = new Map<string, Promise<ServedIndex>>();
  // The addresses in the base are trusted, since they were reviewed.
  const listReviewed = once(() => (base ? addressesIn(allSpecs(base)) : []));

  const download = async (address: ChartAddress): Promise<LoadedChart> => {
    if (access.offline) {
      const archive = lastArchive(address);
      if (!archive) throw new ChartFailure('this run is offline, and the chart is not in the cache');
      return { chart: readArchive(archive), confidential: false };
    }
    const reviewed = listReviewed();
    const rules = originRules(address, reviewed, access);
    const mayAuthenticate = !access.fork || reviewed.some((other) => JSON.stringify(other) === JSON.stringify(address));
    let authenticated = false;
    const permit: Permit = {
      admit: (url, sender) => admit(url, sender, rules, access),
      onProgress,
      credentialFor: (url) => {
        const credential = mayAuthenticate ? credentialFor(url, access.credentials) : undefined;
        authenticated ||= credential !== undefined;
        return credential;
      },
    };
    const archive = await (address.url.startsWith('oci:')
      ? pullFromRegistry(address, permit)
      : pullFromRepository(address, permit, indexes));
    const chart = readArchive(archive);
    const confidential = authenticated && access.publicReport;
    // Any index can name a digest, and what the cache then gives would pass for public.
    if (!confidential) remember(address, archive);
    return { chart, confidential };
  };

  const load = async (version: Version, tree: Tree): Promise<LoadedChart | undefined> => {
    const path = artifactPath(version.resource.chart);
    const address = addressOf(version);
    if ([path ?? '', ...(path ? [] : Object.values(address ?? {}))].some(isDeferred)) {
      throw new ChartFailure('its name, version or address is filled in later', 'deferred');
    }
    if (path) {
      const chart = readLocalChart(tree, locationsOf(version.spec, path));
      // One object for both sides, so that what is worked out about a chart is worked out once.
      return cached(charts, digestOf(chart), async () => ({ chart, confidential: false }));
    }
    if (address && !isUsable(address)) throw new ChartFailure(`${code(address.url)} is not an HTTP or OCI address`);
    return address && cached(charts, JSON.stringify(address), () => download(address));
  };
  return (version, tree) =>
    load(version, tree).catch((error) => (error instanceof ChartFailure ? error : Promise.reject(error)));
}

function originRules(address: ChartAddress, reviewed: ChartAddress[], access: Access): OriginRules {
  const chosen = [...access.allowOrigins, ...reviewed.map((other) => locationOf(other).origin)];
  const listed = [new URL(access.server).origin, ...chosen];
  if (access.strictOrigins) return { listed, closed: 'strict' };
  // Anyone can put an index on the GitHub server, so one that only a fork names there leads nowhere else.
  return access.fork && !isListed(locationOf(address), chosen) ? { listed, closed: 'fork' } : { listed };
}

function admit(url: URL, sender: Server | undefined, rules: OriginRules, access: Access): Guard {
  if (!/^https?:$/.test(url.protocol))
    throw new ChartFailure(`${code(url.protocol)} is not a protocol of chart repositories`);
  const guard: Guard = (reach) => {
    const objection = objectionTo({ url, reach }, sender, rules);
    return objection === undefined ? undefined : new ChartFailure(`${objection}, and ${originAdvice(url, access)}`);
  };
  // An address that is written out, or left to a proxy, is never looked up.
  const refusal = guard(reachOfHost(url));
  if (refusal) throw refusal;
  return guard;
}

function locationOf(address: ChartAddress): URL {
  return address.url.startsWith('oci:') ? registryLocation(address) : new URL(address.url);
}

function addressOf(version: Version): ChartAddress | undefined {
  const [url, name, chartVersion] = ['chartRepoURL', 'chartName', 'chartVersion'].map((field) =>
    chartField(version, field)?.trim(),
  );
  return url && name && chartVersion ? { url, name, version: chartVersion } : undefined;
}

function isUsable({ url }: ChartAddress): boolean {
  return /^(https?|oci):\/\//.test(url) && serverOf(url) !== undefined;
}

function addressesIn(specs: Spec[]): ChartAddress[] {
  return specs
    .flatMap((spec) => spec.resources.flatMap((resource) => addressOf({ spec, resource }) ?? []))
    .filter(isUsable);
}
