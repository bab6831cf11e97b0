import { expect, test } from 'vitest';
import { pickVersion } from '../../../src/load/charts/versions.ts';

test.each([
  ['!=1.2.0', '1.1.0'],
  ['=> 1.0.0, != 1.2.x', '1.1.0'],
  ['=<1.0.0 || 3.x', '1.0.0'],
  ['>1.2.0', undefined],
])('the constraint %s picks %s', (constraint, version) => {
  expect(pickVersion(constraint, ['1.0.0', '1.2.0', '1.1.0'])).toBe(version);
});
