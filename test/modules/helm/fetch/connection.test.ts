import { expect, test } from 'vitest';
import { guardedLookup } from '../../../../src/modules/helm/fetch/connection.ts';

const onlyPublic = (reach) => (reach === 'public' ? undefined : new Error(reach));
const records = (...addresses) => addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));

/** What a socket would be told, by a resolver that answers from a list. */
function told(found, options) {
  const lookup = guardedLookup(onlyPublic, (_name, _options, done) => done(null, found));
  return new Promise((resolve) => lookup('charts.example.com', options, (error, ...rest) => resolve(error ?? rest)));
}

test('of the addresses of a name, a socket gets only those that the guard admits', async () => {
  const found = records('127.0.0.1', '11.0.0.1', 'fd00::1', '2606:50c0::1');
  expect(await told(found, { all: true })).toEqual([records('11.0.0.1', '2606:50c0::1')]);
  expect(await told(found, {})).toEqual(['11.0.0.1', 4]);
});

test("when it admits none, the lookup fails with the guard's reason", async () => {
  expect(await told(records('10.0.0.1', '::1'), { all: true })).toEqual(new Error('private'));
});
