import { type ChartAddress, ChartFailure, type LoadedChart } from '../../chart/chart.js';
import { cached } from '../../collections.js';
import { chartField } from '../../render/chart-fields.js';
import { type Access, credentialFor, isAllowed, originAdvice, serverOf } from '../../source/access.js';
import type { Tree } from '../../source/tree.js';
import { artifactPath, locationsOf } from '../../spec/artifacts.js';
import { isDeferred } from '../../spec/expressions.js';
import type { Spec, Version } from '../../spec/model.js';
import { code } from '../../words.js';
import type { ResourcePair, SpecPair } from '../pairs.js';
import type { Sides } from '../specs.js';
import { lastArchive, remember } from './cache.js';
import { isLoopback, type Permit } from './http.js';
import { readLocalChart } from './local.js';
import { readArchive } from './read.js';
import { pullFromRegistry, registryLocation } from './registry.js';
import { pullFromRepository } from './repository.js';
import type { Index } from './repository-index.js';

interface ChartRequest extends Sides {
  access: Access;
  onProgress?: (message: string) => void;
}

/** Gives nothing for a resource whose chart is not fully named, which other rules report. */
type ChartLoader = (version: Version, tree: Tree) => Promise<LoadedChart | ChartFailure | undefined>;

/**
 * The pairs with the chart of each resource of the head, and of its earlier self. What `merged` gives is trusted,
 * since it was reviewed. It is asked only when a chart's address is not allowed otherwise.
 */
export async function withCharts(
  pairs: SpecPair[],
  request: ChartRequest,
  merged: () => Promise<Spec[]>,
): Promise<SpecPair[]> {
  const load = chartLoader(request, merged);
  const loaded: SpecPair[] = [];
  for (const pair of pairs) {
    const resources: ResourcePair[] = [];
    for (const { base, head } of pair.resources) {
      const charts = head && {
        head: await load(head, request.head),
        base: base && request.base && (await load(base, request.base)),
      };
      resources.push({ base, head, charts });
    }
    loaded.push({ ...pair, resources });
  }
  return loaded;
}

/** Loads each chart once a run. */
function chartLoader({ access, onProgress }: ChartRequest, merged: () => Promise<Spec[]>): ChartLoader {
  const charts = new Map<string, Promise<LoadedChart>>();
  const indexes = new Map<string, Promise<Index>>();
  let trusted: Promise<ChartAddress[]> | undefined;
  const inBase = (): Promise<ChartAddress[]> => {
    trusted ??= merged().then(addressesIn);
    return trusted;
  };

  const admit = async (url: URL): Promise<void> => {
    if (!/^https?:$/.test(url.protocol))
      throw new ChartFailure(`${code(url.protocol)} is not a protocol of chart repositories`);
    const twins = isLoopback(url) ? ['http:', 'https:'].map((protocol) => new URL(`${protocol}//${url.host}`)) : [url];
    if (twins.some((twin) => isAllowed(twin, access))) return;
    const named = (await inBase()).map((address) =>
      address.url.startsWith('oci:') ? registryLocation(address).origin : serverOf(address.url),
    );
    if (!twins.some(({ origin }) => named.includes(origin))) throw new ChartFailure(originAdvice(url, access));
  };

  const download = async (address: ChartAddress): Promise<LoadedChart> => {
    if (access.offline) {
      const archive = lastArchive(address);
      if (!archive) throw new ChartFailure('this run is offline, and the chart is not in the cache');
      return { chart: readArchive(archive), confidential: false };
    }
    const mayAuthenticate =
      !access.fork || (await inBase()).some((other) => JSON.stringify(other) === JSON.stringify(address));
    let authenticated = false;
    const permit: Permit = {
      admit,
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
    remember(address, archive);
    return { chart, confidential: authenticated && access.publicReport };
  };

  const load = async (version: Version, tree: Tree): Promise<LoadedChart | undefined> => {
    const path = artifactPath(version.resource.chart);
    const address = addressOf(version);
    if ([path ?? '', ...(path ? [] : Object.values(address ?? {}))].some(isDeferred)) {
      throw new ChartFailure('its name, version or address is filled in later', 'deferred');
    }
    if (path) return { chart: readLocalChart(tree, locationsOf(version.spec, path)), confidential: false };
    if (address && !isUsable(address)) throw new ChartFailure(`${code(address.url)} is not an HTTP or OCI address`);
    return address && cached(charts, JSON.stringify(address), () => download(address));
  };
  return (version, tree) =>
    load(version, tree).catch((error) => (error instanceof ChartFailure ? error : Promise.reject(error)));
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
