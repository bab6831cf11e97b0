import { groupBy, memoize, uniqueBy } from '../collections.js';
import { isPolicyRule } from '../policy/policy.js';
import { RULES_BY_ID } from '../rules/index.js';
import type { RuleProblem } from '../rules/rule.js';
import type { TextFile } from '../source/tree.js';
import type { Spec } from '../spec/model.js';
import { code, didYouMean, nearest } from '../words.js';
import { lineStarts, lineText, type Place } from '../yaml/places.js';

/** One rule named in a `# scopediff-ignore` comment, at the comment's place. */
export interface Suppression extends Place {
  rule: string;
  /** Its own line, or the next with content if it stands alone. A block scalar that starts there is covered whole. */
  lines: { first: number; last: number };
  /** The same for one comment on both sides, wherever it has moved. */
  identity: string;
  targetText: string;
}

const COMMENT = /(?:^|[ \t])(#[ \t]?scopediff-ignore)(?::|[ \t]|$)(.*)/;

function suppressionsOf(specs: Spec[]): Suppression[] {
  return uniqueBy(
    specs.flatMap(({ files }) => files),
    ({ path }) => path,
  ).flatMap(suppressionsIn);
}

function isAboutChange(id: string): boolean {
  const rule = RULES_BY_ID.get(id);
  return Boolean(rule?.compare ?? rule?.breaking);
}

export interface Silencing {
  /** A comment for a rule about change counts only if it is one of these, or it would hide later changes too. */
  added: Suppression[];
  /** A breaking change then stays, as a notice, since only the label may accept it. */
  gatesBreaking: boolean;
  policyRules: string[];
}

/** Drops the problems that a comment silences, and adds one for each comment that silences nothing. */
export function applySuppressions(
  problems: RuleProblem[],
  specs: Spec[],
  { added, gatesBreaking, policyRules }: Silencing,
): RuleProblem[] {
  const all = suppressionsOf(specs).filter((one) => !isAboutChange(one.rule) || added.includes(one));
  if (all.length === 0) return problems;
  const byRuleAndFile = groupBy(all, ({ rule, file }) => `${rule}\n${file}`);
  const used = new Set<Suppression>();
  const kept = problems.flatMap((problem): RuleProblem | [] => {
    const { rule, at } = problem;
    const matching = (byRuleAndFile.get(`${rule}\n${at.file}`) ?? []).filter((one) => covers(one, problem));
    for (const suppression of matching) used.add(suppression);
    if (matching.length === 0) return problem;
    return gatesBreaking && RULES_BY_ID.get(rule)?.breaking ? { ...problem, severity: 'notice' } : [];
  });
  // In a spec that does not parse, most rules never ran.
  const unchecked = new Set(specs.filter(({ root }) => !root).flatMap(({ files }) => files.map(({ path }) => path)));
  const unused = all.filter(
    (one) => !used.has(one) && !unchecked.has(one.file) && !mayBeIdle(one.rule) && !policyRules.includes(one.rule),
  );
  return [
    ...kept,
    ...unused.map(({ rule, file, line, column }) => ({
      rule: 'unused-suppression',
      message: whyUnused(rule, policyRules),
      at: { file, line, column },
    })),
  ];
}

export function isSilenced(problem: RuleProblem, specs: Spec[]): boolean {
  return suppressionsOf(specs).some((one) => covers(one, problem));
}

function covers({ rule, file, lines }: Suppression, { rule: id, at }: RuleProblem): boolean {
  return rule === id && file === at.file && lines.first <= at.line && at.line <= lines.last;
}

function mayBeRule(word: string): boolean {
  return RULES_BY_ID.has(word) || isPolicyRule(word);
}

/** A comment for a rule that does not run every time is not unused when that rule is silent. */
function mayBeIdle(id: string): boolean {
  const rule = RULES_BY_ID.get(id);
  return rule !== undefined && (rule.check === undefined || id === 'unread-layer' || id === 'missing-values-file');
}

function whyUnused(rule: string, policyRules: string[]): string {
  if (rule === '') return 'This comment names no rule. Write `# scopediff-ignore RULE`.';
  if (RULES_BY_ID.has(rule)) return `Nothing on this line breaks ${code(rule)}. Remove the comment.`;
  return `${code(rule)} is not a rule.${didYouMean(nearest(rule, [...RULES_BY_ID.keys(), ...policyRules])) || ' `scopediff rules` lists them.'}`;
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
        identity: `${rule}\n${isAboutChange(rule) ? match[2]?.trim() : targetText}`,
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

/** The suppressions that the head has and the base does not, wherever their lines have moved. */
export function addedSuppressions(head: Spec[], base: Spec[]): Suppression[] {
  const [old, current] = [suppressionsOf(base), suppressionsOf(head)];
  const earlier = groupBy(old, ({ identity }) => identity);
  // Of several alike, those on the same text as before are the old ones.
  const targets = new Set(old.map(({ targetText }) => targetText));
  const added = new Set(
    current
      .toSorted((a, b) => Number(targets.has(b.targetText)) - Number(targets.has(a.targetText)))
      .filter(({ rule, identity }) => mayBeRule(rule) && !earlier.get(identity)?.pop()),
  );
  return current.filter((one) => added.has(one));
}
