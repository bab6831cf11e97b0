import { expect, test } from 'vitest';
import { pickTag, pickVersion } from '../../../../src/modules/helm/fetch/versions.ts';

test.each([
  ['!=1.2.0', '1.1.0'],
  ['=> 1.0.0, != 1.2.x', '1.1.0'],
  ['=<1.0.0 || 3.x', '1.0.0'],
  ['>1.2.0', undefined],
])('the constraint %s picks %s', (constraint, version) => {
  expect(pickVersion(constraint, ['1.0.0', '1.2.0', '1.1.0'])).toBe(version);
});

test.each([
  ['2.0.0', '2.0.0+b'],
  ['2.x', '2.0.0+b'],
  ['2.0.0+a', '2.0.0+a'],
  ['^2.0.0-0', '2.1.0-rc.10'],
  ['~0.0.0', '2.0.0+b'],
])('among builds and prereleases, %s picks %s', (constraint, version) => {
  expect(pickVersion(constraint, ['2.1.0-rc.9', '2.0.0+b', '2.1.0-rc.10', '2.0.0+a', '2.0.0+c'])).toBe(version);
});

test('in a registry, a constraint matches only strict versions', () => {
  const tags = ['latest', '1.0.0', 'v2.0.0', '3.1'];
  expect(['*', 'latest'].map((wanted) => pickTag(wanted, tags))).toEqual(['1.0.0', undefined]);
});
