import { type ChartAddress, ChartFailure } from '../../chart/chart.js';
import { cached } from '../../collections.js';
import { LIMITS } from '../../limits.js';
import { childOf } from '../../render/values.js';
import { code, didYouMean, nearest } from '../../words.js';
import { cachedArchive, sha256 } from './cache.js';
import { authorizationOf, get, type Permit, refusal } from './http.js';
import { pullFromRegistry } from './registry.js';
import { type Index, readIndex } from './repository-index.js';
import { missingVersion, pickVersion } from './versions.js';

/** Downloads a chart from an HTTP repository. `indexes` keeps each index for the rest of the run. */
export async function pullFromRepository(
  address: ChartAddress,
  permit: Permit,
  indexes: Map<string, Promise<Index>>,
): Promise<Buffer> {
  const folder = new URL(address.url.replace(/\/*$/, '/'));
  const download = async (url: URL, mostBytes: number): Promise<Buffer> => {
    await permit.admit(url);
    permit.onProgress?.(`Downloading ${url.origin}${url.pathname}`);
    const answer = await get(url, permit, { authorization: authorizationOf(permit.credentialFor(url)), mostBytes });
    if (answer.status !== 200) throw refusal(answer);
    return answer.body;
  };
  const indexUrl = new URL('index.yaml', folder);
  const key = `${indexUrl} ${permit.credentialFor(indexUrl) !== undefined}`;
  const index = await cached(indexes, key, async () =>
    readIndex((await download(indexUrl, LIMITS.fetchBytes)).toString()),
  );

  const entries = index.get(address.name)?.() ?? [];
  if (entries.length === 0) {
    const message = `${code(folder.origin + folder.pathname)} has no chart ${code(address.name)}.${didYouMean(nearest(address.name, index.keys()))}`;
    throw new ChartFailure(message, 'missing-chart');
  }
  const versions = entries.map(({ version }) => version);
  const version = pickVersion(address.version, versions);
  if (version === undefined) throw missingVersion(address, versions);

  const details = entries[versions.indexOf(version)]?.details();
  const digest = String(childOf(details, 'digest') ?? '')
    .replace(/^sha256:/, '')
    .toLowerCase();
  const urls = childOf(details, 'urls');
  const location = Array.isArray(urls) ? urls[0] : undefined;
  if (typeof location !== 'string' || !URL.canParse(location, folder.href))
    throw new ChartFailure('the index gives no address for it');
  const inRegistry = /^(oci:\/\/.+)\/([^/:]+)(?::([^/]+))?$/.exec(location);
  if (inRegistry)
    return pullFromRegistry(
      { url: inRegistry[1] as string, name: inRegistry[2] as string, version: inRegistry[3] ?? version },
      permit,
    );

  const archive = cachedArchive(digest) ?? (await download(new URL(location, folder), LIMITS.chartArchiveBytes));
  if (digest && sha256(archive) !== digest)
    throw new ChartFailure('its archive does not have the digest that the index gives');
  return archive;
}
