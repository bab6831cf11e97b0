import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { toMarkdown, validate } from '../dist/lib/index.js';
import { pickVersion } from '../src/load/charts/versions.ts';
import { local } from './support/charts.js';
import { folder, readFiles, writeFiles } from './support/files.js';
import { HELM, helm, mustHelm } from './support/helm.js';
import { always, brief, diffOf, findingsOf, on, when, withLayers, withValues } from './support/specs.js';

const metadata = (name, more = '') => `apiVersion: v2\nname: ${name}\nversion: 1.0.0\n${more}`;
const check = (spec, chart) =>
  findingsOf({ 'spec.yaml': local(spec), 'chart/Chart.yaml': metadata('app'), ...chart }, { charts: true });
const withSchema = (schema, values = '') => ({
  'chart/values.schema.json': JSON.stringify(schema),
  'chart/values.yaml': values,
});
const messages = (findings) =>
  findings.filter(({ severity }) => severity !== 'notice').map(({ line, message }) => `${line}: ${message}`);

describe("the chart's schema", () => {
  const count = { type: 'integer', minimum: 1 };

  test('a violation names its scopes and points at the line that set the value', async () => {
    const chart = withSchema({
      required: ['host'],
      additionalProperties: false,
      properties: { count, host: {}, ports: { items: count } },
    });
    const spec = withLayers([always('count: 0'), on('aws', 'count: 2, host: a, ports: [80, x]'), on('gcp', 'hots: a')]);
    const findings = await check(spec, chart);
    expect(messages(findings)).toEqual([
      "5: The chart's schema refuses the values in gcp and azure: `host` is required, but is not set.",
      "10: The chart's schema refuses the values in gcp and azure: `count` must be at least 1, but is `0`.",
      "11: The chart's schema refuses the values in aws: `ports[1]` must be an integer, but is a string.",
      "12: The chart's schema refuses the values in gcp: `hots` is not allowed. Did you mean `host`?",
    ]);
    expect(findings[0].when).toEqual([{ cloud: ['gcp', 'azure'] }]);
  });

  test('a value known only at deployment is never a violation, nor is what depends on it', async () => {
    const properties = {
      count,
      mode: { enum: ['a', 'b'] },
      map: { type: 'object', required: ['x'] },
      either: { oneOf: [{ properties: { p: count } }, { type: 'array' }] },
    };
    const chart = withSchema({
      properties,
      if: { properties: { mode: { const: 'a' } } },
      // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
      then: { required: ['forA'] },
      else: { required: ['forB'] },
    });
    expect(
      await check(
        withValues(
          'count: $sys.compute.node.cores\nmode: ${OMCTL_MODE}\nmap: $out.db.settings\neither: { p: $secret.P }',
        ),
        chart,
      ),
    ).toEqual([]);
    expect(messages(await check(withValues('count: $out.a.b\nmode: b'), chart))).toEqual([
      expect.stringContaining('`forB` is required'),
    ]);
  });

  test('a secret that breaks it is not quoted', async () => {
    const [finding] = (
      await check(withValues('apiKey: hunter'), withSchema({ properties: { apiKey: { minLength: 12 } } }))
    ).filter(({ rule }) => rule === 'chart-schema');
    expect(finding.message).toMatch(/must have a length of at least 12, but is a string\.$/);
  });

  test('a remote reference is not followed, and the rest is still checked', async () => {
    const chart = withSchema({ properties: { count, other: { $ref: 'http://127.0.0.1:9/schema.json#/a' } } });
    expect(brief(await check(withValues('count: 0\nother: { any: 1 }'), chart))).toEqual([
      'warning chart-unchecked 8',
      'error chart-schema 10',
    ]);
  });

  test('a pattern that backtracks is matched at once, and a schema that never ends is said to be unusable', async () => {
    expect(
      brief(
        await check(withValues(`a: ${'a'.repeat(5000)}!`), withSchema({ properties: { a: { pattern: '^(a+)+$' } } })),
      ),
    ).toEqual(['error chart-schema 10']);
    expect(brief(await check(withValues('a: 1'), withSchema({ $ref: '#' }, 'a: 0')))).toEqual([
      'warning chart-unchecked 8',
    ]);
  });

  test('with too many scopes to try, each layer still is, and the gap is said', async () => {
    const keys = Array.from({ length: 20 }, (_, index) => `t${index}`);
    const spec = withLayers(
      keys.map((key) => when(key, 'true', `count: ${key === 't18' ? 0 : 1}`)),
      { parameters: keys.map((key) => `key: ${key}, type: Boolean, defaultValue: "false"`) },
    );
    expect(await check(spec, withSchema({ properties: { count } }))).toMatchObject([
      { rule: 'chart-unchecked' },
      { line: 28, when: [{ 'var.t18': ['true'], 'var.t19': ['false'] }] },
    ]);
  });

  test.skipIf(!HELM).each(['http://json-schema.org/draft-07/schema#', undefined])(
    'verdicts agree with helm template on random values ($schema: %s)',
    async ($schema) => {
      const top = {
        $schema,
        required: ['count'],
        definitions: { name: { type: 'string', pattern: '^[a-z]+$' } },
        properties: {
          count,
          address: { format: 'ipv4' },
          name: { $ref: '#/definitions/name', maxLength: 2 },
          image: {
            type: 'object',
            additionalProperties: false,
            required: ['tag'],
            properties: { tag: { type: ['string', 'number'] }, policy: { enum: ['a', 'abc'] } },
          },
          ports: { type: 'array', items: { anyOf: [count, { $ref: '#/definitions/name' }] }, uniqueItems: true },
        },
      };
      const inner = {
        $schema,
        required: ['size'],
        properties: { size: count, extra: { type: 'string' }, global: { properties: { zone: { type: 'string' } } } },
      };
      const cwd = folder({
        'chart/Chart.yaml': metadata(
          'app',
          'dependencies:\n  - { name: store, version: 1.0.0, alias: db, condition: db.enabled, tags: [data] }\n',
        ),
        ...withSchema(top, 'count: 1\nimage: { tag: v1, policy: a }\ndb: { extra: parent }\n'),
        'chart/charts/store/Chart.yaml': metadata('store'),
        'chart/charts/store/values.yaml': 'size: 1\n',
        'chart/charts/store/values.schema.json': JSON.stringify(inner),
      });
      const any = fc.constantFrom(null, 0, 2, 1.5, 'a', 'abc', true, {}, [1]);
      const some = (fields) => fc.record(fields, { requiredKeys: [] });
      const choices = {
        count: any,
        name: any,
        address: fc.constantFrom('10.0.0.1', 'nope'),
        ports: fc.array(any, { maxLength: 2 }),
        image: fc.oneof(any, some({ tag: any, policy: any })),
        db: some({ enabled: fc.boolean(), size: any, extra: any }),
        tags: some({ data: fc.boolean() }),
        global: some({ zone: any }),
      };
      const cases = fc.oneof(
        ...Object.entries(choices).map(([key, value]) => fc.record({ [key]: value })),
        fc.record({ db: choices.db, tags: choices.tags }),
      );
      const verdicts = new Set();
      for (const values of fc.sample(cases, {
        seed: Number(process.env.SEED ?? ($schema ? 7 : 20)),
        numRuns: Number(process.env.RUNS ?? 50),
      })) {
        writeFiles(cwd, {
          'values.json': JSON.stringify(values),
          'spec.yaml': local(withValues(JSON.stringify(values))),
        });
        const [theirs, ours] = await Promise.all([
          helm(cwd, 'template', 'chart', '-f', 'values.json'),
          validate({ cwd, charts: true }),
        ]);
        expect
          .soft(
            ours.findings.some(({ rule }) => rule === 'chart-schema'),
            `${JSON.stringify(values)} ${theirs.stderr}`,
          )
          .toBe(theirs.status !== 0);
        verdicts.add(theirs.status);
      }
      expect(verdicts.size).toBe(2);
    },
  );
});

describe.skipIf(!HELM)('corners of the schema, judged as Helm does', () => {
  const text = { type: 'string' };
  const sub = (files) => ({
    'chart/Chart.yaml': metadata('app', 'dependencies: [{ name: sub, version: 1.0.0 }]'),
    'chart/charts/sub/Chart.yaml': metadata('sub'),
    ...Object.fromEntries(
      Object.entries(files).map(([path, content]) => [path.replace('chart/', 'chart/charts/sub/'), content]),
    ),
  });
  const mapOrNull = { properties: { a: { anyOf: [{ type: 'null' }, { type: 'object', properties: { b: text } }] } } };

  test.each([
    ["a subchart's null default", sub(withSchema({ properties: { a: text } }, 'a:\nb: 1')), 'sub: { b: 2 }', []],
    [
      "a subchart's own tags",
      sub({
        'chart/Chart.yaml': metadata('sub', 'dependencies: [{ name: leaf, version: 1.0.0, tags: [t] }]'),
        'chart/values.yaml': 'tags: { t: false }',
        'chart/charts/leaf/Chart.yaml': metadata('leaf'),
        'chart/charts/leaf/values.schema.json': '{ "required": ["a"] }',
      }),
      'sub: {}',
      [],
    ],
    [
      'a type beside a reference in draft 7',
      withSchema({
        $schema: 'http://json-schema.org/draft-07/schema#',
        properties: { a: { ...text, $ref: '#/definitions/any' } },
        definitions: { any: {} },
      }),
      'a: 1',
      [],
    ],
    ['defaults in two documents', withSchema({ required: ['a', 'b'] }, '---\na: 1\n---\nb: 1\n---\n'), 'a: 2', []],
    ['an ignored schema', { ...withSchema({ required: ['b'] }), 'chart/.helmignore': '*.json\n' }, 'a: 1', []],
    ['the one alternative for a map', withSchema(mapOrNull), 'a: { b: 1, c: $sys.id }', ['10: `a.b` must be a string']],
    [
      'a violation beside alternatives',
      withSchema({ allOf: [{ properties: { a: text } }, { anyOf: [{ required: ['b'] }, { required: ['c'] }] }] }),
      'a: 1',
      ['5: the top level must fit one of the forms that it allows', '10: `a` must be a string'],
    ],
    [
      "a subchart's global",
      sub(withSchema({ properties: { global: { properties: { a: text } } } })),
      'global: { a: 1 }',
      ['10: `global.a` must be a string'],
    ],
  ])('%s', async (_name, chart, values, expected) => {
    const findings = (await check(withValues(values), chart)).filter(({ rule }) => rule === 'chart-schema');
    expect(messages(findings).map((message) => message.replace(/The chart's.*?: |, but is.*/g, ''))).toEqual(expected);
    const cwd = folder({ 'chart/Chart.yaml': metadata('app'), ...chart, 'v.yaml': values });
    expect((await helm(cwd, 'template', 'chart', '-f', 'v.yaml')).status).toBe(expected.length > 0 ? 1 : 0);
  });
});

describe('against the base', () => {
  const side = (spec, chart) => ({ 'spec.yaml': local(spec), 'chart/Chart.yaml': metadata('app'), ...chart });
  const bump = (spec, before, after) => diffOf(side(spec, before), side(spec, after), { charts: true });
  const chartOf = (values, template) => ({ 'chart/values.yaml': values, 'chart/templates/a.yaml': template });

  test('a violation that is mended in some scopes is not new, and one that spreads is', async () => {
    const chart = withSchema({ required: ['a'] });
    const [wide, narrow] = [[on('aws', 'a: 1')], [on('aws', 'a: 1'), on('gcp', 'a: 1')]].map((layers) =>
      side(withLayers(layers), chart),
    );
    const isNew = async (base, head) =>
      (await diffOf(base, head, { charts: true })).findings.find(({ rule }) => rule === 'chart-schema').new;
    expect([await isNew(wide, narrow), await isNew(narrow, wide)]).toEqual([false, true]);
  });

  test.each([
    [
      'db: { user: me }',
      chartOf('db: { user: a }', '{{ .Values.db.user }}'),
      chartOf('primary: { db: { user: a } }', '{{ $all := .Values }}{{ .Values.primary.db.user }}'),
      1,
    ],
    [
      'db: { user: me }',
      chartOf('db: { user: a }', '{{ with .Values.db }}{{ .user }}{{ end }}'),
      chartOf('db: { login: a }', '{{ with .Values.db }}{{ .login }}{{ end }}'),
      1,
    ],
    [
      'db: { user: me }',
      chartOf('db: { user: a }', '{{ toYaml .Values.db }}'),
      chartOf('db: {}', '{{ toYaml .Values.db }}'),
      0,
    ],
  ])('a dropped key is told from a dropped default (%#)', async (values, before, after, count) => {
    const { findings } = await bump(withValues(values), before, after);
    expect(findings.map(({ rule }) => rule)).toEqual(Array(count).fill('dropped-chart-value'));
  });

  test('a new appVersion shows, and so do the defaults of a subchart that a customer can switch on', async () => {
    const version = (number) => ({
      'chart/Chart.yaml': metadata(
        'app',
        `appVersion: ${number}.10\ndependencies: [{ name: sub, condition: sub.enabled }]`,
      ),
      'chart/charts/sub/Chart.yaml': metadata('sub'),
      'chart/charts/sub/values.yaml': `tag: ${number}\nlogin: { name: DB_PASSWORD, value: word${number} }`,
    });
    const spec = withValues('sub: { enabled: $var.db }', {
      parameters: ['key: db, type: Boolean, defaultValue: "false"'],
    });
    const report = await bump(spec, version(1), version(2));
    expect(toMarkdown(report)).toContain('`appVersion`: `1.10` → `2.10`');
    expect(report.resources).toMatchObject([
      {
        chart: [{ field: 'appVersion', before: '1.10', after: '2.10' }],
        chartDefaults: [
          { path: ['sub', 'tag'], after: 2 },
          { before: '(masked)', after: '(masked)' },
        ],
      },
    ]);
  });
});

test.each([
  ['!=1.2.0', '1.1.0'],
  ['=> 1.0.0, != 1.2.x', '1.1.0'],
  ['=<1.0.0 || 3.x', '1.0.0'],
  ['>1.2.0', undefined],
])('the constraint %s picks %s', (constraint, version) => {
  expect(pickVersion(constraint, ['1.0.0', '1.2.0', '1.1.0'])).toBe(version);
});

describe.skipIf(!HELM)('keys that a chart from helm create does not know', () => {
  let chart;
  let defaults;
  beforeAll(async () => {
    const cwd = folder();
    await mustHelm(cwd, 'create', 'chart');
    [chart, defaults] = [readFiles(cwd), readFileSync(join(cwd, 'chart/values.yaml'), 'utf8')];
  });

  test('its own defaults raise nothing, nor do keys under its free-form maps or only in its templates', async () => {
    expect(await check(withValues(defaults), chart)).toEqual([]);
    const free =
      'podAnnotations: { a.b/c: x }\nresources: { limits: { cpu: 1 } }\nlivenessProbe: { periodSeconds: 5 }\nglobal: {}\nautoscaling: { targetMemoryUtilizationPercentage: 80 }';
    expect(await check(withValues(free), chart)).toEqual([]);
  });

  test('a slip, a misplaced key and a stranger are each one warning', async () => {
    expect(
      messages(await check(withValues('image: { tga: v1 }\npullPolicy: Always\nmetrics: { a: 1, b: 2 }'), chart)),
    ).toEqual([
      '10: The chart `chart` does not know `image.tga`, so it has no effect. Did you mean `image.tag`?',
      '11: The chart `chart` does not know `pullPolicy`, so it has no effect. Did you mean `image.pullPolicy`?',
      '12: The chart `chart` does not know `metrics`, so it has no effect.',
    ]);
  });
});

describe('keys that a chart reads in other ways', () => {
  const unknownIn = async (values, chart) =>
    (await check(withValues(values), chart))
      .filter(({ rule }) => rule === 'unknown-chart-value')
      .map(({ message }) => /know `(.*?)`/.exec(message)[1]);
  const template = (text) => ({ 'chart/values.yaml': 'image: { tag: v1 }\n', 'chart/templates/a.yaml': text });

  test.each([
    ['{{ index .Values "my-key" "inner" }}', 'my-key: { inner: 1, outer: 2 }', ['my-key.outer']],
    ['{{ with $.Values.image }}{{ .digest }}{{ end }}', 'image: { digest: x }', []],
    ['{{ if .Values.image }}{{ end }}', 'image: { digest: x }', ['image.digest']],
    ['{{ (.Values.extra).deep }}', 'extra: { deep: 1 }', []],
    ['{{ toYaml .Values }}', 'anything: 1\nimage: { tags: 1 }', []],
    ['{{ range $k, $v := .Values }}{{ end }}', 'images: 1', []],
    ['{{ $all := .Values }}{{ $all.images }}', 'images: 1\nanything: 1\nimage: { tags: 1 }', ['image.tags']],
    ['{{ tpl .Values.note . }}', 'note: "{{ .Values.mine }}"\nmine: 1', []],
    ['{{ $all := .Values }}{{ toJson $all.image }}', 'image: { tag2: 1, myTag: 1 }', []],
    ['{{ if .Values.tls }}on{{ end }}', 'tls: { enabled: true }', []],
    ['{{ tpl .Values.note . }}', 'note: "{{ index .Values \\"my-own\\" }}"\nmy-own: 1', []],
    ['', 'shared: &shared { tag: v2 }\nimage: *shared', []],
  ])('%s', async (text, values, unknown) => {
    expect(await unknownIn(values, template(text))).toEqual(unknown);
  });

  test("a subchart reads through its parent's templates and through tpl, and its parent through .Subcharts", async () => {
    const chart = {
      'chart/values.yaml': 'sub: { host: "{{ .Values.zone }}" }',
      'chart/templates/_a.tpl': '{{ define "app.name" }}{{ .Values.label }}{{ end }}',
      'chart/templates/a.yaml': '{{ .Subcharts.sub.Values.extra }}',
      'chart/charts/sub/Chart.yaml': metadata('sub'),
      'chart/charts/sub/templates/a.yaml': '{{ template "app.name" . }}{{ tpl .Values.host . }}',
    };
    const values = 'sub: { label: a, extra: a, zone: a, host: "{{ .Values.domain }}", domain: a, other: a }';
    expect(await unknownIn(values, chart)).toEqual(['sub.other']);
  });

  test('subcharts, aliases, conditions, tags, libraries and global', async () => {
    const chart = {
      'chart/Chart.yaml': metadata(
        'app',
        'dependencies:\n  - { name: store, alias: db, condition: db.enabled, tags: [data] }\n  - { name: common }\n',
      ),
      'chart/charts/store/Chart.yaml': metadata('store'),
      'chart/charts/store/values.yaml': 'size: 1\n',
      'chart/charts/store/templates/a.yaml': '{{ .Values.global.zone }}',
      'chart/charts/common/Chart.yaml': metadata('common', 'type: library\n'),
      'chart/charts/common/templates/_a.tpl': '{{ define "common.name" }}{{ .Values.nameOverride }}{{ end }}',
    };
    const values =
      'db: { enabled: true, size: 2, sise: 3 }\nstore: { size: 2 }\ntags: { data: true }\nglobal: { zone: a, zones: b }\nnameOverride: x';
    expect(await unknownIn(values, chart)).toEqual(['db.sise', 'store', 'global.zones']);
  });
});
