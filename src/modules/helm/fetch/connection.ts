import { lookup } from 'node:dns';
import type { LookupFunction } from 'node:net';
import { Agent, buildConnector, type Dispatcher, EnvHttpProxyAgent } from 'undici';
import { ChartFailure } from '../chart/chart.js';
import { type Reach, reachOfAddress, reachOfHost } from './reach.js';

export { request } from 'undici';

/** The error to fail with, if the server may not be contacted at an address that private. */
export type Guard = (reach: Reach) => Error | undefined;

export interface Connection {
  dispatcher: Dispatcher;
  /** Of the address that answered. A proxy resolves names itself, so behind one it is what the URL tells. */
  reach(): Reach;
}

/** Serves one request. A pool would hand a socket that one guard let through to a request under another. */
export function connectionTo(url: URL, guard: Guard): Connection {
  let reach = reachOfHost(url);
  const connector = buildConnector({ lookup: guardedLookup(guard) });
  const connect: buildConnector.connector = (options, done) =>
    connector(options, (...result) => {
      const address = result[1]?.remoteAddress;
      if (address) reach = reachOfAddress(address);
      done(...result);
    });
  const { http_proxy, https_proxy, HTTP_PROXY, HTTPS_PROXY } = process.env;
  const mayProxy = reach !== 'loopback' && (http_proxy || https_proxy || HTTP_PROXY || HTTPS_PROXY);
  return { dispatcher: mayProxy ? proxyAgent(connect) : new Agent({ connect }), reach: () => reach };
}

/** It uses `connect` for the hosts that bypass the proxy. */
function proxyAgent(connect: buildConnector.connector): Dispatcher {
  try {
    return new EnvHttpProxyAgent({ connect });
  } catch {
    throw new ChartFailure('`HTTPS_PROXY` or `HTTP_PROXY` is no proxy address. Write it as `http://HOST:PORT`');
  }
}

/** The socket's own lookup, so it connects to the very addresses that were judged, whatever the name answers next time. */
export function guardedLookup(guard: Guard, resolve: typeof lookup = lookup): LookupFunction {
  return (hostname, options, done) =>
    resolve(hostname, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const refusals = found.map(({ address }) => guard(reachOfAddress(address)));
      const admitted = found.filter((_, index) => !refusals[index]);
      const [first] = admitted;
      if (!first) return done(refusals[0] ?? new Error(`${hostname} has no address`), []);
      return options.all ? done(null, admitted) : done(null, first.address, first.family);
    });
}
