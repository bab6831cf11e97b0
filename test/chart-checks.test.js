import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { validate } from '../dist/lib/index.js';
import { local } from './support/charts.js';
import { folder, readFiles, writeFiles } from './support/files.js';
import { HELM, helm, mustHelm } from './support/helm.js';
import { always, brief, findingsOf, on, when, withLayers, withValues } from './support/specs.js';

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
    ['', 'shared: &shared { tag: v2 }\nimage: *shared', []],
  ])('%s', async (text, values, unknown) => {
    expect(await unknownIn(values, template(text))).toEqual(unknown);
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
