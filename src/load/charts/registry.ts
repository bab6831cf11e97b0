import { type ChartAddress, ChartFailure } from '../../chart/chart.js';
import { LIMITS } from '../../limits.js';
import { basicAuthorization } from '../../source/access.js';
import { code } from '../../words.js';
import { cachedArchive, sha256 } from './cache.js';
import { type Answer, get, isLoopback, type Permit, refusal, Unreachable } from './http.js';
import { isExactVersion, missingVersion, pickVersion } from './versions.js';

const MANIFEST = 'application/vnd.oci.image.manifest.v1+json';
const CHART_LAYERS = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip'];
const MOST_TAG_PAGES = 50;

type Ask = (path: string, mostBytes?: number) => Promise<Answer>;

/** Downloads a chart from an OCI registry. */
export async function pullFromRegistry(address: ChartAddress, permit: Permit): Promise<Buffer> {
  const location = registryLocation(address);
  await permit.admit(location);
  permit.onProgress?.(`Pulling oci://${location.host}${location.pathname}:${address.version}`);
  try {
    return await pull(address, session(location, permit));
  } catch (error) {
    // As for Docker, a registry on this machine may speak plain HTTP.
    if (!(error instanceof Unreachable) || !isLoopback(location)) throw error;
    return pull(address, session(location, permit, 'http:'));
  }
}

export function registryLocation({ url, name }: ChartAddress): URL {
  const base = url.replace(/^oci:/, 'https:').replace(/\/+$/, '');
  return new URL(`${base.replace('://docker.io/', '://registry-1.docker.io/')}/${name}`);
}

async function pull(address: ChartAddress, ask: Ask): Promise<Buffer> {
  const manifestOf = (version: string): Promise<Answer> =>
    ask(`manifests/${encodeURIComponent(version.replaceAll('+', '_'))}`);
  let manifest = isExactVersion(address.version) ? await manifestOf(address.version) : undefined;
  if (!manifest || isUnknown(manifest)) {
    const versions = await listVersions(address, ask);
    const version = pickVersion(address.version, versions);
    if (version === undefined) throw missingVersion(address, versions);
    manifest = await manifestOf(version);
  }
  if (manifest.status !== 200) throw refusal(manifest);

  const { layers } = parseJson<{ layers: { mediaType: string; digest: string }[] }>(manifest);
  const layer = Array.isArray(layers) ? layers.find((one) => CHART_LAYERS.includes(one?.mediaType)) : undefined;
  const digest = /^sha256:([\da-f]{64})$/.exec(String(layer?.digest))?.[1];
  if (!digest) throw new ChartFailure('what the registry has under that name is not a Helm chart');
  const known = cachedArchive(digest);
  if (known) return known;
  const blob = await ask(`blobs/sha256:${digest}`, LIMITS.chartArchiveBytes);
  if (blob.status !== 200) throw refusal(blob);
  if (sha256(blob.body) !== digest)
    throw new ChartFailure('its archive does not have the digest that its manifest gives');
  return blob.body;
}

async function listVersions({ url, name }: ChartAddress, ask: Ask): Promise<string[]> {
  const versions: string[] = [];
  let query: string | undefined = '';
  for (let page = 0; query !== undefined && page < MOST_TAG_PAGES; page++) {
    const answer = await ask(`tags/list${query}`);
    if (isUnknown(answer)) throw new ChartFailure(`${code(url)} has no chart ${code(name)}.`, 'missing-chart');
    if (answer.status !== 200) throw refusal(answer);
    const { tags } = parseJson<{ tags: unknown[] }>(answer);
    for (const tag of Array.isArray(tags) ? tags : []) versions.push(String(tag).replaceAll('_', '+'));
    query = /^<[^?>]*(\?[^>]*)>; *rel="?next/.exec(answer.header('link') ?? '')?.[1];
  }
  return versions;
}

/** A registry's own "no such thing", as against the 404 of a server that is no registry. */
function isUnknown({ status, body }: Answer): boolean {
  return status === 404 && /_UNKNOWN|NOT_FOUND/.test(body.toString('latin1', 0, 2000));
}

/** Asks anonymously, and answers the registry's challenge once. */
function session(location: URL, permit: Permit, protocol = location.protocol): Ask {
  const repository = location.pathname.slice(1);
  const plain = new URL(`${protocol}//${location.host}${location.pathname}`);
  const credential = permit.credentialFor(location) ?? permit.credentialFor(plain);
  let authorization: string | undefined;

  const meet = async (challenge: string): Promise<string | undefined> => {
    if (/^basic/i.test(challenge)) return credential && basicAuthorization(credential);
    const { realm = '', service } = Object.fromEntries(
      [...challenge.slice(0, 4000).matchAll(/(realm|service)="([^"]*)"/g)].map(([, key, value]) => [key, value]),
    );
    if (!URL.canParse(realm)) return undefined;
    const url = new URL(realm);
    // A token service elsewhere gets only a credential that was bound to it.
    const login = url.origin === plain.origin ? credential : permit.credentialFor(url);
    if (service) url.searchParams.set('service', service);
    url.searchParams.set('scope', `repository:${repository}:pull`);
    const answer = await get(url, permit, {
      authorization: login && basicAuthorization(login),
      mostBytes: LIMITS.fileBytes,
    });
    if (answer.status !== 200) throw refusal(answer);
    const { token, access_token } = parseJson<Record<string, string>>(answer);
    return `Bearer ${token ?? access_token}`;
  };

  return async (path, mostBytes = LIMITS.fileBytes) => {
    const url = new URL(`/v2/${repository}/${path}`, plain);
    const answer = await get(url, permit, { authorization, accept: MANIFEST, mostBytes });
    if (answer.status !== 401 || authorization || answer.url.origin !== url.origin) return answer;
    authorization = await meet(answer.header('www-authenticate') ?? '');
    return authorization ? get(url, permit, { authorization, accept: MANIFEST, mostBytes }) : answer;
  };
}

function parseJson<T>({ body, url }: Answer): Partial<T> {
  try {
    return JSON.parse(body.toString()) ?? {};
  } catch {
    throw new ChartFailure(`${code(url.origin)} does not answer as a registry does`);
  }
}
