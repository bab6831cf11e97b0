import { describe, expect, test } from 'vitest';
import { diffOf } from '../support/library.ts';
import { compose, inService, parameter, plan, withValues } from '../support/specs.js';

describe('rules that compare the head with the base', () => {
  const breaking = async (base, head) =>
    (await diffOf(base, head)).findings.filter((finding) => finding.breaking).map(({ rule }) => rule);
  const inCompose = (fields) => compose(`x-omnistrate-api-params: [${fields}]`);

  test.each([
    [plan(''), parameter('key: a, required: true'), ['new-required-parameter']],
    [plan(''), parameter('key: a, required: true, defaultValue: x'), []],
    [parameter('key: a, type: String'), parameter('key: a, type: string'), []],
    [
      parameter('key: a, type: Int, limits: { min: 1, max: 9 }'),
      parameter('key: a, type: Int, limits: { min: 0, max: 5 }'),
      ['parameter-changed'],
    ],
    [parameter('key: a, options: [a]'), parameter('key: a, options: [a, b]'), []],
    [
      inCompose('{ key: a, type: String }'),
      inCompose('{ key: b, required: true }'),
      ['parameter-removed', 'new-required-parameter'],
    ],
    [plan(''), inService('deploymentTarget: { account: DataPlane }'), []],
    [plan(''), plan('releaseName: app'), []],
    [plan(''), plan('').replace('chartName: app', 'chartName: app2'), ['release-changed']],
    [
      plan('runtimeConfiguration: { reuseValues: true }\nchartValues: { a: { b: 1 } }'),
      plan('runtimeConfiguration: { reuseValues: true }\nchartValues: { a: null }'),
      [],
    ],
    [{}, withValues('a: $secret.NEW'), []],
    [plan(''), withValues('a: "{{ $secret := .x }}{{ $secret.data }}"'), []],
    [plan(''), plan('').replace('services', 'servces'), []],
  ])('%#: $2', async (base, head, rules) => {
    expect(await breaking(base, head)).toEqual(rules);
  });
});

test.each([
  ['1Ti', '100Gi', true],
  ['10 GiB', '10GB', true],
  ['2k', '1K', true],
  ['2ki', '2K', true],
  ['20Gi', '10', true],
  ['10Gi', '10', false],
  ['1.1G', '1100M', false],
  ['10Gi', '500m', false],
])('a disk that goes from %s to %s shrinks: %s', async (before, after, shrinks) => {
  const { findings } = await diffOf(...[before, after].map((size) => withValues(`persistence: { size: "${size}" }`)));
  expect(findings.map(({ rule }) => rule)).toEqual(shrinks ? ['disk-shrinks'] : []);
});
