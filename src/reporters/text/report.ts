import type { Report } from '../../core/report/report.js';
import type { Finding } from '../../rules/rule.js';
import { defuse, visible } from '../../util/safe-text.js';
import { plural } from '../../util/words.js';
import type { Card } from '../shared/card.js';
import { layOut, originPlace } from '../shared/change-lines.js';
import { outlineOf } from '../shared/outline.js';
import { alsoAt, findingsToShow } from '../shared/shared-findings.js';
import { verdict } from '../shared/verdict.js';

export interface TextOptions {
  colour?: boolean;
  onlyNew?: boolean;
}

const STYLES = { bold: 1, dim: 2, error: 31, '-': 31, '+': 32, '!': 33, warning: 33, notice: 36, ' ': 0 };
export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** All text passes through here, coloured or not, so none of it can steer a terminal or a runner. */
export function painter(colour = false): Paint {
  return (style, text) => {
    const safe = defuse(visible(text));
    return colour && STYLES[style] && safe ? `\x1b[${STYLES[style]}m${safe}\x1b[0m` : safe;
  };
}

export function toText(report: Report, { colour, onlyNew }: TextOptions = {}): string {
  const paint = painter(colour);
  const findings = findingsToShow(report);
  const older = findings.filter((finding) => finding.severity === 'warning' && finding.new === false).length;
  const notices = findings.filter(({ severity }) => severity === 'notice').length;
  const rest = [older > 0 && plural(older, 'older warning'), notices > 0 && plural(notices, 'notice')]
    .filter(Boolean)
    .join(', ');
  const paragraphs = [
    findingLines(findings, paint),
    (report.suppressions ?? []).map(({ file, line, rule }) =>
      paint('dim', `${file}:${line}: adds a suppression of ${rule}`),
    ),
    ...outlineOf(report, originPlace).flatMap((card) => cardParagraphs(card, paint)),
    [paint('bold', verdict(report, onlyNew).replaceAll('`', '')) + (rest && paint('dim', ` (${rest})`))],
  ];
  return joinParagraphs(paragraphs);
}

export function joinParagraphs(paragraphs: string[][]): string {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

export function findingLines(findings: Finding[], paint: Paint): string[] {
  return findings.map((finding) => {
    const { file, line, column, severity, breaking, message, related, rule, new: isNew } = finding;
    const see =
      (related ? ` See ${related.file}:${related.line}.` : '') +
      alsoAt(finding, (place) => `${place.file}:${place.line}`, 20);
    const label = `${severity}${breaking ? ' (breaking)' : ''}:`;
    return `${paint('bold', `${file}:${line}:${column}:`)} ${paint(severity, label)} ${paint(' ', message + see)} ${paint('dim', `[${rule}${isNew === false ? ', in the base too' : ''}]`)}`;
  });
}

function cardParagraphs({ heading, callouts, diffs, fold = '' }: Card, paint: Paint): string[][] {
  const plain = (text: string): string => text.replaceAll('`', '');
  const head = [
    paint('bold', `== ${plain(heading((text) => text) || fold)}`),
    ...callouts.map(({ alarming, text }) =>
      paint(alarming ? 'warning' : ' ', `${alarming ? '!' : '•'} ${plain(text)}`),
    ),
  ];
  const blocks = diffs.map(({ title, lines, rows = [], notes, remark }) => [
    ...(remark ? [paint(' ', plain(remark.replace(/^\*\*(.*?)\*\*/, '$1')))] : []),
    ...(title ? [paint('bold', plain(title))] : []),
    ...inColumns(rows.map((cells) => cells.map(plain))).map((row, index) => paint(index ? ' ' : 'dim', row)),
    ...layOut(lines(), 2000).map(({ sign, text, note }) => paint(sign, text) + paint('dim', note)),
    ...notes.map((note) => paint('warning', `↳ ${plain(note)}`)),
  ]);
  return diffs[0]?.title === '' ? [[...head, ...(blocks[0] as string[])], ...blocks.slice(1)] : [head, ...blocks];
}

function inColumns(rows: string[][]): string[] {
  const width = (column: number): number => Math.max(...rows.map((cells) => cells[column]?.length ?? 0));
  return rows.map((cells) => `  ${cells.map((cell, column) => cell.padEnd(width(column))).join('  ')}`.trimEnd());
}
