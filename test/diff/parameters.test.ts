import { describe, expect, test } from 'vitest';
import { changes, resourceOf } from '../support/library.ts';
import { always, changesOf, plan, when, withLayers, withValues } from '../support/specs.js';

describe('parameters', () => {
  const sized = (values, size) =>
    withValues(values, { parameters: [`key: size, type: Float64, defaultValue: "${size}"`] });

  test('a new default is a change at every path that it feeds, and its line is named', async () => {
    const values = 'a: $var.size\nb: ["{{ $var.size }}Gi"]\nc: $func.mult($var.size, 2)';
    const resource = await resourceOf(sized(values, 3), sized(values, 4));
    expect(changesOf(resource).map((change) => change.slice(2))).toEqual([
      ['a', 3, 4],
      ['b', ['3Gi'], ['4Gi']],
      ['c', '{{ $func.mult(3, 2) }}', '{{ $func.mult(4, 2) }}'],
    ]);
    expect(resource.groups[0].changes[0].parameter).toMatchObject({ key: 'size', line: 14 });
  });

  test('the same value from other inputs is rewired', async () => {
    expect((await resourceOf(sized('a: $var.size', 3), sized('a: 3', 3))).groups[0].changes).toMatchObject([
      { kind: 'rewired', before: 3, after: 3, formula: { before: '{{ $var.size }}', after: 3 } },
    ]);
  });

  test('a new default of a tested parameter moves deployments, and the report says so', async () => {
    const spec = (tier) =>
      withLayers([always('a: 1'), when('tier', 'pro', 'a: 2')], {
        parameters: [`key: tier, options: [free, pro], defaultValue: ${tier}`],
      });
    expect(await resourceOf(spec('free'), spec('pro'))).toMatchObject({
      status: 'changed',
      groups: [],
      movedDefaults: [{ dimension: 'var.tier', before: 'free', after: 'pro' }],
    });
  });

  test('a new type of a tested parameter shows its values', async () => {
    const spec = (type) =>
      withLayers([when('ha', 'true', 'a: $var.ha')], { parameters: [`key: ha, type: ${type}, defaultValue: "true"`] });
    expect(await changes(spec('String'), spec('Boolean'))).toEqual([
      [[{ 'var.ha': ['true'] }], 'changed', 'a', 'true', true],
    ]);
  });

  test('a change in a default document points into it, and customers are said to override', async () => {
    const spec = (value) =>
      plan('layeredChartValues:\n  - values: $var.more', {
        service: `apiParameters:\n  - key: more\n    type: json\n    defaultValue: |\n      a: 1\n      b: ${value}`,
      });
    expect(await resourceOf(spec(1), spec(2))).toMatchObject({
      customerOverrides: ['more'],
      groups: [{ changes: [{ path: ['b'], origin: { line: 16, column: 14 } }] }],
    });
  });
});
