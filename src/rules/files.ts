import { invalidSettings } from './invalid-settings.js';
import { notASpec } from './not-a-spec.js';
import { notCompared } from './not-compared.js';
import { type Rule, readingRule } from './rule.js';
import { unmatchedSetting } from './unmatched-setting.js';
import { unusedSuppression } from './unused-suppression.js';

export const fileRules: Rule[] = [
  readingRule({
    id: 'yaml-syntax',
    severity: 'error',
    summary: 'The file is not valid YAML once its includes are in place.',
    reason: 'The build stops. Nothing else in the file can be checked, and it gets no diff.',
    example: { in: 'values', diff: '-note: ready: yes\n+note: "ready: yes"' },
  }),
  readingRule({
    id: 'unquoted-expression',
    severity: 'error',
    summary: 'A value starts with `{{` and has no quotes.',
    reason: 'YAML reads the braces as a map inside a map, which the platform refuses.',
    example: { in: 'values', diff: '-id: {{ $sys.id }}\n+id: "{{ $sys.id }}"' },
  }),
  readingRule({
    id: 'broken-include',
    severity: 'error',
    summary: 'A `$file` include is missing, circular, mangled by a formatter, or outside the repository.',
    reason: 'The build stops. The platform would follow a path out of the repository, but scopediff never does.',
    example: {
      in: 'values',
      files: { 'tag.txt': 'v2' },
      diff: '-tag: {{ $file:tags.txt }}\n+tag: {{ $file:tag.txt }}',
    },
  }),
  readingRule({
    id: 'suspicious-include',
    severity: 'warning',
    summary: 'A `$file` include does not do what it seems to, or exists only at build time.',
    reason: 'Includes are replaced as text before YAML is read: in comments too, once a line, and without trimming.',
    example: {
      in: 'values',
      files: { 'tag.txt': 'v2' },
      diff: '-tag: "{{ $file: tag.txt }}"\n+tag: "{{ $file:tag.txt }}"',
    },
  }),
  readingRule({
    id: 'file-encoding',
    severity: 'error',
    summary: 'A file is in an encoding that cannot be read, or that the platform reads differently.',
    reason:
      'A legacy code page cannot be told from its bytes. A byte-order mark or UTF-16 is only a warning, and only where it matters.',
    example: {
      in: 'values',
      files: { 'windows-1252.txt': Buffer.from('Zürich', 'latin1'), 'utf-8.txt': 'Zürich' },
      diff: '-city: {{ $file:windows-1252.txt }}\n+city: {{ $file:utf-8.txt }}',
    },
  }),
  readingRule({
    id: 'unreadable-file',
    severity: 'error',
    summary: 'A file cannot be opened, or is a link that leaves the repository.',
    reason: 'What was not read cannot be vouched for. It is a warning when the file is not known to be a spec.',
    example: {
      paths: ['../spec.yaml'],
      in: 'values',
      diff: ' replicas: 1',
      shown: 'A spec that is a link to a file outside the repository.',
    },
  }),
  readingRule({
    id: 'limit-exceeded',
    severity: 'error',
    summary: 'A file or a comparison is past one of the limits.',
    reason: 'The limits are far above real use, and keep a hostile file from hanging the check.',
    example: {
      in: 'values',
      diff: `-deep: ${'['.repeat(200)}${']'.repeat(200)}\n+deep: []`,
      shown: 'A list nested 200 levels deep.',
    },
  }),
  notASpec,
  invalidSettings,
  unmatchedSetting,
  notCompared,
  unusedSuppression,
];
