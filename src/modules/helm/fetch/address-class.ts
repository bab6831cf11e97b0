// Classifies IP addresses and host names as public, private or loopback.

import { BlockList, isIP } from 'node:net';

/** Ordered from most public to most private. Link-local and reserved addresses count as private. */
const ADDRESS_CLASSES = ['public', 'private', 'loopback'] as const;
export type AddressClass = (typeof ADDRESS_CLASSES)[number];

// A connection to an unspecified address arrives at this machine.
const LOOPBACK = createSubnetList('127.0.0.0/8 0.0.0.0/8 ::1/128 ::/128');
const NOT_PUBLIC = createSubnetList(
  // Private use, carrier-grade NAT, link-local, and Azure's host service.
  '10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 100.64.0.0/10 169.254.0.0/16 168.63.129.16/32',
  // Protocol assignments, which include Teredo, and benchmarking, multicast and reserved space.
  '192.0.0.0/24 2001::/23 198.18.0.0/15 224.0.0.0/3',
  // Documentation.
  '192.0.2.0/24 198.51.100.0/24 203.0.113.0/24 2001:db8::/32 3fff::/20',
);
/** All of IPv4 and global unicast. The rest of IPv6, such as unique local and link-local, is never public. */
const ROUTED = createSubnetList('0.0.0.0/0 2000::/3');

export function isMorePrivate(addressClass: AddressClass, than: AddressClass): boolean {
  return ADDRESS_CLASSES.indexOf(addressClass) > ADDRESS_CLASSES.indexOf(than);
}

export function classifyAddress(text: string): AddressClass {
  const address = text.replace(/%.*/, '');
  const family = isIP(address) === 4 ? 'ipv4' : 'ipv6';
  if (LOOPBACK.check(address, family)) return 'loopback';
  return ROUTED.check(address, family) && !NOT_PUBLIC.check(address, family) ? 'public' : 'private';
}

/** Classifies a URL's host without a DNS lookup. A name that looks public may still resolve to any address. */
export function classifyHost({ hostname }: URL): AddressClass {
  const host = hostname.replace(/^\[|\]$|\.$/g, '');
  if (isIP(host)) return classifyAddress(host);
  if (/(^|\.)localhost$/.test(host)) return 'loopback';
  return /^[^.]*$|\.(internal|local|localdomain|svc|home\.arpa)$/.test(host) ? 'private' : 'public';
}

/** An IPv4 subnet also covers its NAT64 and 6to4 forms. `BlockList` itself handles the IPv4-mapped form. */
function createSubnetList(...lines: string[]): BlockList {
  const list = new BlockList();
  for (const subnet of lines.join(' ').split(' ')) {
    const [network = '', length] = subnet.split('/');
    const bits = Number(length);
    if (isIP(network) === 6) {
      list.addSubnet(network, bits, 'ipv6');
      continue;
    }
    const hex = Buffer.from(network.split('.').map(Number)).toString('hex');
    list.addSubnet(network, bits, 'ipv4');
    list.addSubnet(`64:ff9b::${network}`, 96 + bits, 'ipv6');
    list.addSubnet(`2002:${hex.slice(0, 4)}:${hex.slice(4)}::`, 16 + bits, 'ipv6');
  }
  return list;
}
