// Diffs strings: by line if they have several lines, and by token within a long line.

import { isSafeContextLine } from '../../../spec/secrets/assignments.js';
import { plural } from '../../../util/words.js';
import { type AlignedRun, alignSequences } from './align.js';
import { buildReplacement, type DiffLine, toDiffLines } from './lines.js';

const CONTEXT_LINES = 2;
const CONTEXT_CHARACTERS = 30;
const LONG_LINE_LENGTH = 120;

/** Diffs two strings by line. Context stops at any line that might hold a secret. */
export function diffText(before: string, after: string): DiffLine[] {
  const [old, current] = [before, after].map((text) => text.replace(/\n$/, '').split('\n')) as [string[], string[]];
  const runs = alignSequences(old, current);
  return runs.flatMap((run, index) => {
    if (!run.same) return buildHunk(run.old, run.current);
    const isSafe = run.old.map((line, lineIndex) =>
      isSafeContextLine(line, run.old[lineIndex - 1] ?? runs[index - 1]?.current.at(-1)),
    );
    const countContext = (lines: boolean[]): number => [...lines.slice(0, CONTEXT_LINES), false].indexOf(false);
    const [leading, trailing] = [
      index > 0 ? countContext(isSafe) : 0,
      index < runs.length - 1 ? countContext(isSafe.toReversed()) : 0,
    ];
    const hidden = run.old.length - leading - trailing;
    if (hidden <= 1 && !isSafe.includes(false)) return toDiffLines(' ', run.old);
    return toDiffLines(' ', [
      ...run.old.slice(0, leading),
      `… ${plural(hidden, 'line')} unchanged`,
      ...run.old.slice(leading + hidden),
    ]);
  });
}

/** Builds the lines of one hunk, with trailing blanks made visible, and tabs too if only whitespace changed. */
function buildHunk(old: string[], current: string[]): DiffLine[] {
  const stripWhitespace = (lines: string[]): string => lines.join('').replace(/\s/g, '');
  const revealTabs = (line: string): string =>
    stripWhitespace(old) === stripWhitespace(current) ? line.replaceAll('\t', '→') : line;
  const [removed, added] = [old, current].map((lines) =>
    lines.map((line) =>
      (old.length + current.length > 200 ? line : revealTabs(line)).replace(/(?<![ \t])[ \t]+$/, (blanks) =>
        '·'.repeat(blanks.length),
      ),
    ),
  ) as [string[], string[]];
  if (removed.length !== added.length || ![...removed, ...added].some(({ length }) => length >= LONG_LINE_LENGTH))
    return buildReplacement(removed, added);
  return removed.flatMap((line, index) =>
    findChangedExcerpts(line, added[index] as string).flatMap(([from, to]) => buildReplacement([from], [to])),
  );
}

/**
 * Returns a before and after excerpt, with context, for each range in which two long lines differ. Short lines stay
 * whole.
 */
export function findChangedExcerpts(before: string, after: string): [string, string][] {
  if (Math.max(before.length, after.length) < LONG_LINE_LENGTH) return [[before, after]];
  const tokenize = (text: string): string[] => text.match(/\(masked#\d+\)|[\p{L}\p{N}_]{1,40}|./gsu) ?? [];
  const [old, current] = [tokenize(before), tokenize(after)];
  let [start, end] = [0, 0];
  while (start < Math.min(old.length, current.length) && old[start] === current[start]) start++;
  while (end < Math.min(old.length, current.length) - start && old.at(-1 - end) === current.at(-1 - end)) end++;
  const toEqualRun = (list: string[]): AlignedRun => ({ same: true, old: list, current: list });
  const runs = [
    toEqualRun(old.slice(0, start)),
    ...alignSequences(old.slice(start, old.length - end), current.slice(start, current.length - end)),
    toEqualRun(old.slice(old.length - end)),
  ];

  const parts: [string, string][] = [['', '']];
  const append = (from: string, to = from): void => {
    const last = parts.pop() as [string, string];
    parts.push([last[0] + from, last[1] + to]);
  };
  for (const [index, { same, old: from, current: to }] of runs.entries()) {
    const [isFirst, isLast] = [index === 0, index === runs.length - 1];
    const leading = same && !isFirst ? takeContext(from) : [];
    const trailing = same && !isLast ? takeContext(from.toReversed()).reverse() : [];
    const isFull = !isFirst && !isLast && (parts.at(-1) as string[]).some(({ length }) => length > LONG_LINE_LENGTH);
    if (!same || (leading.length + trailing.length >= from.length && !isFull)) {
      append(from.join(''), to.join(''));
      continue;
    }
    if (!isFirst) append(`${leading.join('')}…`);
    if (!isFirst && !isLast) parts.push(['', '']);
    if (!isLast) append(`…${trailing.join('')}`);
  }
  return parts;
}

/** Takes the leading tokens that cover `CONTEXT_CHARACTERS`. */
function takeContext(tokens: string[]): string[] {
  let remaining = CONTEXT_CHARACTERS;
  return tokens.slice(0, CONTEXT_CHARACTERS).filter(({ length }) => {
    remaining -= length;
    return remaining + length > 0;
  });
}
