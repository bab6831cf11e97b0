// Reads the `# scopediff-ignore` comments of a file.

import type { TextFile } from '../../source/tree.js';
import type { Spec } from '../../spec/model/model.js';
import { memoize, uniqueBy } from '../../util/collections.js';
import type { Place } from '../../yaml/places.js';
import { lineStarts, lineText } from '../../yaml/places.js';
import type { RuleCatalog } from '../rule.js';

/** One rule named in a `# scopediff-ignore` comment, at the comment's place. */
export interface Suppression extends Place {
  rule: string;
  /** Its own line, or the next with content if it stands alone. A block scalar that starts there is covered whole. */
  lines: { first: number; last: number };
  /** All that it says after its first word. */
  words: string;
  targetText: string;
}

const COMMENT = /(?:^|[ \t])(#[ \t]?scopediff-ignore)(?::|[ \t]|$)(.*)/;

export function suppressionsOf(specs: Spec[], catalog: RuleCatalog): Suppression[] {
  return uniqueBy(
    specs.flatMap(({ files }) => files),
    ({ path }) => path,
  ).flatMap(createReader(catalog));
}

const createReader = memoize((catalog: RuleCatalog) => memoize((file: TextFile) => suppressionsIn(file, catalog)));

function suppressionsIn(file: TextFile, catalog: RuleCatalog): Suppression[] {
  if (!file.text.includes('scopediff-ignore')) return [];
  const found: Suppression[] = [];
  let [first, targetText] = [0, ''];
  let lines: Suppression['lines'] | undefined;
  for (let line = lineStarts(file).length; line >= 1; line--) {
    const text = lineText(file, line);
    const match = COMMENT.exec(text);
    const content = (match ? text.slice(0, match.index) : text).trim();
    if (content !== '' && !content.startsWith('#')) [first, targetText, lines] = [line, content, undefined];
    if (!match) continue;
    const column = text.indexOf(match[1] as string, match.index) + 1;
    lines ??= { first, last: /(^| )[|>][-+\d]{0,2}$/.test(targetText.slice(-5)) ? endOfBlock(file, first) : first };
    for (const rule of rulesNamedIn(match[2] as string, catalog).reverse())
      found.push({
        rule,
        file: file.path,
        line,
        column,
        lines,
        targetText,
        words: (match[2] as string).trim(),
      });
  }
  return found.reverse();
}

/** The last of the lines after a key that are blank, or indented further than it is. */
function endOfBlock(file: TextFile, line: number): number {
  const depth = /^ *(- +(?![|>]))?/.exec(lineText(file, line))?.[0].length ?? 0;
  const isInside = (indent: number): boolean => indent < 0 || indent > depth;
  let last = line;
  while (last < lineStarts(file).length && isInside(lineText(file, last + 1).search(/\S/))) last++;
  return last;
}

/** The first word, and each further one that follows a comma or is a rule. What comes after is the reason. */
function rulesNamedIn(text: string, { isRuleId }: RuleCatalog): string[] {
  const words = text.slice(0, 1000).trim().split(/\s+/);
  const end = words.findIndex(
    (word, index) => index > 0 && !words[index - 1]?.endsWith(',') && !isRuleId(word.replace(/[,:]$/, '')),
  );
  const rules = words
    .slice(0, end < 0 ? undefined : end)
    .flatMap((word) => word.split(/[,:]/))
    .filter(Boolean);
  return rules.length > 0 ? rules : [''];
}
