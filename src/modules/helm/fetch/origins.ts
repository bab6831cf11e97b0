// Where charts may come from.

import { code } from '../../../util/words.js';
import { isMorePrivate, type Reach, reachOfHost } from './reach.js';

export interface Server {
  url: URL;
  reach: Reach;
}

/** What holds for every request of one chart's download. */
export interface OriginRules {
  /** Origins that the team vouches for, wherever they are. */
  listed: string[];
  /** Why no other origin may be contacted, if none may. */
  closed?: 'strict' | 'fork';
}

/** Why a server may not be contacted, if it may not. `sender` pointed to it, by its index, a redirect or a token realm. */
export function objectionTo(
  { url, reach }: Server,
  sender: Server | undefined,
  rules: OriginRules,
): string | undefined {
  if (isListed(url, rules.listed)) return undefined;
  if (rules.closed === 'strict') return '`strict-origins` is on';
  if (rules.closed === 'fork') return "a fork is the first to name the chart's repository";
  if (!sender) {
    if (url.protocol !== 'https:') return 'the repository is on plain HTTP';
    return reach === 'public' ? undefined : `the repository is at a ${reach} address`;
  }
  const from = code(sender.url.origin);
  if (sender.url.protocol === 'https:' && url.protocol !== 'https:') return `${from} leads from HTTPS to plain HTTP`;
  return isMorePrivate(reach, sender.reach)
    ? `${from} leads from a ${sender.reach} address to a ${reach} one`
    : undefined;
}

/** On loopback an origin stands for both protocols, since `oci://` does not say which one a registry speaks. */
export function isListed(url: URL, origins: string[]): boolean {
  const protocols = reachOfHost(url) === 'loopback' ? ['http:', 'https:'] : [url.protocol];
  return protocols.some((protocol) => origins.includes(new URL(`${protocol}//${url.host}`).origin));
}
