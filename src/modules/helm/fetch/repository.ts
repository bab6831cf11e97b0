import { childOf } from '../../../spec/scopes/values.js';
import { cached } from '../../../util/collections.js';
import { LIMITS } from '../../../util/limits.js';
import { code, didYouMean, nearest } from '../../../util/words.js';
import { type ChartAddress, ChartFailure } from '../chart/chart.js';
import { cachedArchive, sha256 } from './cache.js';
import { type Answer, authorizationOf, get, type Permit, type Request, refusal } from './http.js';
import type { Server } from './origins.js';
import { pullFromRegistry } from './registry.js';
import { type Index, readIndex } from './repository-index.js';
import { missingVersion, pickVersion } from './versions.js';

export interface ServedIndex {
  index: Index;
  server: Server;
}

/** Downloads a chart from an HTTP repository. `indexes` keeps each index for the rest of the run. */
export async function pullFromRepository(
  address: ChartAddress,
  permit: Permit,
  indexes: Map<string, Promise<ServedIndex>>,
): Promise<Buffer> {
  const folder = new URL(address.url);
  folder.pathname = folder.pathname.replace(/\/*$/, '/');
  const download = async (url: URL, request: Request): Promise<Answer> => {
    permit.admit(url, request.sender);
    permit.onProgress?.(`Downloading ${url.origin}${url.pathname}`);
    const authorizationFor = (target: URL): string | undefined => authorizationOf(permit.credentialFor(target));
    const answer = await get(url, permit, { ...request, authorizationFor });
    if (answer.status !== 200) throw refusal(answer);
    return answer;
  };
  const indexUrl = resolve('index.yaml', folder);
  const key = `${indexUrl} ${permit.credentialFor(indexUrl) !== undefined}`;
  const { index, server } = await cached(indexes, key, async () => {
    const { body, url, reach } = await download(indexUrl, { mostBytes: LIMITS.fetchBytes });
    return { index: readIndex(body.toString()), server: { url, reach } };
  });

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
  const [, url, name, reference] =
    /^(oci:\/\/.+)\/([^/:@]+)(?:(?::[\w.+-]+@|[:@])(sha256:\w+|\w[\w.+-]*))?$/.exec(location) ?? [];
  if (url && name && URL.canParse(url.replace('oci:', 'https:')))
    return pullFromRegistry({ url, name, version, reference }, permit, server);

  const request = { sender: server, isArchive: true, mostBytes: LIMITS.chartArchiveBytes };
  const archive = cachedArchive(digest) ?? (await download(resolve(location, folder), request)).body;
  if (digest && sha256(archive) !== digest)
    throw new ChartFailure('its archive does not have the digest that the index gives');
  return archive;
}

/** As in Helm, a relative address takes the repository's query. That may be a signature, so it stays on its origin. */
function resolve(reference: string, folder: URL): URL {
  const url = new URL(reference, folder);
  if (!URL.canParse(reference) && url.origin === folder.origin) url.search = folder.search;
  return url;
}
