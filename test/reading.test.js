import { describe, expect, test } from 'vitest';
import { validate } from '../dist/lib/index.js';
import { memoryTree } from '../src/source/tree.ts';
import { expandIncludes } from '../src/spec/includes.ts';
import { placeOf } from '../src/yaml/places.ts';
import { resolvePlain } from '../src/yaml/scalars.ts';
import { folder } from './support/files.js';
import { brief, diffOf, findingsOf, plan, resourceOf, valuesOf, withValues } from './support/specs.js';

describe('includes', () => {
  const parts = {
    word: 'blue',
    line: 'blue\n',
    map: 'x: 1\ny:\n  z: 2\n',
    script: 'start\n\n \nend\n',
    'deep/first': 'top:\n  {{ $file:second }}\n',
    'deep/second': 'low: 1',
    nothing: '',
    marked: '---\nx: 1\n',
    windows: 'x: 1\r\n\r\ny: 2\r\n',
    later: '{{ $var.p }}/${OMCTL_Q}',
  };
  const expand = (text) => {
    const tree = memoryTree({ ...parts, spec: text });
    return expandIncludes(tree.read('spec'), tree);
  };

  test.each([
    ['inline', 'k: {{ $file:word }}', 'k: blue'],
    ['without blanks, and with a tail', 'k: "{{$file:./word}}ish"', 'k: "blueish"'],
    ['with its final newline', 'k: "{{ $file:line }}"', 'k: "blue\n"'],
    ['on a line of its own', 'k:\n  {{ $file:map }}\nl: 0', 'k:\n  x: 1\n  y:\n    z: 2\n\nl: 0'],
    ['after a key', 'k:\n  l: {{ $file:map }}', 'k:\n  l: x: 1\n  y:\n    z: 2\n'],
    ['after a dash', 'k:\n  - {{ $file:map }}', 'k:\n  - x: 1\n  y:\n    z: 2\n'],
    ['with empty and blank lines', 'k: |\n  {{ $file:script }}', 'k: |\n  start\n\n   \n  end\n'],
    ['as a splice', 'k:\n  x-embed-$: {{ $file:map }}', 'k:\n  x: 1\n  y:\n    z: 2\n'],
    ['as a numbered splice', 'x-embed-$7: {{ $file:map }}', 'x: 1\ny:\n  z: 2\n'],
    ['where the splice key is not first', 'k:\n  - x-embed-$: {{ $file:word }}', 'k:\n  - x-embed-$: blue'],
    ['nested, from its own folder', 'k:\n  {{ $file:deep/first }}', 'k:\n  top:\n    low: 1\n'],
    ['in a comment', '# {{ $file:map }}', '# x: 1\ny:\n  z: 2\n'],
    ['missing, in a comment', '# {{ $file:absent }}', undefined],
    ['twice on a line', 'k: {{ $file:word }}+{{ $file:word }}', 'k: {{ $file:word }}+blue'],
    ['with a blank before its path', 'k: {{ $file: word }}', 'k: {{ $file: word }}'],
    ['with a blank in its path', 'k: {{ $file:a word }}', 'k: {{ $file:a word }}'],
    ['empty', 'k:\n  {{ $file:nothing }}', 'k:\n  '],
    ['with a document marker', 'k:\n  {{ $file:marked }}', 'k:\n  ---\n  x: 1\n'],
    ['with CRLF', 'k:\n  {{ $file:windows }}', 'k:\n  x: 1\r\n  \r\n  y: 2\r\n'],
    ['with expressions', 'k: "{{ $file:later }}"', 'k: "{{ $var.p }}/${OMCTL_Q}"'],
    ['a folder', 'k: {{ $file:deep }}', undefined],
    ['before a comment', 'k:\n  {{ $file:map }} # why', 'k:\n  x: 1\n  y:\n    z: 2\n # why'],
    ['by a roundabout path', 'k: {{ $file:deep/../word }}', 'k: blue'],
  ])('%s', (_name, text, expected) => {
    const { source, problems } = expand(text);
    expect(source?.text).toBe(expected);
    expect(problems.some(({ rule }) => rule === 'broken-include')).toBe(expected === undefined);
  });

  test('each character keeps its file, line and column', () => {
    const { source } = expand('k:\n    {{ $file:deep/first }}\nl: "{{ $file:word }}" # tail');
    const where = (text) => Object.values(placeOf({ source, start: source.text.indexOf(text) })).join(':');
    expect(['top', 'low', 'l: ', 'blue', '# tail'].map(where)).toEqual([
      'deep/first:1:1',
      'deep/second:1:1',
      'spec:3:1',
      'word:1:1',
      'spec:3:23',
    ]);
  });

  test('a final newline inside quotes becomes a space, as on the platform, with a warning', async () => {
    const files = { 'spec.yaml': withValues('tag: "{{ $file:line }}"'), line: 'blue\n' };
    expect(await valuesOf(files)).toEqual({ tag: 'blue ' });
    expect(brief(await findingsOf(files))).toEqual(['warning suspicious-include 10']);
  });

  test('a cycle is one error, and a path with a placeholder only a warning', async () => {
    expect(
      brief(await findingsOf({ 'spec.yaml': withValues('{{ $file:a }}'), a: '{{ $file:b }}', b: '\n{{ $file:a }}' })),
    ).toEqual(['error broken-include 2']);
    expect(brief(await findingsOf(withValues('{{ $file:${OMCTL_ENV}.yaml }}')))).toEqual([
      'warning suspicious-include 10',
    ]);
  });
});

describe("the platform's YAML", () => {
  test.each([
    ...['yes', 'ON', 'y', 'True'].map((text) => [text, true]),
    ...['No', 'off', 'N'].map((text) => [text, false]),
    ...['~', 'null', 'NULL', ''].map((text) => [text, null]),
    ...['yEs', 'tRUE', '1.2.3', '2024-01-15', '1:30', '22:22', '190:20:30.15', '1e999', '-', '.'].map((text) => [
      text,
      text,
    ]),
    ...Object.entries({
      '0755': 493,
      '0o755': 493,
      '089': 89,
      '0x1F': 31,
      '0b101': 5,
      '1_000': 1000,
      '1e3': 1000,
      '1.10': 1.1,
      '.5': 0.5,
      '-0': 0,
    }),
    ['012345670123', 1402433619],
    ['1234e56', 1.234e59],
    ['12345678901234567890', 12345678901234567890n],
  ])('reads %s as %s', (text, value) => {
    expect(resolvePlain(text, 'v2')).toBe(value);
  });

  test('in a compose spec, yes is text and a repeated key is refused', async () => {
    const spec = 'services:\n  web:\n    image: yes\n    image: on\n    x-omnistrate-mode-internal: false\n';
    expect(brief(await findingsOf(spec))).toEqual(['error duplicate-key 4']);
  });

  test('keys are resolved too, and the last of two wins whole', async () => {
    expect(await valuesOf(withValues('on: 1\n1.10: 2\na: { p: 1 }\na: { q: 2 }'))).toEqual({
      true: 1,
      1.1: 2,
      a: { q: 2 },
    });
  });

  test('every form of merge key merges, and a late one wins', async () => {
    const values =
      'a: &a { p: 1, q: 1 }\nb: &b { q: 2, r: 2 }\none: { <<: *a, q: 3 }\nlist: { <<: [*a, *b] }\ntwo: { <<: *a, <<: *b }\nlate: { q: 3, <<: *a }';
    expect(await valuesOf(withValues(values))).toMatchObject({
      one: { p: 1, q: 3 },
      list: { p: 1, q: 1, r: 2 },
      two: { p: 1, q: 2, r: 2 },
      late: { q: 1 },
    });
    expect(brief(await findingsOf(withValues(values)))).toEqual(['warning yaml-trap 15']);
  });

  test('an anchor may be used 200 times, and a finding in it points at its line, once', async () => {
    const spec = withValues(
      `first: &a { p: $var.nope }\n${Array.from({ length: 200 }, (_, index) => `k${index}: *a`).join('\n')}`,
    );
    expect(Object.keys(await valuesOf(spec))).toHaveLength(201);
    expect(await findingsOf(spec)).toMatchObject([{ rule: 'unknown-parameter', line: 10, column: 24 }]);
  });

  test('what go-yaml accepts is no error', async () => {
    const spec = `${withValues('a: [\n1,\n2]\nb: "x"# note\nc: [${OMCTL_A}]\nd: !!str 1\ne: !custom 2').trimEnd()}\n        f: "one\ntwo"\n`;
    expect(await findingsOf(spec)).toEqual([]);
    expect(await valuesOf(spec)).toEqual({ a: [1, 2], b: 'x', c: ['${OMCTL_A}'], d: '1', e: '2', f: 'one two' });
  });

  test('field names match in any case, and the keys of values keep theirs', async () => {
    const spec = withValues('Key: $var.size', { parameters: ['Key: size, TYPE: Float64, defaultvalue: "2"'] })
      .replace('chartValues', 'ChartValues')
      .replace('services', 'Services');
    expect(await findingsOf(spec)).toEqual([]);
    expect(await valuesOf(spec)).toEqual({ Key: 2 });
  });

  test('keys such as __proto__ are ordinary', async () => {
    const spec = (value) => withValues(`__proto__: { constructor: ${value} }\ntoString: [{ __proto__: 1 }]`);
    expect(JSON.stringify(await valuesOf(spec(1)))).toBe(
      '{"__proto__":{"constructor":1},"toString":[{"__proto__":1}]}',
    );
    expect((await resourceOf(spec(1), spec(2))).groups[0].changes).toMatchObject([
      { path: ['__proto__', 'constructor'], before: 1, after: 2 },
    ]);
  });

  test.each([
    ['a tab', 'a:\n\tb: 1', 11, 'indented with a tab'],
    ['a non-breaking space', 'a:\n  b: 1\n\u00a0 c: 1\n  d: 1', 12, 'non-breaking'],
    ['a non-breaking space after a colon', 'a:\u00a01\nb: 1', 10, 'colon is followed by a non-breaking'],
    ['a code fence', '```yaml\na: 1\n```', 10, 'Markdown code fence'],
    ['an open quote', 'a: "x\nb: 1', 10, 'never closed'],
    ['a line indented too far', 'a: 1\n  b: 2', 11, 'line up'],
    ['an unknown alias', 'a: *nope', 10, 'no anchor'],
    ['an alias inside its anchor', 'a: &a [*a]', 10, 'its own anchor'],
    ['a control character', 'a: "x\u001b"', 10, 'U+001B'],
  ])('%s is one error that names its cause', async (_name, values, line, words) => {
    expect(await findingsOf(withValues(values))).toMatchObject([
      { rule: 'yaml-syntax', line, message: expect.stringContaining(words) },
    ]);
  });
});

describe('files as people save them', () => {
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

  test('an included file with a mark or in UTF-16 is read, with a warning that the platform would not', async () => {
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

  test('lines that end in CR alone are named where they break an include', async () => {
    const spec = withValues('{{ $file:part }}');
    const named = { rule: 'file-encoding', line: 10, message: expect.stringContaining('CR alone') };
    expect(await findingsOf({ 'spec.yaml': spec.replaceAll('\n', '\r'), part: 'a: 1' })).toMatchObject([named]);
    expect(await findingsOf({ 'spec.yaml': spec, part: 'a: 1\rb: 2\r' })).toContainEqual(
      expect.objectContaining(named),
    );
    expect(await findingsOf({ 'spec.yaml': spec, part: 'a: 1\r\nb: 2\r\n' })).toEqual([]);
  });

  test('a legacy code page is named, with its line, and the other files are still reported', async () => {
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

describe('finding specs', () => {
  test('by content, leaving other formats and the parts of a spec alone', async () => {
    const cwd = folder({
      'plan.yml': withValues('a: 1'),
      'whole.yaml': 'name: Whole\nx-embed-$: {{ $file:part.yaml }}\n',
      'part.yaml': withValues('a: 1').replace('name: Test\n', ''),
      'compose.yaml': 'services:\n  web:\n    image: nginx\n    x-omnistrate-mode-internal: true\n',
      'broken.yaml': 'services:\n  - apiParameters: [\n',
      'docker-compose.yaml': 'services:\n  operator:\n    image: nginx\n',
      'kong.yaml': '_format_version: "3.0"\nservices:\n  - name: api\n    url: http://api\n',
      '.travis.yml': 'services: [docker]\n',
      'junk.yaml': 'a: [\n',
      'chart/Chart.yaml': 'name: c\n',
      'chart/templates/spec.yaml': 'helmChartConfiguration: {{- toYaml . }}\n',
      '.github/workflows/ci.yml': 'x-omnistrate-a: [\n',
    });
    expect((await validate({ cwd })).specs).toEqual(['broken.yaml', 'compose.yaml', 'plan.yml', 'whole.yaml']);
    expect(brief((await validate({ cwd, paths: ['junk.yaml', 'kong.yaml'] })).findings)).toContain(
      'error yaml-syntax 1',
    );
  });

  test('a spec of the base that stops parsing is an error, whatever is left of it', async () => {
    const report = await diffOf(withValues('a: 1'), 'a: [\n');
    expect(brief(report.findings)).toEqual(['error yaml-syntax 1']);
    expect(report.resources).toMatchObject([{ name: 'App', status: 'unknown', groups: [] }]);
  });
});
