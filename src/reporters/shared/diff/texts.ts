import { isSurelyHarmless } from '../../../spec/secrets/named.js';
import { plural } from '../../../util/words.js';
import { align, type Run } from './align.js';
import { type Line, replacement, signed } from './lines.js';

const CONTEXT_LINES = 2;
const CONTEXT_CHARACTERS = 30;
const LONG_TEXT = 120;

/** The lines of two texts that differ, with a little around them. */
export function diffText(before: string, after: string): Line[] {
  const [old, current] = [before, after].map((text) => text.replace(/\n$/, '').split('\n')) as [string[], string[]];
  const runs = align(old, current);
  return runs.flatMap((run, index) => {
    if (!run.same) return changedLines(run.old, run.current);
    const harmless = run.old.map((line, at) =>
      isSurelyHarmless(line, run.old[at - 1] ?? runs[index - 1]?.current.at(-1)),
    );
    const reach = (lines: boolean[]): number => [...lines.slice(0, CONTEXT_LINES), false].indexOf(false);
    const [lead, tail] = [index > 0 ? reach(harmless) : 0, index < runs.length - 1 ? reach(harmless.toReversed()) : 0];
    const hidden = run.old.length - lead - tail;
    if (hidden <= 1 && !harmless.includes(false)) return signed(' ', run.old);
    return signed(' ', [
      ...run.old.slice(0, lead),
      `… ${plural(hidden, 'line')} unchanged`,
      ...run.old.slice(lead + hidden),
    ]);
  });
}

function changedLines(old: string[], current: string[]): Line[] {
  const squeezed = (lines: string[]): string => lines.join('').replace(/\s/g, '');
  const tabs = (line: string): string => (squeezed(old) === squeezed(current) ? line.replaceAll('\t', '→') : line);
  const [removed, added] = [old, current].map((lines) =>
    lines.map((line) =>
      (old.length + current.length > 200 ? line : tabs(line)).replace(/(?<![ \t])[ \t]+$/, (blanks) =>
        '·'.repeat(blanks.length),
      ),
    ),
  ) as [string[], string[]];
  if (removed.length !== added.length || ![...removed, ...added].some(({ length }) => length >= LONG_TEXT))
    return replacement(removed, added);
  return removed.flatMap((line, index) =>
    changedParts(line, added[index] as string).flatMap(([from, to]) => replacement([from], [to])),
  );
}

/** Each stretch in which two long lines differ, with a little around it. Short lines stay whole. */
export function changedParts(before: string, after: string): [string, string][] {
  if (Math.max(before.length, after.length) < LONG_TEXT) return [[before, after]];
  const tokens = (text: string): string[] => text.match(/\(masked#\d+\)|[\p{L}\p{N}_]{1,40}|./gsu) ?? [];
  const [old, current] = [tokens(before), tokens(after)];
  let [start, end] = [0, 0];
  while (start < Math.min(old.length, current.length) && old[start] === current[start]) start++;
  while (end < Math.min(old.length, current.length) - start && old.at(-1 - end) === current.at(-1 - end)) end++;
  const shared = (list: string[]): Run => ({ same: true, old: list, current: list });
  const runs = [
    shared(old.slice(0, start)),
    ...align(old.slice(start, old.length - end), current.slice(start, current.length - end)),
    shared(old.slice(old.length - end)),
  ];

  const parts: [string, string][] = [['', '']];
  const add = (from: string, to = from): void => {
    const last = parts.pop() as [string, string];
    parts.push([last[0] + from, last[1] + to]);
  };
  for (const [index, { same, old: from, current: to }] of runs.entries()) {
    const [isFirst, isLast] = [index === 0, index === runs.length - 1];
    const lead = same && !isFirst ? fitting(from) : [];
    const tail = same && !isLast ? fitting(from.toReversed()).reverse() : [];
    const isFull = !isFirst && !isLast && (parts.at(-1) as string[]).some(({ length }) => length > LONG_TEXT);
    if (!same || (lead.length + tail.length >= from.length && !isFull)) {
      add(from.join(''), to.join(''));
      continue;
    }
    if (!isFirst) add(`${lead.join('')}…`);
    if (!isFirst && !isLast) parts.push(['', '']);
    if (!isLast) add(`…${tail.join('')}`);
  }
  return parts;
}

/** The first tokens that make a context. */
function fitting(tokens: string[]): string[] {
  let room = CONTEXT_CHARACTERS;
  return tokens.slice(0, CONTEXT_CHARACTERS).filter(({ length }) => {
    room -= length;
    return room + length > 0;
  });
}
