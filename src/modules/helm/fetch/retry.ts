// Decides whether a chart server is asked again, and when.

import { LIMITS } from '../../../util/limits.js';

const FIRST_DELAY_MS = 250;
const MAX_BACKOFF_MS = 3000;

/** Whether the same request may succeed later. These are the statuses that Helm retries for a registry. */
export function isTransientStatus(status: number): boolean {
  return status === 408 || status === 429 || status >= 500;
}

/** Returns the milliseconds to wait before another try, or undefined if the retries or the time would run out. */
export function getRetryDelay(
  retryAfter: string | undefined,
  retries: number,
  remainingMs: number,
): number | undefined {
  const delay = parseRetryAfter(retryAfter ?? '') ?? Math.min(FIRST_DELAY_MS * 2 ** retries, MAX_BACKOFF_MS);
  return retries < LIMITS.fetchRetries && delay < remainingMs ? delay : undefined;
}

/** `Retry-After` is a number of seconds or a date. A date in the past may come from a wrong clock, so it is ignored. */
function parseRetryAfter(header: string): number | undefined {
  if (/^\d+$/.test(header)) return Number(header) * 1000;
  const delay = Date.parse(header) - Date.now();
  return delay > 0 ? delay : undefined;
}
