import { describe, expect, test } from 'vitest';
import { diffOf, findingsOf, valuesOf } from '../support/library.ts';
import { brief, plan, withValues } from '../support/specs.js';

describe('file encodings and line endings', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const FORMS = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16LE': utf16,
    'UTF-16BE': (text) => utf16(text).swap16(),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'a closing marker': (text) => `${text}...\n`,
    'a last, empty document': (text) => `${text}---\n`,
    'tabs after values': (text) => text.replace(/(: \S+)$/gm, '$1\t').replace('|\t', '|'),
    'no final newline': (text) => text.trimEnd(),
  };
  const values = 'script: |\n  one\n  two\ngrüße: 日本語\n😀: $var.nope\n';
  const layer =
    'layeredChartValues:\n  - valuesFile: { path: my values/größe.yml, gitConfiguration: { repositoryUrl: "git@github.com:acme/app.git", reference: refs/heads/main } }';

  test.each(Object.entries(FORMS))(
    '%s changes nothing in a spec, a values file or the settings',
    async (_name, save) => {
      const clean = {
        'a b/spéc.yml': withValues(values),
        'spec.yaml': plan(layer),
        'my values/größe.yml': values,
        '.scopediff.yaml': 'rules:\n  unknown-parameter: warning\n',
      };
      const saved = Object.fromEntries(Object.entries(clean).map(([name, text]) => [name, save(text)]));
      expect(await findingsOf(saved)).toMatchObject([
        { file: 'a b/spéc.yml', line: 14, column: 13, severity: 'warning' },
        { file: 'my values/größe.yml', line: 5, column: 5, severity: 'warning' },
      ]);
      expect((await diffOf(clean, saved)).resources.map(({ status }) => status)).toEqual(['unchanged', 'unchanged']);
    },
  );

  test('an included file with a byte-order mark or in UTF-16 is read, with a warning that the platform would not', async () => {
    for (const part of ['\ufeffa: 1\n', utf16('a: 1\n')]) {
      const files = { 'spec.yaml': withValues('{{ $file:part }}'), part };
      expect(await valuesOf(files)).toEqual({ a: 1 });
      expect(brief(await findingsOf(files))).toEqual(['warning file-encoding 10']);
    }
  });

  test('a pair that a non-breaking space turns into valid text is a warning', async () => {
    expect(brief(await findingsOf(withValues('image:\n  tag:\u00a0v1')))).toEqual(['warning yaml-trap 11']);
    expect(await findingsOf(withValues('title: "Prix:\u00a010"'))).toEqual([]);
  });

  test('lines that end in CR alone are reported where they break an include', async () => {
    const spec = withValues('{{ $file:part }}');
    const named = { rule: 'file-encoding', line: 10, message: expect.stringContaining('CR alone') };
    expect(await findingsOf({ 'spec.yaml': spec.replaceAll('\n', '\r'), part: 'a: 1' })).toMatchObject([named]);
    expect(await findingsOf({ 'spec.yaml': spec, part: 'a: 1\rb: 2\r' })).toContainEqual(
      expect.objectContaining(named),
    );
    expect(await findingsOf({ 'spec.yaml': spec, part: 'a: 1\r\nb: 2\r\n' })).toEqual([]);
  });

  test('a legacy code page is reported, with its line, and the other files are still reported', async () => {
    const findings = await findingsOf({
      'a.yaml': Buffer.from(withValues('city: Zürich'), 'latin1'),
      'b.yaml': withValues('a: $var.nope'),
    });
    expect(findings).toMatchObject([
      { rule: 'file-encoding', line: 10, message: expect.stringContaining('Windows-1252') },
      { file: 'b.yaml' },
    ]);
  });
});
