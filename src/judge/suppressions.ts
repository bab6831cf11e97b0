import { groupBy, memoize, uniqueBy } from '../collections.js';
import { RULES_BY_ID } from '../rules/index.js';
import type { RuleProblem } from '../rules/rule.js';
import type { TextFile } from '../source/tree.js';
import type { Spec } from '../spec/model.js';
import { code, didYouMean, nearest } from '../words.js';
import { lineStarts, lineText, type Place } from '../yaml/places.js';

/** One rule named in a `# scopediff-ignore` comment, at the comment's place. */
export interface Suppression extends Place {
  rule: string;
  /** The line that it silences: its own, or the next one with content if it stands alone. */
  target: number;
  targetText: string;
  /** How many lines of a block scalar follow the target. A comment inside one would be part of the value. */
  blockLines: number;
}

const COMMENT = /(?:^|[ \t])(#[ \t]?scopediff-ignore)(?::|[ \t]|$)(.*)/;

function suppressionsOf(specs: Spec[]): Suppression[] {
  return uniqueBy(
    specs.flatMap(({ files }) => files),
    ({ path }) => path,
  ).flatMap(suppressionsIn);
}

/** Drops the problems that a comment silences, and adds one for each comment that silences nothing. */
export function applySuppressions(
  problems: RuleProblem[],
  specs: Spec[],
  mayBeIdle: (rule: string) => boolean,
): RuleProblem[] {
  const all = suppressionsOf(specs);
  if (all.length === 0) return problems;
  const byTarget = groupBy(all, ({ rule, file, target }) => `${rule}\n${file}\n${target}`);
  const onBlocks = groupBy(
    all.filter(({ blockLines }) => blockLines > 0),
    ({ rule, file }) => `${rule}\n${file}`,
  );
  const used = new Set<Suppression>();
  const kept = problems.filter(({ rule, at }) => {
    const around = onBlocks
      .get(`${rule}\n${at.file}`)
      ?.filter(({ target, blockLines }) => at.line > target && at.line <= target + blockLines);
    const matching = [...(byTarget.get(`${rule}\n${at.file}\n${at.line}`) ?? []), ...(around ?? [])];
    for (const suppression of matching) used.add(suppression);
    return matching.length === 0;
  });
  // In a spec that does not parse, most rules never ran.
  const unchecked = new Set(specs.filter(({ root }) => !root).flatMap(({ files }) => files.map(({ path }) => path)));
  const unused = all.filter((one) => !used.has(one) && !unchecked.has(one.file) && !mayBeIdle(one.rule));
  return [
    ...kept,
    ...unused.map(({ rule, file, line, column }) => ({
      rule: 'unused-suppression',
      message: whyUnused(rule),
      at: { file, line, column },
    })),
  ];
}

function whyUnused(rule: string): string {
  if (rule === '') return 'This comment names no rule. Write `# scopediff-ignore RULE`.';
  if (RULES_BY_ID.has(rule)) return `Nothing on this line breaks ${code(rule)}. Remove the comment.`;
  return `${code(rule)} is not a rule.${didYouMean(nearest(rule, RULES_BY_ID.keys())) || ' `scopediff rules` lists them.'}`;
}

const suppressionsIn = memoize((file: TextFile): Suppression[] => {
  if (!file.text.includes('scopediff-ignore')) return [];
  const found: Suppression[] = [];
  let next = { target: 0, targetText: '' };
  let blockLines: number | undefined;
  for (let line = lineStarts(file).length; line >= 1; line--) {
    const text = lineText(file, line);
    const match = COMMENT.exec(text);
    const content = (match ? text.slice(0, match.index) : text).trim();
    if (content !== '' && !content.startsWith('#'))
      [next, blockLines] = [{ target: line, targetText: content }, undefined];
    if (!match) continue;
    const column = text.indexOf(match[1] as string, match.index) + 1;
    blockLines ??= /(^| )[|>][-+\d]{0,2}$/.test(next.targetText.slice(-5)) ? linesBelow(file, next.target) : 0;
    for (const rule of rulesNamedIn(match[2] as string).reverse())
      found.push({ rule, file: file.path, line, column, blockLines, ...next });
  }
  return found.reverse();
});

/** How many of the lines that follow a key are blank, or indented further than it is. */
function linesBelow(file: TextFile, line: number): number {
  const depth = /^ *(- +(?![|>]))?/.exec(lineText(file, line))?.[0].length ?? 0;
  const isInside = (indent: number): boolean => indent < 0 || indent > depth;
  let last = line;
  while (last < lineStarts(file).length && isInside(lineText(file, last + 1).search(/\S/))) last++;
  return last - line;
}

/** The first word, and each further one that follows a comma or is a rule. What comes after is the reason. */
function rulesNamedIn(text: string): string[] {
  const words = text.slice(0, 1000).trim().split(/\s+/);
  const end = words.findIndex(
    (word, index) => index > 0 && !words[index - 1]?.endsWith(',') && !RULES_BY_ID.has(word.replace(/[,:]$/, '')),
  );
  const rules = words
    .slice(0, end < 0 ? undefined : end)
    .flatMap((word) => word.split(/[,:]/))
    .filter(Boolean);
  return rules.length > 0 ? rules : [''];
}

/** The suppressions that the head has and the base does not, wherever their lines have moved. */
export function addedSuppressions(head: Spec[], base: Spec[]): ({ rule: string } & Place)[] {
  const keyOf = ({ rule, targetText }: Suppression): string => `${rule}\n${targetText}`;
  const earlier = groupBy(suppressionsOf(base), keyOf);
  return suppressionsOf(head)
    .filter((suppression) => RULES_BY_ID.has(suppression.rule) && !earlier.get(keyOf(suppression))?.pop())
    .map(({ rule, file, line, column }) => ({ rule, file, line, column }));
}
