import { describe, expect, test } from 'vitest';
import { createMemoryTree } from '../../../src/source/tree.ts';
import { expandIncludes } from '../../../src/spec/model/includes.ts';
import { toPlace } from '../../../src/yaml/places.ts';
import { findingsOf, valuesOf } from '../../support/library.ts';
import { brief, withValues } from '../../support/specs.js';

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
    const tree = createMemoryTree({ ...parts, spec: text });
    return expandIncludes(tree.read('spec'), tree);
  };

  test.each([
    ['inline', 'k: {{ $file:word }}', 'k: blue'],
    ['without spaces, followed by text', 'k: "{{$file:./word}}ish"', 'k: "blueish"'],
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
    ['with a space before its path', 'k: {{ $file: word }}', 'k: {{ $file: word }}'],
    ['with a space in its path', 'k: {{ $file:a word }}', 'k: {{ $file:a word }}'],
    ['empty', 'k:\n  {{ $file:nothing }}', 'k:\n  '],
    ['with a document marker', 'k:\n  {{ $file:marked }}', 'k:\n  ---\n  x: 1\n'],
    ['with CRLF', 'k:\n  {{ $file:windows }}', 'k:\n  x: 1\r\n  \r\n  y: 2\r\n'],
    ['with expressions', 'k: "{{ $file:later }}"', 'k: "{{ $var.p }}/${OMCTL_Q}"'],
    ['a folder', 'k: {{ $file:deep }}', undefined],
    ['before a comment', 'k:\n  {{ $file:map }} # why', 'k:\n  x: 1\n  y:\n    z: 2\n # why'],
    ['by a path with `..`', 'k: {{ $file:deep/../word }}', 'k: blue'],
  ])('%s', (_name, text, expected) => {
    const { source, problems } = expand(text);
    expect(source?.text).toBe(expected);
    expect(problems.some(({ rule }) => rule === 'broken-include')).toBe(expected === undefined);
  });

  test('each character keeps its file, line and column', () => {
    const { source } = expand('k:\n    {{ $file:deep/first }}\nl: "{{ $file:word }}" # tail');
    const where = (text) => Object.values(toPlace({ source, start: source.text.indexOf(text) })).join(':');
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

  test('a cycle is one error', async () => {
    expect(
      brief(await findingsOf({ 'spec.yaml': withValues('{{ $file:a }}'), a: '{{ $file:b }}', b: '\n{{ $file:a }}' })),
    ).toEqual(['error broken-include 2']);
  });
});
