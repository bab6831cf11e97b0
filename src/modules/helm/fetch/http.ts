import { gunzipSync } from 'node:zlib';
import { basicAuthorization, type Credential } from '../../../source/access.js';
import { formatMegabytes, LIMITS } from '../../../util/limits.js';
import { VERSION } from '../../../util/version.js';
import { code } from '../../../util/words.js';
import { ChartFailure } from '../chart/chart.js';
import type { Guard } from './connection.js';
import type { Server } from './origins.js';

/** What one chart's download may do. */
export interface Permit {
  /** Throws a `ChartFailure` if the URL alone rules a request out. The guard judges what its name resolves to. */
  admit(url: URL, sender?: Server): Guard;
  credentialFor(url: URL): Credential | undefined;
  onProgress?: (message: string) => void;
}

/** Its `url` and `reach` are those after redirects. */
export interface Answer extends Server {
  asked: URL;
  status: number;
  header(name: string): string | undefined;
  body: Buffer;
}

export interface Request {
  /** The server that pointed here, unless the spec did. */
  sender?: Server;
  /** Asked for the first URL, and again for each redirect until one leaves the origin or gets nothing. */
  authorizationFor?(url: URL): string | undefined;
  accept?: string;
  /** Takes the bytes as they come, as Helm does: some servers label an archive's own gzip as its `Content-Encoding`. */
  isArchive?: boolean;
  mostBytes: number;
}

export class Unreachable extends ChartFailure {
  constructor(
    readonly origin: string,
    how: string,
  ) {
    super(`${code(origin)} ${how}`);
  }
}

/** A GET within the limits of size and time. Each redirect is admitted anew. */
export async function get(asked: URL, permit: Permit, wanted: Request): Promise<Answer> {
  const signal = AbortSignal.timeout(LIMITS.fetchSeconds * 1000);
  let [url, sender] = [withoutLogin(asked), wanted.sender];
  let authorization = wanted.authorizationFor?.(url);
  for (let hops = 0; hops <= LIMITS.redirects; hops++) {
    const answer = await exchange(url, permit.admit(url, sender), { ...wanted, authorization, signal });
    const location = isRedirect(answer.status) && answer.header('location');
    if (!location) return { ...answer, asked };
    if (!URL.canParse(location, url.href)) throw new ChartFailure(`${code(url.origin)} redirects to no valid address`);
    [url, sender] = [withoutLogin(new URL(location, url)), answer];
    authorization = authorization && url.origin === asked.origin ? wanted.authorizationFor?.(url) : undefined;
  }
  throw new ChartFailure(`${code(asked.origin)} redirects more than ${LIMITS.redirects} times`);
}

async function exchange(
  url: URL,
  guard: Guard,
  {
    authorization,
    signal,
    accept = '*/*',
    isArchive,
    mostBytes,
  }: Request & { authorization?: string; signal: AbortSignal },
): Promise<Omit<Answer, 'asked'>> {
  // The client takes longer to load than a local or cached chart takes to check.
  const { connectionTo, request } = await import('./connection.js');
  const { dispatcher, reach } = connectionTo(url, guard);
  // Unlike a request's own signal, this also ends a wait for the connection.
  const close = (): Promise<void> => dispatcher.destroy();
  signal.addEventListener('abort', close);
  try {
    const headers = {
      accept,
      'accept-encoding': isArchive ? 'identity' : 'gzip',
      'user-agent': `scopediff/${VERSION}`,
      authorization,
    };
    const response = await request(url, { headers, signal, dispatcher });
    // Closing fails a body that was left unread.
    response.body.on('error', () => {});
    const header = (name: string): string | undefined => [response.headers[name] ?? []].flat().join(', ') || undefined;
    const sent = isRedirect(response.statusCode) ? Buffer.alloc(0) : await collect(response.body, mostBytes);
    const isEncoded = !isArchive && sent.length > 0 && /gzip/i.test(header('content-encoding') ?? '');
    const body = isEncoded ? gunzipSync(sent, { maxOutputLength: mostBytes }) : sent;
    return { url, reach: reach(), status: response.statusCode, header, body };
  } catch (error) {
    if (error instanceof ChartFailure) throw error;
    if (error instanceof RangeError)
      throw new ChartFailure(
        `a download from ${code(url.origin)} is past the limit of ${formatMegabytes(mostBytes)}`,
        'limit',
      );
    if (signal.aborted)
      throw new Unreachable(url.origin, `did not answer within the limit of ${LIMITS.fetchSeconds} seconds`);
    throw new Unreachable(url.origin, `could not be reached${certificateAdvice(error)}`);
  } finally {
    signal.removeEventListener('abort', close);
    await close();
  }
}

/** Past the limit it throws a `RangeError`, as zlib does. */
async function collect(stream: AsyncIterable<Buffer>, mostBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > mostBytes) throw new RangeError();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function certificateAdvice(error: unknown): string {
  return /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY)/.test(String((error as { code?: string }).code))
    ? ', since its certificate is from an unknown authority. Name the file of that authority in `NODE_EXTRA_CA_CERTS`'
    : '';
}

function isRedirect(status: number): boolean {
  return status >= 300 && status < 400;
}

function withoutLogin(url: URL): URL {
  return Object.assign(new URL(url), { username: '', password: '' });
}

/** A user and password go as they are, and a lone token as a bearer's. */
export function authorizationOf(credential: Credential | undefined): string | undefined {
  return (
    credential && (credential.secret.includes(':') ? basicAuthorization(credential) : `Bearer ${credential.secret}`)
  );
}

/** Of a redirect's target it names the origin alone, since the rest may be signed. */
export function refusal({ status, asked, url }: Answer, tokenService?: string): ChartFailure {
  const [first, last] = [asked, url].map(({ origin, pathname }) => origin + pathname) as [string, string];
  const isElsewhere = url.origin !== asked.origin;
  const target = isElsewhere ? code(url.origin) : 'another path';
  const fact = `${code(first)} ${first === last ? '' : `redirects to ${target}, which `}answered ${status}`;
  if (status !== 401 && status !== 403) return new ChartFailure(fact);
  if (isElsewhere)
    return new ChartFailure(`${fact}. Credentials stay on their origin, so if it is private, name the chart there`);
  const forRedirect = first === last ? '' : ', with a prefix that holds both paths';
  const prefix = tokenService ? `, with its token service ${code(tokenService)} as the prefix` : forRedirect;
  return new ChartFailure(
    `${fact}. If it is private, give \`URL-PREFIX=USER:PASSWORD\` in the input \`chart-credentials\`, or in \`SCOPEDIFF_CREDENTIALS\`${prefix}`,
  );
}
