import { basicAuthorization } from '../../../source/access.js';
import { LIMITS } from '../../../util/limits.js';
import { code } from '../../../util/words.js';
import { type ChartAddress, ChartFailure } from '../chart/chart.js';
import { cachedArchive, sha256 } from './cache.js';
import { type Answer, get, type Permit, type Request, refusal, Unreachable } from './http.js';
import type { Server } from './origins.js';
import { reachOfHost } from './reach.js';
import { missingVersion, namesOneTag, pickTag } from './versions.js';

const MANIFEST = 'application/vnd.oci.image.manifest.v1+json';
const CHART_LAYERS = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip'];
const MOST_TAG_PAGES = 50;

interface RegistryAddress extends ChartAddress {
  /** The tag or digest that an index gives for the version. */
  reference?: string;
}

type Ask = (path: string, request?: Request) => Promise<Answer>;

/** Downloads a chart from an OCI registry. `sender` is the repository whose index points to it, if one does. */
export async function pullFromRegistry(address: RegistryAddress, permit: Permit, sender?: Server): Promise<Buffer> {
  const location = registryLocation(address);
  permit.admit(location, sender);
  permit.onProgress?.(`Pulling oci://${location.host}${location.pathname}:${address.version}`);
  try {
    return await pull(address, session(location, permit, sender));
  } catch (error) {
    // As for Docker, a registry on this machine may speak plain HTTP.
    const isSilent = error instanceof Unreachable && error.origin === location.origin;
    if (!isSilent || reachOfHost(location) !== 'loopback') throw error;
    return pull(address, session(location, permit, sender, 'http:'));
  }
}

export function registryLocation({ url, name }: ChartAddress): URL {
  const base = url.replace(/^oci:/, 'https:').replace(/\/+$/, '');
  return new URL(`${base.replace('://docker.io/', '://registry-1.docker.io/')}/${name}`);
}

async function pull(address: RegistryAddress, ask: Ask): Promise<Buffer> {
  const { version } = address;
  const reference =
    address.reference ?? (namesOneTag(version) ? version : pickTag(version, await listVersions(address, ask)));
  const manifest = reference === undefined ? undefined : await ask(`manifests/${reference.replaceAll('+', '_')}`);
  if (!manifest || isUnknown(manifest)) {
    const versions = await listVersions(address, ask);
    // A registry also calls a manifest unknown that is of another kind than we accept.
    if (!manifest || !versions.some((listed) => listed === reference)) throw missingVersion(address, versions);
  }
  if (manifest.status !== 200) throw refusal(manifest);

  const { layers } = parseJson<{ layers: { mediaType: string; digest: string }[] }>(manifest);
  const layer = Array.isArray(layers) ? layers.find((one) => CHART_LAYERS.includes(one?.mediaType)) : undefined;
  const digest = /^sha256:([\da-f]{64})$/.exec(String(layer?.digest))?.[1];
  if (!digest) throw new ChartFailure('what the registry has under that name is not a Helm chart');
  const known = cachedArchive(digest);
  if (known) return known;
  const blob = await ask(`blobs/sha256:${digest}`, { isArchive: true, mostBytes: LIMITS.chartArchiveBytes });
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
function session(location: URL, permit: Permit, sender?: Server, protocol = location.protocol): Ask {
  const repository = location.pathname.slice(1);
  const plain = new URL(`${protocol}//${location.host}${location.pathname}`);
  const credential = permit.credentialFor(location) ?? permit.credentialFor(plain);
  let authorizationFor: Request['authorizationFor'];
  /** The origin of a token service elsewhere that no credential is bound to. */
  let askedAnonymously: string | undefined;

  // A prefix names repositories, whose paths the API has under `/v2`.
  const passwordFor = (url: URL): string | undefined => {
    const path = url.pathname.replace(/^\/v2(?=\/)/, '');
    const bound =
      permit.credentialFor(new URL(location.origin + path)) ?? permit.credentialFor(new URL(plain.origin + path));
    return bound && basicAuthorization(bound);
  };

  const meet = async (challenger: Answer): Promise<Request['authorizationFor']> => {
    const challenge = challenger.header('www-authenticate') ?? '';
    if (/^basic/i.test(challenge)) return credential && passwordFor;
    const { realm = '', service } = Object.fromEntries(
      [...challenge.slice(0, 4000).matchAll(/(realm|service)="([^"]*)"/g)].map(([, key, value]) => [key, value]),
    );
    if (!URL.canParse(realm)) return undefined;
    const url = new URL(realm);
    if (service) url.searchParams.set('service', service);
    url.searchParams.set('scope', `repository:${repository}:pull`);
    const loginFor = (target: URL): string | undefined => {
      // A token service elsewhere gets only a credential that was bound to it.
      const login = target.origin === plain.origin ? credential : permit.credentialFor(target);
      return login && basicAuthorization(login);
    };
    const answer = await get(url, permit, {
      sender: challenger,
      authorizationFor: loginFor,
      mostBytes: LIMITS.fileBytes,
    });
    if (answer.status !== 200) throw refusal(answer);
    if (url.origin !== plain.origin && !loginFor(url)) askedAnonymously = url.origin;
    const { token, access_token } = parseJson<Record<string, string>>(answer);
    // The token opens this one repository, so it needs no prefix.
    return () => `Bearer ${token || access_token}`;
  };

  return async (path, request = { mostBytes: LIMITS.fileBytes }) => {
    const url = new URL(`/v2/${repository}/${path}`, plain);
    const ask = (): Promise<Answer> => get(url, permit, { ...request, sender, authorizationFor, accept: MANIFEST });
    const isOwn = (answer: Answer, ...statuses: number[]): boolean =>
      statuses.includes(answer.status) && answer.url.origin === url.origin;
    let answer = await ask();
    if (isOwn(answer, 401) && !authorizationFor) {
      authorizationFor = await meet(answer);
      if (authorizationFor) answer = await ask();
    }
    if (isOwn(answer, 401, 403) && askedAnonymously) throw refusal(answer, askedAnonymously);
    return answer;
  };
}

function parseJson<T>({ body, url }: Answer): Partial<T> {
  try {
    return JSON.parse(body.toString()) ?? {};
  } catch {
    throw new ChartFailure(`${code(url.origin)} does not answer as a registry does`);
  }
}
