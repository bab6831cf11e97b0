import { expect, test } from 'vitest';
import { createGuardedLookup } from '../../../../src/modules/helm/fetch/connection.ts';

const onlyPublic = (addressClass) => (addressClass === 'public' ? undefined : new Error(addressClass));
const records = (...addresses) => addresses.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));

/** Runs the guarded lookup against a mock resolver that returns `found`. */
function lookUp(found, options) {
  const lookup = createGuardedLookup(onlyPublic, (_name, _options, done) => done(null, found));
  return new Promise((resolve) => lookup('charts.example.com', options, (error, ...rest) => resolve(error ?? rest)));
}

test('a socket gets only the resolved addresses that the guard allows', async () => {
  const found = records('127.0.0.1', '11.0.0.1', 'fd00::1', '2606:50c0::1');
  expect(await lookUp(found, { all: true })).toEqual([records('11.0.0.1', '2606:50c0::1')]);
  expect(await lookUp(found, {})).toEqual(['11.0.0.1', 4]);
});

test('when the guard allows no address, the lookup fails with its error', async () => {
  expect(await lookUp(records('10.0.0.1', '::1'), { all: true })).toEqual(new Error('private'));
});
