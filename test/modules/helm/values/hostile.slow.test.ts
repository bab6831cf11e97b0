import { describe, expect, test } from 'vitest';
import { check } from '../../../support/chart-checks.ts';
import { withValues } from '../../../support/specs.js';

const rulesOf = async (values, text) =>
  (await check(withValues(values), { 'chart/templates/a.yaml': text })).map(({ rule }) => rule);

describe('hostile templates', () => {
  const doubling = Array.from({ length: 60 }, (_, at) => {
    const call = `{{ include "t${at + 1}" (dict "a" .a) }}`;
    return `{{ define "t${at}" }}${call}${call}{{ end }}`;
  });
  test.each([
    ['calls that double', `${doubling.join('')}{{ include "t0" (dict "a" .Values.image) }}`],
    ['loops in loops', `${'{{ range list 1 2 3 4 5 6 7 8 9 }}'.repeat(30)}${'{{ end }}'.repeat(30)}`],
    ['deep blocks', '{{ if 1 }}'.repeat(20_000)],
    ['deep brackets', `{{ ${'('.repeat(20_000)} }}`],
    ['a long pipeline', `{{ 1 ${'| quote '.repeat(20_000)}}}`],
  ])('%s end at the budget', async (_, text) => {
    expect(await rulesOf('stranger: 1\nimage: null', `{{ .Values.image.tag }}${text}`)).toEqual(['chart-unchecked']);
  });

  test.each([
    '{{ define "a" }}{{ include "a" (dict "b" .b) }}{{ end }}{{ include "a" (dict "b" 1) }}',
    '{{ $a := dict }}{{ $_ := set $a "a" $a }}{{ toYaml (merge $a $a) }}',
    '{{ end }}{{ else }}{{ ) | }}{{ range }}{{ template }}{{ "open',
  ])('a cycle or broken syntax does not stop the check: %s', async (text) => {
    expect(await rulesOf('stranger: 1', text)).toEqual(['unknown-chart-value']);
  });

  test('loops over the given values end at the budget, and what was found before holds', async () => {
    const loops = `${'{{ range $.Values.items }}'.repeat(30)}${'{{ end }}'.repeat(30)}`;
    const rules = await rulesOf('items: [1, 2, 3, 4]\nimage: null', `{{ .Values.image.tag }}${loops}`);
    expect(rules).toEqual(['refused-chart-value']);
  });
});
