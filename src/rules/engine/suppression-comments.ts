// Reads the `# scopediff-ignore` comments of a file.

import type { TextFile } from '../../source/tree.js';
import type { Spec } from '../../spec/model/model.js';
import { memoize, uniqueBy } from '../../util/collections.js';
import { getLineStarts, getLineText, type Place } from '../../yaml/places.js';
import type { RuleCatalog } from '../rule.js';

/** One rule named in a `# scopediff-ignore` comment, at the comment's place. */
export interface Suppression extends Place {
  rule: string;
  /** The comment's line, or the next with content if it stands alone. A block scalar that starts there is covered whole. */
  lines: { first: number; last: number };
  /** The text after `scopediff-ignore`: the rule ids and the reason. */
  body: string;
  /** The content of the first line that the comment covers. */
  targetText: string;
}

const COMMENT = /(?:^|[ \t])(#[ \t]?scopediff-ignore)(?::|[ \t]|$)(.*)/;

export function findSuppressions(specs: Spec[], catalog: RuleCatalog): Suppression[] {
  return uniqueBy(
    specs.flatMap(({ files }) => files),
    ({ path }) => path,
  ).flatMap(getCachedParser(catalog));
}

const getCachedParser = memoize((catalog: RuleCatalog) =>
  memoize((file: TextFile) => parseSuppressions(file, catalog)),
);

function parseSuppressions(file: TextFile, catalog: RuleCatalog): Suppression[] {
  if (!file.text.includes('scopediff-ignore')) return [];
  const found: Suppression[] = [];
  let [first, targetText] = [0, ''];
  let lines: Suppression['lines'] | undefined;
  for (let line = getLineStarts(file).length; line >= 1; line--) {
    const text = getLineText(file, line);
    const match = COMMENT.exec(text);
    const content = (match ? text.slice(0, match.index) : text).trim();
    if (content !== '' && !content.startsWith('#')) [first, targetText, lines] = [line, content, undefined];
    if (!match) continue;
    const column = text.indexOf(match[1] as string, match.index) + 1;
    lines ??= { first, last: /(^| )[|>][-+\d]{0,2}$/.test(targetText.slice(-5)) ? findBlockEnd(file, first) : first };
    for (const rule of parseRuleIds(match[2] as string, catalog).reverse())
      found.push({
        rule,
        file: file.path,
        line,
        column,
        lines,
        targetText,
        body: (match[2] as string).trim(),
      });
  }
  return found.reverse();
}

/** Finds the end of a block scalar: the last following line that is blank or indented further than the key. */
function findBlockEnd(file: TextFile, line: number): number {
  const depth = /^ *(- +(?![|>]))?/.exec(getLineText(file, line))?.[0].length ?? 0;
  const isInside = (indent: number): boolean => indent < 0 || indent > depth;
  let last = line;
  while (last < getLineStarts(file).length && isInside(getLineText(file, last + 1).search(/\S/))) last++;
  return last;
}

/** Takes the first word, and each further one that follows a comma or is a rule id. The rest is the reason. */
function parseRuleIds(text: string, { isRuleId }: RuleCatalog): string[] {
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
