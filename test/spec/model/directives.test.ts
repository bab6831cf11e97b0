import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findDirective } from '../../../src/spec/model/directives.ts';

describe('include directives', () => {
  const options = { seed: 3, numRuns: 20_000 };

  test('includes are found exactly where a plain regular expression finds them', () => {
    const lines = fc.string({
      unit: fc.constantFrom('{{', '{', '}}', '}', ' ', '\t', '\r', '$file:', '{{$file:', 'a'),
      maxLength: 10,
    });
    const property = fc.property(lines, (line) => {
      const [all, , path] = /^([^\r]*)\{\{[ \t]*\$file:([^ \t\r}]+)[ \t]*\}\}/.exec(line) ?? [];
      const found = findDirective(line, 0, line.length);
      expect([found?.path, found?.end]).toEqual([path, all?.length]);
    });
    fc.assert(property, options);
  });
});
