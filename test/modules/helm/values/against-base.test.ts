import { describe, expect, test } from 'vitest';
import { toMarkdown } from '../../../../src/apps/library.ts';
import { metadata, withSchema } from '../../../support/chart-checks.ts';
import { local } from '../../../support/charts.js';
import { diffOf } from '../../../support/library.ts';
import { on, withLayers, withValues } from '../../../support/specs.js';

describe('against the base', () => {
  const side = (spec, chart) => ({ 'spec.yaml': local(spec), 'chart/Chart.yaml': metadata('app'), ...chart });
  const bump = (spec, before, after) => diffOf(side(spec, before), side(spec, after), { charts: true });
  const chartOf = (values, template) => ({ 'chart/values.yaml': values, 'chart/templates/a.yaml': template });

  test('a violation that is fixed in some scopes is not new, and one that spreads is', async () => {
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
    ['zone: a', chartOf('zone: b', '{{ .Values.zone }}'), chartOf('', '{{/* .Values.zone is gone */}}'), 1],
    [
      'db: { user: me }',
      chartOf('db: { user: a }', '{{ .Values.db.user }}'),
      chartOf('db: { login: { user: a } }', '{{ toYaml .Values.db }}{{ .Values.admin.user }}'),
      1,
    ],
    [
      'db: { user: me }',
      chartOf('db: { user: a }', '{{ .Values.db.user }}'),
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
