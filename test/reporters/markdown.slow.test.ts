import { describe, expect, test } from 'vitest';
import { toMarkdown } from '../../src/apps/library.ts';
import { ERROR, expectWellFormed } from '../support/huge.js';
import { diffOf } from '../support/library.ts';
import { CMARK } from '../support/page.js';
import { always, many, when, withLayers } from '../support/specs.js';

describe.skipIf(!CMARK)('a report over the size limit', () => {
  test('at every limit the headline is complete and the Markdown balanced', async () => {
    const spec = (side) =>
      withLayers(
        [
          always(ERROR),
          ...many(30, (index) =>
            when('customer', index, many(6, (key) => `k${key}: "\`\`\`${index}${side}"`).join(', ')),
          ),
        ],
        { parameters: ['key: customer, defaultValue: x'] },
      );
    const report = await diffOf(spec(0), spec(1));
    const full = toMarkdown(report);
    for (let limit = 600; limit < Buffer.byteLength(full); limit += 173) {
      const markdown = toMarkdown(report, { limit });
      expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(limit);
      expect(markdown.split('\n')[0]).toBe(full.split('\n')[0]);
      expect(markdown).toContain('Left out to fit');
      expectWellFormed(markdown);
    }
  });
});
