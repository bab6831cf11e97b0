import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain, review, toHtml, toJson, toMarkdown, toSarif, toText } from '../dist/lib/index.js';
import { openPull } from './support/hub.js';
import { CMARK, outsideCode, renderMarkdown } from './support/page.js';
import { runJob } from './support/runner.js';
import { always, resourceOf, sides, valuesOf, when, withLayers, withValues } from './support/specs.js';

const json = JSON.stringify;
const outputsOf = (report) => [toText, toJson, toMarkdown, toSarif, toHtml].map((write) => write(report));

async function everyOutput(base, head) {
  const cwd = sides(base, head);
  const report = await review({ cwd, base: './base', head: './head', offline: true, withValues: true });
  return {
    report,
    outputs: [...outputsOf(report), toJson(await explain('head/spec.yaml', 'top', { cwd, offline: true }))],
  };
}

/** Each gives the values, and the parameters, that hold a secret. */
const HIDING_PLACES = [
  (s) => [{ password: s }],
  (s) => [{ DB_PASSWORD_READONLY: s, other: [s] }],
  (s) => [{ auth: { accessToken: s }, OPENAI_KEY: s }],
  (s) => [{ secrets: { mine: s } }],
  (s) => [{ env: [{ name: 'API_TOKEN', value: s }] }],
  (s) => [{ env: [`REDIS_PASSWORD=${s}`], args: ['--requirepass', s, `--token=${s}`] }],
  (s) => [{ url: `postgres://app:${s}@db:5432/app`, git: `https://${s}${s}@example.com/a.git` }],
  (s) => [{ note: `ghp_${s}${s}`, pem: `-----BEGIN RSA PRIVATE KEY-----\n${s}\n-----END RSA PRIVATE KEY-----` }],
  (s) => [
    {
      config: `[db]\nhost = db\npassword = ${s}\nport = 1\n`,
      extra: `- name: DB_PASSWORD\n  value: ${s}\n- name: B\n  value: b\n`,
    },
  ],
  (s) => [
    { run: `mysql -u root -p${s}`, xml: `<password>${s}</password>`, password: `{{ .Values.pw | default "${s}" }}` },
  ],
  (s) => [
    { a: '$var.pw', b: 'x{{ $var.pw }}' },
    `key: pw, type: Password, defaultValue: ${s}, regex: "^a$", options: [b]`,
  ],
  (s) => [{ a: '$var.apiKey', b: '$func.base64encode($var.apiKey)' }, `key: apiKey, type: Int, defaultValue: ${s}`],
];
const secrets = fc.stringMatching(/^[A-Z]{2}[a-z]{4}\d{3}[A-Za-z]{3}$/);

describe('secrets', () => {
  test('one planted anywhere is in no output, whether it is added, changed, removed or in a file that does not parse', async () => {
    const specOf = (place, secret, wrap) => {
      const [values, parameter] = secret ? place(secret) : [{}];
      return withLayers([always(`top: ${json(wrap(values))}`)], { parameters: parameter ? [parameter] : [] });
    };
    const wraps = fc.constantFrom(
      (values) => values,
      (values) => ({ deep: { er: values } }),
      (values) => [{ name: 'a', ...values }],
    );
    const sidesOf = fc.tuple(fc.option(secrets), fc.option(secrets), fc.constantFrom('', '', '', '" "', '\\q'));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...HIDING_PLACES),
        wraps,
        sidesOf,
        async (place, wrap, [before, after, damage]) => {
          const head = specOf(place, after, wrap).replace(after ?? '\0', after + damage);
          const text = (await everyOutput(specOf(place, before, wrap), head)).outputs.join('\n');
          for (const secret of [before, after].filter(Boolean)) {
            expect(text).not.toContain(secret);
            expect(text).not.toContain(btoa(secret));
          }
        },
      ),
      { seed: 22, numRuns: 250 },
    );
  });

  test('nor in anything that the Action writes', async () => {
    const spec = (secret) =>
      withLayers(
        HIDING_PLACES.slice(0, 10).map((place, index) =>
          always(`k${index}: ${json(place(secret)[0])}, tag${index}: $var.siz`),
        ),
        { parameters: ['key: size, defaultValue: a'] },
      );
    const hub = await openPull(spec('XYnewer123abc'), { base: spec('XYolder123abc').replaceAll('$var.siz', '1') });
    const job = await runJob(hub, { inputs: { 'check-run': true } });
    expect(hub.reviewComments.length).toBeGreaterThan(9);
    expect(json([job, hub.comments, hub.reviewComments, hub.checkRuns])).not.toMatch(/newer123|older123/);
  });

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

  test("a Password's new default is a change that says no more", async () => {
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

describe('text from a spec stays text', () => {
  const MARKUP = [
    '`',
    '```',
    '\n````\n',
    '~~~',
    '|',
    '\\',
    '\n',
    '\r',
    '</details>',
    '<img src=x>',
    '</script>',
    '@octocat',
    '#12',
    '[a](http://evil.example)',
    '**',
    '<!-- scopediff report id= -->',
    '\n::error::x',
    '::stop-commands::x',
    '##[error]',
    '\x1b[2J',
    '\u009b',
    '\u202e',
    'a',
  ];
  const hostile = fc.array(fc.constantFrom(...MARKUP), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  const specOf = ([name, layer, key, text, tested], version) => {
    const layers = [
      json({
        name: layer,
        [key]: 1,
        scope: { '{{ $sys.id }}': tested },
        values: { [key]: text + version, list: [{ name: text, [key]: version }], long: `${text}\n${version}\n${text}` },
      }).slice(1, -1),
    ];
    const files = { [`${key.replace(/[/\\]/g, '')}.yaml`]: withValues(`a: $var.nope${version}`) };
    return {
      ...files,
      'spec.yaml': withLayers([always(`${json(key)}: ${version}`), ...layers])
        .replace('name: App', () => `name: ${json(name)}`)
        .replace('1.0.0', () => json(text + version)),
    };
  };
  const FIVE = fc.tuple(hostile, hostile, hostile, hostile, hostile);

  test.skipIf(!CMARK)('in Markdown, on a terminal, in a log and in HTML', async () => {
    await fc.assert(
      fc.asyncProperty(FIVE, async (texts) => {
        const { outputs } = await everyOutput(specOf(texts, 1), specOf(texts, 2));
        const [text, , markdown, , page] = outputs;
        for (const output of outputs) expect(output).not.toMatch(/[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]/);
        expect(text).not.toMatch(/^\s*::|##\[/m);
        expect(markdown).not.toContain('<!-- scopediff');
        const html = renderMarkdown(`${markdown}\nThe end`);
        expect(outsideCode(html)).not.toMatch(/@octocat|#12|evil\.example|<img|script/);
        expect(html.match(/<details>/g)?.length).toBe(html.match(/<\/details>/g)?.length);
        expect(html).toMatch(/<p>The end<\/p>\n$/);
        expect(page.match(/<\/script|<img/g)).toHaveLength(2);
      }),
      { seed: 11, numRuns: 120 },
    );
  });

  test('and starts no workflow command', async () => {
    const texts = Array(5).fill('\n::warning::forged ##[group]forged\n::stop-commands::forged');
    const job = await runJob(await openPull(specOf(texts, 2), { base: specOf(texts, 1) }));
    expect(job.stdout).toContain('forged');
    expect(job.stdout).not.toContain('##[');
    expect(
      job.commands.filter(({ name, properties }) => name !== 'add-mask' && !properties.startsWith('title=scopediff')),
    ).toEqual([]);
  });
});
