import { describe, expect, test } from 'vitest';
import { json } from '../../support/hostile.js';
import { resourceOf, valuesOf } from '../../support/library.ts';
import { everyOutput } from '../../support/outputs.ts';
import { always, when, withLayers, withValues } from '../../support/specs.js';

describe('secrets', () => {
  test('a masked change keeps its path and kind, and render alone shows the value', async () => {
    const [base, head] = [
      withValues('password: one\ntoken: gone\nb: $secret.A'),
      withValues('password: two\napiKey: new\nb: $secret.B'),
    ];
    expect(
      (await resourceOf(base, head)).groups[0].changes.map(({ kind, path, before, after, masked }) => [
        kind,
        path[0],
        before,
        after,
        masked,
      ]),
    ).toEqual([
      ['removed', 'token', '(masked)', undefined, true],
      ['changed', 'password', '(masked)', '(masked)', true],
      ['added', 'apiKey', undefined, '(masked)', true],
      ['changed', 'b', '{{ $secret.A }}', '{{ $secret.B }}', undefined],
    ]);
    expect(await valuesOf(head)).toMatchObject({ password: 'two' });
  });

  test.each([
    (word) => [always(`top: { db: { name: DB_PASSWORD, value: ${word} } }`)],
    (word) => [always('top: { db: { name: DB_PASSWORD } }'), always(`top: { db: { value: ${word} } }`)],
    (word) => [always(`top: { pasword: ${word} }`)],
  ])('a pair outside a list, a pair over two layers and a misspelt key are masked (%#)', async (layers) => {
    const { report, outputs } = await everyOutput(withLayers(layers('hunter')), withLayers(layers('gather')));
    expect(report.resources[0].groups[0].changes).toMatchObject([{ masked: true }]);
    expect(outputs.join()).not.toMatch(/hunter|gather/);
  });

  test('the default of a tested parameter that feeds a password is masked as a scope too', async () => {
    const spec = (word) =>
      withLayers([always('top: { password: $var.login }'), when('login', '', 'auth: false')], {
        parameters: [`key: login, type: String, defaultValue: ${word}`],
      });
    expect((await everyOutput(spec('hunter1Xq9'), spec('hunter2Xq9'))).outputs.join()).not.toContain('hunter');
  });

  test("a Password's new default is reported without its value", async () => {
    const spec = (secret) =>
      withValues('a: $var.pw', { parameters: [`key: pw, type: Password, defaultValue: ${secret}`] });
    expect((await resourceOf(spec('one'), spec('two'))).groups[0].changes).toMatchObject([
      { kind: 'changed', before: '(masked)', after: '(masked)', masked: true },
    ]);
  });

  test('the mask setting adds paths', async () => {
    const head = { 'spec.yaml': withValues('licence: { owner: b }'), '.scopediff.yaml': 'mask: licence' };
    expect((await resourceOf(withValues('licence: { owner: a }'), head)).groups[0].changes).toMatchObject([
      { masked: true },
    ]);
  });

  test.each([
    'existingSecret: db-auth',
    'secretName: tls-1',
    'passwordSecret: db-credentials',
    'auth: { existingSecretPasswordKey: pw, secretKeys: { adminPasswordKey: admin } }',
    'env: [{ name: DB_PASSWORD, valueFrom: { secretKeyRef: { name: db, key: password } } }, { name: ENABLE_AUTH, value: "true" }]',
    'imagePullSecrets: [{ name: regcred }]',
    'image: ghcr.io/acme/auth:1.2.3',
    'sealed-secrets: { image: { tag: v0.24.0 }, replicas: 2 }',
    'topologyKey: kubernetes.io/hostname',
    'tokenTTL: 3600',
    'url: "postgres://app:{{ $secret.PW }}@db:5432/app"',
  ])('%s stays readable', async (values) => {
    expect(json(await resourceOf({}, withValues(values)))).not.toContain('masked');
  });
});
