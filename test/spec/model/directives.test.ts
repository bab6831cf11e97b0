import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { directiveOn } from '../../../src/spec/model/directives.ts';

describe('any input gives a result or a finding', () => {
  const options = { seed: 3, numRuns: 20_000 };

  test('includes are found exactly where a plain regular expression finds them', () => {
    const lines = fc.string({
      unit: fc.constantFrom('{{', '{', '}}', '}', ' ', '\t', '\r', '$file:', '{{$file:', 'a'),
      maxLength: 10,
    });
    const property = fc.property(lines, (line) => {
      const [all, , path] = /^([^\r]*)\{\{[ \t]*\$file:([^ \t\r}]+)[ \t]*\}\}/.exec(line) ?? [];
      const found = directiveOn(line, 0, line.length);
      expect([found?.path, found?.end]).toEqual([path, all?.length]);
    });
    fc.assert(property, options);
  });
});
