import { describe, expect, test } from 'vitest';
import { objectionTo } from '../../../../src/modules/helm/fetch/origins.ts';
import { reachOfAddress, reachOfHost } from '../../../../src/modules/helm/fetch/reach.ts';

const misjudged = (texts, reach, judge) => texts.split(/\s+/).filter((text) => judge(text) !== reach);

describe('how private', () => {
  test.each([
    ['loopback', '127.0.0.1 127.255.255.254 0.0.0.0 0.1.2.3 ::1 :: 0:0:0:0:0:0:0:1'],
    ['loopback', '::ffff:127.0.0.1 ::ffff:7f00:1 ::ffff:0.0.0.0 64:ff9b::7f00:1 2002:7f00:1::1'],
    ['private', '10.0.0.0 10.255.255.255 172.16.0.1 172.31.255.255 192.168.1.1 100.64.0.1 100.127.255.255'],
    ['private', '169.254.0.1 169.254.255.255 192.0.0.8 198.19.0.1 224.0.0.1 255.255.255.255'],
    ['private', 'fc00::1 fdff::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 2001::1 2001:db8::1 64:ff9b:1::808:808'],
    ['private', '::ffff:10.0.0.1 ::10.0.0.1 ::ffff:0:a00:1 64:ff9b::a9fe:1 64:ff9b::192.168.0.1 2002:ac10:1:2::3'],
    ['public', '1.0.0.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255'],
    ['public', '2606:50c0::1 2001:4860::1 ::ffff:11.0.0.1 64:ff9b::b00:1 2002:b00:1::1'],
  ])('an address is: %s for %s', (reach, addresses) => {
    expect(misjudged(addresses, reach, reachOfAddress)).toEqual([]);
  });

  test.each([
    ['loopback', 'localhost LOCALHOST. a.localhost 127.1 2130706433 0x7f.1 0177.0.0.1 0 [::1] [::ffff:127.0.0.1]'],
    ['private', '10.1 [fd00::1] nexus nexus. charts.corp.internal museum.tools.svc museum.svc.cluster.local'],
    ['public', 'charts.example.com localhost.example.com 127.0.0.1.example.com internal.example.com 11.0.0.1'],
  ])('a host seems: %s for %s', (reach, hosts) => {
    expect(misjudged(hosts, reach, (host) => reachOfHost(new URL(`https://${host}:8443/`)))).toEqual([]);
  });
});

describe('the rule about addresses', () => {
  const REACHES = ['public', 'private', 'loopback'];
  const OPEN = { listed: [] };
  const target = (reach, protocol = 'https') => ({ url: new URL(`${protocol}://to.example.com/a`), reach });
  const sender = (reach, protocol = 'https') => ({ url: new URL(`${protocol}://from.example.com/a`), reach });
  const admitted = (from, rules, protocol?) =>
    REACHES.filter((reach) => objectionTo(target(reach, protocol), from, rules) === undefined);

  test('a spec may name public HTTPS alone', () => {
    expect(admitted(undefined, OPEN)).toEqual(['public']);
    expect(admitted(undefined, OPEN, 'http')).toEqual([]);
  });

  test.each([
    ['public', ['public']],
    ['private', ['public', 'private']],
    ['loopback', REACHES],
  ])('a %s server leads to %j, and from HTTPS never to HTTP', (reach, expected) => {
    expect(admitted(sender(reach), OPEN)).toEqual(expected);
    expect(admitted(sender(reach, 'http'), OPEN)).toEqual(expected);
    expect(admitted(sender(reach, 'http'), OPEN, 'http')).toEqual(expected);
    expect(admitted(sender(reach), OPEN, 'http')).toEqual([]);
  });

  test.each(['strict', 'fork'])('closed for %s, nothing is admitted but the list', (closed) => {
    for (const from of [undefined, ...REACHES.map((reach) => sender(reach))]) {
      expect(admitted(from, { listed: ['https://from.example.com'], closed })).toEqual([]);
      expect(admitted(from, { listed: ['https://to.example.com'], closed })).toEqual(REACHES);
    }
  });

  test('a listed origin may be anywhere, but only with its own protocol and port', () => {
    expect(admitted(sender('public'), { listed: ['http://to.example.com'] }, 'http')).toEqual(REACHES);
    expect(admitted(sender('public'), { listed: ['https://to.example.com'] }, 'http')).toEqual([]);
    expect(admitted(sender('public'), { listed: ['https://to.example.com:8443'] })).toEqual(['public']);
  });
});
