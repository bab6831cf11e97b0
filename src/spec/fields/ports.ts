// Compose's short and long forms of `ports`.

import { compareStrings } from '../../util/collections.js';
import { getEntries, getFieldText, getScalarText, type Node } from '../../yaml/nodes.js';
import type { Value } from '../scopes/values.js';
import { createMapNode, createScalarNode } from './synthetic-nodes.js';

/** `count` consecutive container ports. A numeric `published` advances with them. */
type PortRun = { host: string; published: number | string; target: number; protocol: string; count: number };

const SHORT_FIELDS = ['host_ip', 'published', 'target', 'protocol'];
const DEFAULTS = new Map(Object.entries({ mode: 'ingress', protocol: 'tcp' }));
const MAPPING =
  /^(?:(?:\[([\da-f:.]{1,45})\]:|([\da-f:.]{0,45}):)?(?:(\d{1,9})(?:-(\d{1,9}))?)?:)?(\d{1,9})(?:-(\d{1,9}))?(?:\/([a-z]{0,4}))?$/i;
const MAX_REORDERED_PORTS = 256;

/** Converts a port to the short form, if that can say the same. */
export function toShortPort(item: Node): Node {
  if (item.kind === 'scalar') return item.value === null ? item : createScalarNode(item, dropTcp(String(item.value)));
  if (item.kind !== 'map') return item;
  const entries = getEntries(item).filter(
    ({ name, value }) => !['', DEFAULTS.get(name) ?? ''].includes(getScalarText(value) as string),
  );
  const long = createMapNode(item, entries);
  const [host, published = '', target, protocol = ''] = SHORT_FIELDS.map((name) => getFieldText(long, name));
  // Compose tidies the numbers and the protocol of the short form, but not those of the long form.
  const isTidy = !/^0\d|-0\d|^(\d+)-\1$/.test(published) && !/^(?=.*[A-Z])\w+$/.test(protocol);
  const fits = entries.every(({ name, value }) => SHORT_FIELDS.includes(name) && value.kind === 'scalar');
  if (!target || !isTidy || !fits) return long;
  const address = host?.includes(':') && /^[\da-f:.]+$/i.test(host) ? `[${host}]` : host;
  const parts = address ? [address, published, target] : published ? [published, target] : [target];
  return createScalarNode(item, parts.join(':') + (protocol && `/${protocol}`));
}

function dropTcp(text: string): string {
  return text.replace(/\/tcp$/, '');
}

/** Joins consecutive ports, so that a range equals the list of its ports without being expanded. */
export function canonicalizePorts(ports: Value[]): Value[] {
  const joined: Value[] = [];
  let last: PortRun | undefined;
  for (const port of ports) {
    const runs = typeof port === 'string' ? parsePortRuns(port) : undefined;
    if (!runs) {
      joined.push(port);
      last = undefined;
    }
    for (const run of runs ?? []) {
      if (last && isContinuedBy(last, run)) last.count += run.count;
      else {
        joined.push(run);
        last = run;
      }
    }
  }
  return joined;
}

function isContinuedBy(run: PortRun, next: PortRun): boolean {
  const { host, published, target, protocol } = getPortAt(run, run.count);
  return host === next.host && published === next.published && target === next.target && protocol === next.protocol;
}

function getPortAt(run: PortRun, offset: number): PortRun {
  const published = typeof run.published === 'number' ? run.published + offset : run.published;
  return { ...run, published, target: run.target + offset, count: 1 };
}

/** Returns undefined for text that must be compared as written, such as one with a variable. */
function parsePortRuns(text: string): PortRun[] | undefined {
  const [, bracketed, bare, from, to = from, first, last = first, protocol] = MAPPING.exec(text) ?? [];
  const [count, hostCount] = [Number(last) - Number(first) + 1, Number(to) - Number(from) + 1];
  if (!(count >= 1) || (from && count > 1 && hostCount !== count)) return undefined;
  const run = {
    host: bracketed ?? bare ?? '',
    published: !from ? '' : hostCount === count ? Number(from) : `${Number(from)}-${Number(to)}`,
    target: Number(first),
    protocol: protocol?.toLowerCase() || 'tcp',
    count,
  };
  if (String(run.target).length === String(Number(last)).length) return [run];
  // Compose sorts the ports of a range as text, so 100 comes before 99.
  if (count > MAX_REORDERED_PORTS) return undefined;
  return Array.from({ length: count }, (_, offset) => getPortAt(run, offset)).sort((a, b) =>
    compareStrings(String(a.target), String(b.target)),
  );
}
