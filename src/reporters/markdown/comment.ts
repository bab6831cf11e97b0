import { counted, hasFieldChanges, type Report } from '../../core/report/report.js';
import type { Finding } from '../../rules/rule.js';
import { code, listOf, plural } from '../../util/words.js';
import type { Card } from '../shared/card.js';
import { outlineOf } from '../shared/outline.js';
import { isSampled } from '../shared/resource-words.js';
import { allWorries } from '../shared/risks.js';
import { findingsToShow } from '../shared/shared-findings.js';
import { verdict } from '../shared/verdict.js';
import { cardBlocks, cardHead, OPEN_LINES } from './card.js';
import { findingItem, folded, ICONS, type Links, placeLink, prose } from './syntax.js';

export interface MarkdownOptions {
  /** In UTF-8 bytes, which also bounds the characters. The default fits a comment. */
  limit?: number;
  links?: Links;
  onlyNew?: boolean;
  /** The check fails, though perhaps not for an error. */
  failed?: boolean;
  /** Paragraphs of Markdown to put under the findings. */
  notes?: string[];
  footer?: string;
  /** Markdown that completes "The rest is in …". */
  fullReport?: string;
}

/** GitHub takes 65,536 characters. The rest is room for the marker. */
export const COMMENT_LIMIT = 65_000;
/** Room for headings, folds and the notice of what was left out. */
const RESERVE = 900;
const OPEN_FINDINGS = 12;

/**
 * The report as a comment. Space goes to the most important first, and only whole items are dropped or whole lines
 * cut, so the result is well-formed at any limit and its verdict always counts the full report.
 */
export function toMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const { limit = COMMENT_LIMIT, links = {}, notes = [], footer, onlyNew = false } = options;
  const title = `### ${iconOf(report, options)} scopediff: ${prose(verdict(report, onlyNew))}`;
  const fullReport = options.fullReport ?? 'the output of `scopediff diff --format html`';
  const budget = new Budget(limit - RESERVE - Buffer.byteLength([title, footer, fullReport, ...notes].join('\n\n')));
  const omitted: string[] = [];
  const take = <T>(items: T[], share: number, noun: string, write: (item: T) => string): string[] => {
    const taken = budget.take(items, share, write);
    if (taken.length < items.length) omitted.push(plural(items.length - taken.length, noun));
    return taken;
  };
  const list = (findings: Finding[], share: number, noun: string): string[] =>
    take(findings, share, noun, (finding) => findingItem(finding, links));

  const { errors, breaking, warnings, minor } = sortFindings(findingsToShow(report), onlyNew);
  const cards = outlineOf(report, (place, spec) => placeLink(place, links, spec));
  const errorItems = list(errors, cards.length + breaking.length > 0 ? 0.6 : 0.9, 'error');
  const breakingItems = list(breaking, 0.4, 'breaking change');
  const heads = take(cards, 0.5, hasFieldChanges(report) ? 'section' : 'resource', cardHead);
  const suppressionItems = take(report.suppressions ?? [], 0.2, 'suppression', (one) =>
    prose(`- 🔇 ${placeLink(one, links)} adds a suppression of ${code(one.rule)}.`),
  );
  const warningItems = list(warnings, heads.length > 0 ? 0.3 : 0.9, 'warning');

  const room = { lines: OPEN_LINES };
  const unshown = { value: 0, field: 0, object: 0 };
  for (const { noun, count } of cards.flatMap(({ diffs }) => diffs)) unshown[noun] += count;
  const bodies = heads.map((head, index) => {
    const card = cards[index] as Card;
    // Each card may use half of what is left, so that one huge diff does not crowd out the others.
    let allowance = budget.left * (index === heads.length - 1 ? 1 : 0.5);
    const { fold } = card;
    if (fold) allowance -= budget.spend(folded(fold, ''));
    const parts: string[] = [];
    for (const block of cardBlocks(card, room)) {
      const rendered = block.render(allowance - 2);
      if (!rendered) break;
      allowance -= budget.spend(rendered.text);
      parts.push(rendered.text);
      if (!rendered.complete) break;
      unshown[block.noun] -= block.changes;
    }
    return [head, ...(fold && parts.length > 0 ? [folded(fold, parts.join('\n\n'))] : parts)]
      .filter(Boolean)
      .join('\n\n');
  });
  for (const [noun, count] of Object.entries(unshown))
    if (count > 0) omitted.push(`some or all of the lines of ${plural(count, `changed ${noun}`)}`);
  const minorItems = list(minor, 1, 'older or minor finding');

  return `${[
    title,
    breakingItems.length > 0 && `**Breaking changes**\n${openThenFolded(breakingItems, 'more breaking change')}`,
    breakingItems.length > 0 && errorItems.length + warningItems.length > 0 && '**Findings**',
    openThenFolded(
      errorItems.concat(warningItems),
      'more finding',
      Math.min(Math.max(errorItems.length, OPEN_FINDINGS), 3 * OPEN_FINDINGS),
    ),
    suppressionItems.length > 0 && `**Suppressions**\n${openThenFolded(suppressionItems, 'more suppression')}`,
    ...notes,
    omitted.length > 0 &&
      `> [!NOTE]\n> Left out to fit GitHub's size limit: ${listOf(omitted)}. The rest is in ${fullReport}.`,
    ...bodies,
    minorItems.length > 0 && folded(minorSummary(minor), minorItems.join('\n')),
    footer && `<sub>${footer}</sub>`,
  ]
    .filter(Boolean)
    .join('\n\n')}\n`;
}

class Budget {
  constructor(public left: number) {}

  spend(text: string): number {
    const bytes = Buffer.byteLength(text) + 2;
    this.left -= bytes;
    return bytes;
  }

  /** As many items from the start as fit in a share of what is left. */
  take<T>(items: T[], share: number, write: (item: T) => string): string[] {
    const floor = this.left * (1 - share);
    const taken: string[] = [];
    for (const item of items) {
      const text = write(item);
      if (this.left - Buffer.byteLength(text) - 2 < Math.max(floor, 0)) break;
      this.spend(text);
      taken.push(text);
    }
    return taken;
  }
}

function sortFindings(
  findings: Finding[],
  onlyNew: boolean,
): Record<'errors' | 'breaking' | 'warnings' | 'minor', Finding[]> {
  const sorted = {
    errors: [] as Finding[],
    breaking: [] as Finding[],
    warnings: [] as Finding[],
    minor: [] as Finding[],
  };
  const kindOf = ({ breaking, severity, new: isNew }: Finding): keyof typeof sorted => {
    if (breaking) return 'breaking';
    if (severity === 'error' && (isNew !== false || !onlyNew)) return 'errors';
    return severity === 'warning' && isNew !== false ? 'warnings' : 'minor';
  };
  const rank = ({ severity, new: isNew }: Finding): number =>
    ['error', 'warning', 'notice'].indexOf(severity) * 2 + Number(isNew === false);
  for (const finding of findings.toSorted((a, b) => rank(a) - rank(b))) sorted[kindOf(finding)].push(finding);
  return sorted;
}

function openThenFolded(items: string[], noun: string, open = OPEN_FINDINGS): string {
  if (items.length <= open + 2) return items.join('\n');
  return `${items.slice(0, open).join('\n')}\n\n${folded(plural(items.length - open, noun), items.slice(open).join('\n'))}`;
}

function minorSummary(findings: Finding[]): string {
  const nouns = { error: 'older error', warning: 'older warning', notice: 'notice' };
  const counts = Object.entries(nouns).map(
    ([severity, noun]) => [findings.filter((finding) => finding.severity === severity).length, noun] as const,
  );
  return listOf(counts.filter(([count]) => count > 0).map(([count, noun]) => plural(count, noun)));
}

function iconOf(report: Report, { failed, onlyNew = false }: MarkdownOptions): string {
  const findings = counted(report.findings, { onlyNew });
  if (failed || findings.some(({ severity }) => severity === 'error')) return ICONS.error;
  return isWorrying(report, onlyNew) ? ICONS.warning : '✅';
}

/** Whether the report may not have a tick, though it has no error. */
function isWorrying(report: Report, onlyNew: boolean): boolean {
  return Boolean(
    report.uncompared ||
      allWorries(report).length > 0 ||
      report.resources?.some(
        (one) =>
          one.unverified ||
          one.unrendered ||
          isSampled(one) ||
          one.lost ||
          one.overridden?.some(({ everywhere }) => everywhere),
      ) ||
      counted(report.findings, { onlyNew }).some(
        (finding) => finding.breaking || (finding.severity === 'warning' && finding.new !== false),
      ),
  );
}
