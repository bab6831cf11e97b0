import { describe, expect, test } from 'vitest';
import { findingsOf } from '../support/library.ts';
import { brief, compose, inService, parameter, plan, withValues } from '../support/specs.js';

describe('a working spec raises nothing', () => {
  test.each([
    [
      'placeholders',
      plan('', {
        service: 'internal: ${INTERNAL}\ncompute: { rootVolumeSizeGi: <size> }',
        top: 'tenancyType: $Tenancy\ndeployment: { hostedDeployment: { AwsAccountId: $AwsAccountId } }',
      }),
    ],
    ['anchors under x- keys', `x-shared: &shared { a: 1 }\n${withValues('<<: *shared')}`],
    [
      'templates of Helm and Prometheus',
      withValues(
        'a: "{{ .Release.Name }} {{ $labels.pod }} {{ $value }}"\nb: "{{ range $var := .Values.env }}{{ $var.name }}{{ end }}"',
      ),
    ],
    ['shell and log4j text', withValues('a: for var in a b; do cat $var.conf; done\nb: ${sys.logdir}/app.log')],
    [
      'file modes and amounts',
      withValues('defaultMode: 0644\nitems: [{ key: a, path: a, mode: 0755 }]\ncpu: 1.0\nratio: 0.50'),
    ],
    [
      'switches and references that sound like secrets',
      withValues('ALLOW_EMPTY_PASSWORD: "yes"\nexistingSecret: db\nrootPassword: "vault:db#password"'),
    ],
    [
      'a regex in the dialect of Go, and a default by its label',
      parameter('key: a, defaultValue: Big, labeledOptions: { Big: XL }, regex: "(?i)^xl$"'),
    ],
    [
      'a resource by its key',
      withValues('a: $myDb.out.host', { service: 'dependsOn: [My Db]', top: '  - { name: My Db, image: db }\n' }),
    ],
    ['built-in parameters', inService('operatorCRDConfiguration: { outputParameters: { a: $var._crd.status.phase } }')],
    [
      'compose variables as parameters, and its own extensions',
      compose(
        'environment: { SIZE: "1", OTHER: $var.SIZE }\n    x-mine: 1\n    deploy: { resources: { limits: { cpus: 500m } } }',
      ),
    ],
  ])('%s', async (_name, spec) => {
    expect(brief(await findingsOf(spec))).toEqual([]);
  });
});

test('a placeholder for a name or for whole lines is no error', async () => {
  const named = plan('', { service: 'dependsOn: [db-prod]', top: '  - name: db-${OMCTL_ENV}\n' });
  expect(brief(await findingsOf(named))).not.toContainEqual(expect.stringContaining('unknown-resource'));
  expect(brief(await findingsOf(withValues('a: 1\n${OMCTL_MORE}\nb: 1')))).toEqual(['warning yaml-syntax 11']);
});
