import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reporter as markdownReporter } from '../../src/reporters/markdown/index.ts';
import { hostileSpec } from '../support/hostile.js';
import { everyOutput } from '../support/outputs.ts';
import { CMARK, outsideCode, renderMarkdown } from '../support/page.js';

describe('text from a spec stays text', () => {
  const MARKUP = [
    '`',
    '```',
    '\n````\n',
    '~~~',
    '|',
    '\\',
    '\n',
    '\r',
    '</details>',
    '<img src=x>',
    '</script>',
    '@octocat',
    '#12',
    '[a](http://evil.example)',
    '**',
    '<!-- scopediff report id= -->',
    '\n::error::x',
    '::stop-commands::x',
    '##[error]',
    '\x1b[2J',
    '\u009b',
    '\u202e',
    'a',
  ];
  const hostile = fc.array(fc.constantFrom(...MARKUP), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  const FIVE = fc.tuple(hostile, hostile, hostile, hostile, hostile);

  test.skipIf(!CMARK)('in Markdown, on a terminal, in a log and in HTML', async () => {
    await fc.assert(
      fc.asyncProperty(FIVE, async (texts) => {
        const { report, outputs } = await everyOutput(hostileSpec(texts, 1), hostileSpec(texts, 2));
        const [text, , markdown, , page] = outputs;
        const printed = markdownReporter.format(report, {});
        for (const output of outputs) expect(output).not.toMatch(/[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]/);
        for (const output of [text, printed, page]) expect(output).not.toMatch(/^\s*::|##\[/m);
        expect(markdown).not.toContain('<!-- scopediff');
        const html = renderMarkdown(`${markdown}\nThe end`);
        expect(outsideCode(html)).not.toMatch(/@octocat|#12|evil\.example|<img|script/);
        expect(html.match(/<details>/g)?.length).toBe(html.match(/<\/details>/g)?.length);
        expect(html).toMatch(/<p>The end<\/p>\n$/);
        expect(page.match(/<\/script|<img/g)).toHaveLength(2);
      }),
      { seed: 11, numRuns: 120 },
    );
  });
});
