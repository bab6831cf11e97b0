import { toBasicAuthorization } from '../../../source/access.js';
import { sha256 } from '../../../util/hash.js';
import { LIMITS } from '../../../util/limits.js';
import { code } from '../../../util/words.js';
import { type ChartAddress, ChartError } from '../chart/chart.js';
import { classifyHost } from './address-class.js';
import { readArchiveByDigest } from './cache.js';
import {
  createStatusError,
  type DownloadContext,
  type HttpGetOptions,
  type HttpResponse,
  httpGet,
  UnreachableError,
} from './http.js';
import type { RemoteServer } from './origins.js';
import { createMissingVersionError, isExactTag, pickTag } from './versions.js';

const MANIFEST_MEDIA_TYPE = 'application/vnd.oci.image.manifest.v1+json';
const CHART_LAYER_MEDIA_TYPES = ['application/vnd.cncf.helm.chart.content.v1.tar+gzip', 'application/tar+gzip'];
const MAX_TAG_PAGES = 50;

interface RegistryAddress extends ChartAddress {
  /** The tag or digest that an index gives for the version. */
  reference?: string;
}

type RegistryClient = (path: string, request?: HttpGetOptions) => Promise<HttpResponse>;

/** Downloads a chart from an OCI registry. `referrer` is the repository whose index points to it, if any. */
export async function pullFromRegistry(
  address: RegistryAddress,
  context: DownloadContext,
  referrer?: RemoteServer,
): Promise<Buffer> {
  const location = toRegistryUrl(address);
  context.checkUrl(location, referrer);
  context.onProgress?.(`Pulling oci://${location.host}${location.pathname}:${address.version}`);
  try {
    return await pull(address, createClient(location, context, referrer));
  } catch (error) {
    // As in Docker, a registry on loopback may use plain HTTP.
    const isUnreachable = error instanceof UnreachableError && error.origin === location.origin;
    if (!isUnreachable || classifyHost(location) !== 'loopback') throw error;
    return pull(address, createClient(location, context, referrer, 'http:'));
  }
}

export function toRegistryUrl({ url, name }: ChartAddress): URL {
  const base = url.replace(/^oci:/, 'https:').replace(/\/+$/, '');
  return new URL(`${base.replace('://docker.io/', '://registry-1.docker.io/')}/${name}`);
}

async function pull(address: RegistryAddress, client: RegistryClient): Promise<Buffer> {
  const { version } = address;
  const reference =
    address.reference ?? (isExactTag(version) ? version : pickTag(version, await listVersions(address, client)));
  const manifest = reference === undefined ? undefined : await client(`manifests/${reference.replaceAll('+', '_')}`);
  if (!manifest || isRegistryNotFound(manifest)) {
    const versions = await listVersions(address, client);
    // A registry also reports a manifest as unknown if its media type is not the one that we accept.
    if (!manifest || !versions.some((listed) => listed === reference))
      throw createMissingVersionError(address, versions);
  }
  if (manifest.status !== 200) throw createStatusError(manifest);

  const { layers } = parseJson<{ layers: { mediaType: string; digest: string }[] }>(manifest);
  const layer = Array.isArray(layers)
    ? layers.find((entry) => CHART_LAYER_MEDIA_TYPES.includes(entry?.mediaType))
    : undefined;
  const digest = /^sha256:([\da-f]{64})$/.exec(String(layer?.digest))?.[1];
  if (!digest) throw new ChartError('what the registry has under that name is not a Helm chart');
  const cachedBlob = readArchiveByDigest(digest);
  if (cachedBlob) return cachedBlob;
  const blob = await client(`blobs/sha256:${digest}`, { isArchive: true, maxBytes: LIMITS.chartArchiveBytes });
  if (blob.status !== 200) throw createStatusError(blob);
  if (sha256(blob.body) !== digest)
    throw new ChartError('its archive does not have the digest that its manifest gives');
  return blob.body;
}

async function listVersions({ url, name }: ChartAddress, client: RegistryClient): Promise<string[]> {
  const versions: string[] = [];
  let query: string | undefined = '';
  for (let page = 0; query !== undefined && page < MAX_TAG_PAGES; page++) {
    const response = await client(`tags/list${query}`);
    if (isRegistryNotFound(response)) throw new ChartError(`${code(url)} has no chart ${code(name)}.`, 'missing-chart');
    if (response.status !== 200) throw createStatusError(response);
    const { tags } = parseJson<{ tags: unknown[] }>(response);
    for (const tag of Array.isArray(tags) ? tags : []) versions.push(String(tag).replaceAll('_', '+'));
    query = /^<[^?>]*(\?[^>]*)>; *rel="?next/.exec(response.getHeader('link') ?? '')?.[1];
  }
  return versions;
}

/** Distinguishes a registry's own not-found error from the 404 of a server that is not a registry. */
function isRegistryNotFound({ status, body }: HttpResponse): boolean {
  return status === 404 && /_UNKNOWN|NOT_FOUND/.test(body.toString('latin1', 0, 2000));
}

/** Creates a client for one repository. It starts anonymously, and answers the authentication challenge once. */
function createClient(
  location: URL,
  context: DownloadContext,
  referrer?: RemoteServer,
  protocol = location.protocol,
): RegistryClient {
  const repository = location.pathname.slice(1);
  const repositoryUrl = new URL(`${protocol}//${location.host}${location.pathname}`);
  const credential = context.getCredential(location) ?? context.getCredential(repositoryUrl);
  let getAuthorization: HttpGetOptions['getAuthorization'];
  /** The origin of the token service, if it is on another origin and no credential is bound to it. */
  let anonymousTokenOrigin: string | undefined;

  // A credential's URL prefix names repositories without the `/v2` that the API puts before their paths.
  const getBasicAuthorization = (url: URL): string | undefined => {
    const path = url.pathname.replace(/^\/v2(?=\/)/, '');
    const bound =
      context.getCredential(new URL(location.origin + path)) ??
      context.getCredential(new URL(repositoryUrl.origin + path));
    return bound && toBasicAuthorization(bound);
  };

  const answerChallenge = async (challenger: HttpResponse): Promise<HttpGetOptions['getAuthorization']> => {
    const challenge = challenger.getHeader('www-authenticate') ?? '';
    if (/^basic/i.test(challenge)) return credential && getBasicAuthorization;
    const { realm = '', service } = Object.fromEntries(
      [...challenge.slice(0, 4000).matchAll(/(realm|service)="([^"]*)"/g)].map(([, key, value]) => [key, value]),
    );
    if (!URL.canParse(realm)) return undefined;
    const url = new URL(realm);
    if (service) url.searchParams.set('service', service);
    url.searchParams.set('scope', `repository:${repository}:pull`);
    const getTokenLogin = (target: URL): string | undefined => {
      // A token service on another origin gets only a credential that is bound to it.
      const login = target.origin === repositoryUrl.origin ? credential : context.getCredential(target);
      return login && toBasicAuthorization(login);
    };
    const response = await httpGet(url, context, {
      referrer: challenger,
      getAuthorization: getTokenLogin,
      maxBytes: LIMITS.fileBytes,
    });
    if (response.status !== 200) throw createStatusError(response);
    if (url.origin !== repositoryUrl.origin && !getTokenLogin(url)) anonymousTokenOrigin = url.origin;
    const { token, access_token } = parseJson<Record<string, string>>(response);
    // The token is scoped to this repository, so it needs no prefix check.
    return () => `Bearer ${token || access_token}`;
  };

  return async (path, request = { maxBytes: LIMITS.fileBytes }) => {
    const url = new URL(`/v2/${repository}/${path}`, repositoryUrl);
    const send = (): Promise<HttpResponse> =>
      httpGet(url, context, { ...request, referrer, getAuthorization, accept: MANIFEST_MEDIA_TYPE });
    const hasRegistryStatus = (response: HttpResponse, ...statuses: number[]): boolean =>
      statuses.includes(response.status) && response.url.origin === url.origin;
    let response = await send();
    if (hasRegistryStatus(response, 401) && !getAuthorization) {
      getAuthorization = await answerChallenge(response);
      if (getAuthorization) response = await send();
    }
    if (hasRegistryStatus(response, 401, 403) && anonymousTokenOrigin)
      throw createStatusError(response, anonymousTokenOrigin);
    return response;
  };
}

function parseJson<T>({ body, url }: HttpResponse): Partial<T> {
  try {
    return JSON.parse(body.toString()) ?? {};
  } catch {
    throw new ChartError(`${code(url.origin)} does not answer as a registry does`);
  }
}
