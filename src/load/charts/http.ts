import { EnvHttpProxyAgent, fetch } from 'undici';
import { ChartFailure } from '../../chart/chart.js';
import { formatMegabytes, LIMITS } from '../../limits.js';
import { basicAuthorization, type Credential } from '../../source/access.js';
import { VERSION } from '../../version.js';
import { code } from '../../words.js';

/** What one chart's download may do. */
export interface Permit {
  /** Throws a `ChartFailure` unless the address may be contacted. */
  admit(url: URL): Promise<void>;
  credentialFor(url: URL): Credential | undefined;
  onProgress?: (message: string) => void;
}

export interface Answer {
  status: number;
  header(name: string): string | undefined;
  body: Buffer;
  /** After redirects. */
  url: URL;
}

export interface Request {
  authorization?: string;
  accept?: string;
  mostBytes: number;
}

let dispatcher: EnvHttpProxyAgent | undefined;

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** A GET within the limits of size and time. Each redirect is admitted like a first request, and gets no credentials. */
export async function get(
  first: URL,
  permit: Permit,
  { authorization, accept = '*/*', mostBytes }: Request,
): Promise<Answer> {
  const signal = AbortSignal.timeout(LIMITS.fetchSeconds * 1000);
  let url = first;
  try {
    for (let hops = 0; hops <= LIMITS.redirects; hops++) {
      [url.username, url.password] = ['', ''];
      await permit.admit(url);
      const headers = {
        accept,
        'user-agent': `scopediff/${VERSION}`,
        ...(authorization && hops === 0 && { authorization }),
      };
      const response = await fetch(url, { headers, signal, redirect: 'manual', dispatcher: proxyFor(url) });
      const location = response.headers.get('location');
      if (location && response.status >= 300 && response.status < 400) {
        await response.body?.cancel();
        url = new URL(location, url);
        continue;
      }
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of response.body ?? []) {
        size += chunk.length;
        if (size > mostBytes)
          throw new ChartFailure(
            `a download from ${code(url.origin)} is past the limit of ${formatMegabytes(mostBytes)}`,
            'limit',
          );
        chunks.push(chunk);
      }
      return {
        status: response.status,
        header: (name) => response.headers.get(name) ?? undefined,
        body: Buffer.concat(chunks),
        url,
      };
    }
  } catch (error) {
    if (error instanceof ChartFailure) throw error;
    throw new Unreachable(
      `${code(url.origin)} ${signal.aborted ? `did not answer within the limit of ${LIMITS.fetchSeconds} seconds` : 'could not be reached'}`,
    );
  }
  throw new ChartFailure(`${code(first.origin)} redirects more than ${LIMITS.redirects} times`);
}

export class Unreachable extends ChartFailure {}

/** A user and password go as they are, and a lone token as a bearer's. */
export function authorizationOf(credential: Credential | undefined): string | undefined {
  return (
    credential && (credential.secret.includes(':') ? basicAuthorization(credential) : `Bearer ${credential.secret}`)
  );
}

export function refusal({ status, url }: Answer): ChartFailure {
  const advice =
    status === 401 || status === 403
      ? '. If it is private, give `URL-PREFIX=USER:PASSWORD` in the input `chart-credentials`, or in `SCOPEDIFF_CREDENTIALS`'
      : '';
  return new ChartFailure(`${code(url.origin + url.pathname)} answered ${status}${advice}`);
}

function proxyFor(url: URL): EnvHttpProxyAgent | undefined {
  const { http_proxy, https_proxy, HTTP_PROXY, HTTPS_PROXY } = process.env;
  if (isLoopback(url) || !(http_proxy || https_proxy || HTTP_PROXY || HTTPS_PROXY)) return undefined;
  dispatcher ??= new EnvHttpProxyAgent();
  return dispatcher;
}
