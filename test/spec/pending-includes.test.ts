import { describe, expect, test } from 'vitest';
import { diffOf, findingsOf } from '../support/library.ts';
import { compose, plan, withValues } from '../support/specs.js';

const INCLUDE = '{{ $file:env/${OMCTL_ENV}.yaml }}';
const verdicts = async (files) =>
  (await findingsOf(files)).map(({ severity, rule, line }) => `${severity} ${rule} ${line}`);

describe('an include whose path is filled in later', () => {
  test.each([
    ['a whole map', `a:\n  ${INCLUDE}`, 11],
    ['a value', `a: 1\nb: ${INCLUDE}`, 11],
    ['some keys among others', `a: 1\n${INCLUDE}`, 11],
    ['lines of a text', `a: |\n  ${INCLUDE}`, 11],
  ])('leaves the rest checked where it is %s', async (_name, values, line) => {
    expect(await verdicts(withValues(`${values}\nz: $var.nope`))).toEqual([
      `notice suspicious-include ${line}`,
      'error unknown-parameter 12',
    ]);
  });

  test('may hold what the spec seems to lack', async () => {
    const spec = plan('disableReconciliation: 3').replace('chartVersion: 1.0.0', () => INCLUDE);
    expect(await verdicts(spec)).toEqual(['notice suspicious-include 6', 'error wrong-type 9']);
  });

  test('does not hide a broken spec that its path could name', async () => {
    const files = { 'a.yaml': withValues('{{ $file:${OMCTL_ENV}.yaml }}'), 'b.yaml': withValues('a: *nope') };
    expect(await findingsOf(files, { paths: ['b.yaml'] })).toMatchObject([{ file: 'b.yaml', rule: 'yaml-syntax' }]);
  });

  describe('gets no tick', () => {
    const spec = withValues(`a: 1\n${INCLUDE}`);
    const gaps = async (head) =>
      (await diffOf({ 'spec.yaml': spec, 'env/prod.yaml': 'b: 1' }, { 'spec.yaml': spec, ...head })).findings
        .filter(({ rule }) => rule === 'not-compared')
        .map(({ message }) => message);

    test('when a file that it may name changes or goes', async () => {
      expect(await gaps({ 'env/prod.yaml': 'b: 2' })).toEqual([expect.stringContaining('`env/prod.yaml`')]);
      expect(await gaps({})).toEqual([expect.stringContaining('`env/prod.yaml`')]);
      expect(await gaps({ 'env/prod.yaml': 'b: 1' })).toEqual([]);
    });

    test('when it is removed', async () => {
      const head = { 'spec.yaml': withValues('a: 1'), 'env/prod.yaml': 'b: 1' };
      expect(await gaps(head)).toEqual([expect.stringContaining('comes or goes')]);
    });
  });
});

describe('a missing file', () => {
  const files = (more) => ({
    'deploy/compose.yaml': compose('env_file: app.env'),
    'deploy/spec.yaml': withValues('a: 1\n{{ $file:out/values.yaml }}'),
    ...more,
  });

  test('is a notice if git ignores it', async () => {
    expect(await verdicts(files({ '.gitignore': '*.env\r\nout/\r\n' }))).toEqual([
      'notice missing-file 5',
      'notice suspicious-include 11',
    ]);
  });

  test('is a fault if a deeper rule takes it back in', async () => {
    expect(await verdicts(files({ '.gitignore': '/out\ndeploy/*.env\n', 'deploy/.gitignore': '!app.env\n' }))).toEqual([
      'warning missing-file 5',
      'error broken-include 11',
    ]);
  });
});
