// Reads the `# scopediff-ignore` comments of a file.

import { isPolicyRule } from '../../modules/policy/policy.js';
import type { TextFile } from '../../source/tree.js';
import type { Spec } from '../../spec/model/model.js';
import { memoize, uniqueBy } from '../../util/collections.js';
import type { Place } from '../../yaml/places.js';
import { lineStarts, lineText } from '../../yaml/places.js';
import { RULES_BY_ID } from '../index.js';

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

export function suppressionsOf(specs: Spec[]): Suppression[] {
  return uniqueBy(
    specs.flatMap(({ files }) => files),
    ({ path }) => path,
  ).flatMap(suppressionsIn);
}

const suppressionsIn = memoize((file: TextFile): Suppression[] => {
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
    for (const rule of rulesNamedIn(match[2] as string).reverse())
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
});

/** The last of the lines after a key that are blank, or indented further than it is. */
function endOfBlock(file: TextFile, line: number): number {
  const depth = /^ *(- +(?![|>]))?/.exec(lineText(file, line))?.[0].length ?? 0;
  const isInside = (indent: number): boolean => indent < 0 || indent > depth;
  let last = line;
  while (last < lineStarts(file).length && isInside(lineText(file, last + 1).search(/\S/))) last++;
  return last;
}

/** The first word, and each further one that follows a comma or is a rule. What comes after is the reason. */
function rulesNamedIn(text: string): string[] {
  const words = text.slice(0, 1000).trim().split(/\s+/);
  const end = words.findIndex(
    (word, index) => index > 0 && !words[index - 1]?.endsWith(',') && !mayBeRule(word.replace(/[,:]$/, '')),
  );
  const rules = words
    .slice(0, end < 0 ? undefined : end)
    .flatMap((word) => word.split(/[,:]/))
    .filter(Boolean);
  return rules.length > 0 ? rules : [''];
}

export function mayBeRule(word: string): boolean {
  return RULES_BY_ID.has(word) || isPolicyRule(word);
}
