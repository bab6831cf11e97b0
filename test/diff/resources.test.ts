import { describe, expect, test } from 'vitest';
import { changes, diffOf, EVERYWHERE, resourceOf } from '../support/library.ts';
import { withValues } from '../support/specs.js';

describe('resources', () => {
  test('a chart change alone is a change without groups', async () => {
    const base = withValues('a: 1');
    expect(await resourceOf(base, base.replace('1.0.0', '1.1.0'))).toMatchObject({
      status: 'changed',
      groups: [],
      chart: [{ field: 'chartVersion', before: '1.0.0', after: '1.1.0' }],
    });
  });

  test('a renamed service in a renamed file is compared with its earlier self', async () => {
    const report = await diffOf(
      withValues('a: 1\nb: 1'),
      { 'new.yaml': withValues('a: 2\nb: 1').replace('name: App', 'name: Web') },
      { paths: ['new.yaml'] },
    );
    expect(report.resources).toMatchObject([
      {
        name: 'Web',
        renamedFrom: { file: 'spec.yaml', name: 'App' },
        groups: [{ changes: [{ before: 1, after: 2 }] }],
      },
    ]);
  });

  test('an added or removed one has all its values as such', async () => {
    expect(await changes({}, withValues('a: { b: 1 }'))).toEqual([[EVERYWHERE, 'added', 'a.b', undefined, 1]]);
    expect(await resourceOf(withValues('a: 1'), {})).toMatchObject({
      status: 'removed',
      groups: [{ changes: [{ kind: 'removed', before: 1 }] }],
    });
  });

  test('a base that does not parse is not "everything added"', async () => {
    expect(await resourceOf(`${withValues('a: 1')}stray\n`, withValues('a: 1'))).toMatchObject({
      status: 'unknown',
      groups: [],
    });
  });
});
