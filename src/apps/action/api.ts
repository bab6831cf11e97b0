import { setTimeout as sleep } from 'node:timers/promises';
import { context } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import { Octokit } from '@octokit/rest';
import { VERSION } from '../../util/version.js';

export type Rest = Octokit['rest'];
export interface Repo {
  owner: string;
  repo: string;
}

/** A request that failed for good. The message says why, in words that follow "because". */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status?: number,
    /** `refused`: the token may not. `uncertain`: a write may have taken effect all the same. */
    readonly kind?: 'refused' | 'uncertain',
  ) {
    super(message);
  }
}

interface Failure {
  status?: number;
  message?: string;
  response?: { headers: Record<string, string | undefined> };
}

const TRIES = 3;
const PAGE_SIZE = 100;
const MOST_PAGES = 100;
/** All waiting in a run, for rate limits and between tries. Enough for one secondary limit that names no time. */
const MOST_WAITING_MS = 75_000;
/** After this many requests got no answer in time, GitHub is taken to be down. */
const MOST_TIMEOUTS = 4;

/**
 * GitHub's REST API, one request at a time and with every wait bounded. Octokit's retry plugin is not used, because it
 * repeats a POST that may have worked.
 */
export class Api {
  readonly repo: Repo = context.repo;
  private readonly octokit: Octokit;
  private waited = 0;
  private timeouts = 0;
  private outage?: ApiError;
  private login?: Promise<string>;

  constructor(token: string, seconds: number) {
    // The toolkit's fetch obeys the runner's proxy settings.
    const proxied: typeof fetch = defaults.request?.fetch ?? fetch;
    const silent = (): void => {};
    this.octokit = new Octokit({
      auth: token || undefined,
      baseUrl: context.apiUrl,
      userAgent: `scopediff/${VERSION}`,
      log: { debug: silent, info: silent, warn: silent, error: silent },
      request: {
        fetch: async (url: string, init: RequestInit) => {
          const response = await proxied(url, { ...init, signal: AbortSignal.timeout(seconds * 1000) });
          // Read here, since Octokit takes a body that breaks off for an empty one.
          const body = await response.arrayBuffer();
          return new Response(body.byteLength > 0 ? body : null, {
            status: response.status,
            headers: [...response.headers],
          });
        },
      },
    });
    this.octokit.hook.before('request', (options) => {
      options.headers['x-github-api-version'] = '2022-11-28';
    });
  }

  /** For a request that can safely be repeated. */
  async call<T>(request: (rest: Rest, repo: Repo) => Promise<{ data: T }>): Promise<T> {
    return this.create(
      async (rest, repo) => (await request(rest, repo)).data,
      async () => undefined,
    );
  }

  /** For one that cannot. After a failure that leaves its effect open, `find` looks for the effect before another try. */
  async create<T>(request: (rest: Rest, repo: Repo) => Promise<T>, find: () => Promise<T | undefined>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      if (this.outage) throw this.outage;
      try {
        return await request(this.octokit.rest, this.repo);
      } catch (thrown) {
        const failure = thrown as Failure;
        const limitedFor = rateLimitDelay(failure);
        const error =
          limitedFor === undefined
            ? this.describe(failure)
            : new ApiError("GitHub's rate limit is used up", failure.status);
        if (limitedFor === undefined && error.kind !== 'uncertain') throw error;
        const delay = limitedFor ?? 500 * 2 ** (attempt - 1);
        const spent = this.waited + delay > MOST_WAITING_MS || (limitedFor !== undefined && attempt > TRIES);
        if (spent || this.timeouts >= MOST_TIMEOUTS) {
          this.outage = error;
          throw error;
        }
        this.waited += delay;
        await sleep(delay);
        if (limitedFor !== undefined) continue;
        const effect = await find();
        if (effect !== undefined) return effect;
        if (attempt >= TRIES) throw error;
      }
    }
  }

  /** Every page of a list, or only as many as it takes until `enough`. */
  async list<T>(
    request: (
      rest: Rest,
      paging: Repo & { page: number; per_page: number },
    ) => Promise<{ data: T[]; headers: { link?: string } }>,
    enough?: (items: T[]) => boolean,
  ): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; page <= MOST_PAGES; page++) {
      const { data, headers } = await this.call(async (rest, repo) => ({
        data: await request(rest, { ...repo, page, per_page: PAGE_SIZE }),
      }));
      if (!Array.isArray(data)) throw new ApiError('the server did not answer as GitHub does');
      items.push(...data);
      if (!headers.link?.includes('rel="next"') || enough?.(items)) break;
    }
    return items;
  }

  /** Deletes something that another run may have deleted already. */
  async remove(request: (rest: Rest, repo: Repo) => Promise<{ data: unknown }>): Promise<void> {
    await this.call(request).catch((error) => {
      if (!(error instanceof ApiError && error.status === 404)) throw error;
    });
  }

  /** The name under which the token writes. Only a person's token may ask REST, and any may ask GraphQL. */
  whoAmI(): Promise<string> {
    const unlessDown = (error: ApiError): undefined => {
      if (error.kind === 'uncertain' || this.outage) throw error;
    };
    const viewer = async (): Promise<{ data: { viewer?: { login: string } } }> => {
      const { data } = await this.octokit.request(`POST ${context.graphqlUrl}`, {
        query: 'query { viewer { login } }',
      });
      if (data.errors?.[0]?.type === 'RATE_LIMITED') throw { status: 429, response: { headers: {} } };
      return { data: data.data ?? {} };
    };
    this.login ??= (async () =>
      (await this.call((rest) => rest.users.getAuthenticated()).catch(unlessDown))?.login ??
      (await this.call(viewer).catch(unlessDown))?.viewer?.login ??
      WORKFLOW_BOT)();
    return this.login;
  }

  private describe({ status, message = '', response }: Failure): ApiError {
    if (!response) {
      if (/timeout|abort/i.test(message)) this.timeouts++;
      return new ApiError('GitHub did not answer', undefined, 'uncertain');
    }
    if (status !== undefined && status >= 500) return new ApiError(`GitHub answered ${status}`, status, 'uncertain');
    if (status === 401) return new ApiError('GitHub does not accept the token (401)', status);
    if (status === 403 && !/locked|archived/i.test(message))
      return new ApiError('the token lacks the permission', status, 'refused');
    return new ApiError(`GitHub answered ${status}: ${message.split(' - http')[0]?.slice(0, 200)}`, status);
  }
}

export const WORKFLOW_BOT = 'github-actions[bot]';

/** How long a rate limit asks us to wait. A 403 without any sign of one is about permissions. */
function rateLimitDelay({ status, message = '', response }: Failure): number | undefined {
  if (!response || (status !== 403 && status !== 429)) return undefined;
  const { 'retry-after': after, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = response.headers;
  if (Number(after) >= 0) return Number(after) * 1000;
  if (remaining === '0' && Number(reset) > 0) return Math.max(Number(reset) * 1000 - Date.now(), 0) + 1000;
  return status === 429 || /rate limit|abuse/i.test(message) ? 60_000 : undefined;
}
