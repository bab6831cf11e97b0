import { describe, expect, test } from 'vitest';
import { classifyAddress, classifyHost } from '../../../../src/modules/helm/fetch/address-class.ts';
import { findOriginViolation } from '../../../../src/modules/helm/fetch/origins.ts';

const misclassified = (texts, addressClass, classify) =>
  texts.split(/\s+/).filter((text) => classify(text) !== addressClass);

describe('address classes', () => {
  test.each([
    ['loopback', '127.0.0.1 127.255.255.254 0.0.0.0 0.1.2.3 ::1 :: 0:0:0:0:0:0:0:1'],
    ['loopback', '::ffff:127.0.0.1 ::ffff:7f00:1 ::ffff:0.0.0.0 64:ff9b::7f00:1 2002:7f00:1::1'],
    ['private', '10.0.0.0 10.255.255.255 172.16.0.1 172.31.255.255 192.168.1.1 100.64.0.1 100.127.255.255'],
    ['private', '169.254.0.1 169.254.255.255 192.0.0.8 198.19.0.1 224.0.0.1 255.255.255.255'],
    ['private', 'fc00::1 fdff::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 2001::1 2001:db8::1 64:ff9b:1::808:808'],
    ['private', '::ffff:10.0.0.1 ::10.0.0.1 ::ffff:0:a00:1 64:ff9b::a9fe:1 64:ff9b::192.168.0.1 2002:ac10:1:2::3'],
    ['public', '1.0.0.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255'],
    ['public', '2606:50c0::1 2001:4860::1 ::ffff:11.0.0.1 64:ff9b::b00:1 2002:b00:1::1'],
  ])('%s addresses: %s', (addressClass, addresses) => {
    expect(misclassified(addresses, addressClass, classifyAddress)).toEqual([]);
  });

  test.each([
    ['loopback', 'localhost LOCALHOST. a.localhost 127.1 2130706433 0x7f.1 0177.0.0.1 0 [::1] [::ffff:127.0.0.1]'],
    ['private', '10.1 [fd00::1] nexus nexus. charts.corp.internal museum.tools.svc museum.svc.cluster.local'],
    ['public', 'charts.example.com localhost.example.com 127.0.0.1.example.com internal.example.com 11.0.0.1'],
  ])('%s hosts: %s', (addressClass, hosts) => {
    expect(misclassified(hosts, addressClass, (host) => classifyHost(new URL(`https://${host}:8443/`)))).toEqual([]);
  });
});

describe('the origin policy', () => {
  const CLASSES = ['public', 'private', 'loopback'];
  const OPEN = { allowlist: [] };
  const target = (addressClass, protocol = 'https') => ({
    url: new URL(`${protocol}://to.example.com/a`),
    addressClass,
  });
  const referrer = (addressClass, protocol = 'https') => ({
    url: new URL(`${protocol}://from.example.com/a`),
    addressClass,
  });
  const allowed = (from, policy, protocol?) =>
    CLASSES.filter((addressClass) => findOriginViolation(target(addressClass, protocol), from, policy) === undefined);

  test('a spec may name only public HTTPS servers', () => {
    expect(allowed(undefined, OPEN)).toEqual(['public']);
    expect(allowed(undefined, OPEN, 'http')).toEqual([]);
  });

  test.each([
    ['public', ['public']],
    ['private', ['public', 'private']],
    ['loopback', CLASSES],
  ])('a %s server may refer to %j, but never from HTTPS to HTTP', (addressClass, expected) => {
    expect(allowed(referrer(addressClass), OPEN)).toEqual(expected);
    expect(allowed(referrer(addressClass, 'http'), OPEN)).toEqual(expected);
    expect(allowed(referrer(addressClass, 'http'), OPEN, 'http')).toEqual(expected);
    expect(allowed(referrer(addressClass), OPEN, 'http')).toEqual([]);
  });

  test.each(['strict', 'fork'])('with the restriction %s, only allowlisted origins are allowed', (restriction) => {
    for (const from of [undefined, ...CLASSES.map((addressClass) => referrer(addressClass))]) {
      expect(allowed(from, { allowlist: ['https://from.example.com'], restriction })).toEqual([]);
      expect(allowed(from, { allowlist: ['https://to.example.com'], restriction })).toEqual(CLASSES);
    }
  });

  test('an allowlisted origin may have any address, but must match in protocol and port', () => {
    expect(allowed(referrer('public'), { allowlist: ['http://to.example.com'] }, 'http')).toEqual(CLASSES);
    expect(allowed(referrer('public'), { allowlist: ['https://to.example.com'] }, 'http')).toEqual([]);
    expect(allowed(referrer('public'), { allowlist: ['https://to.example.com:8443'] })).toEqual(['public']);
  });
});
