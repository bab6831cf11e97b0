import { plural } from '../../util/words.js';
import type { Card, Diff } from '../shared/card.js';
import { layOut } from '../shared/change-lines.js';
import type { Line } from '../shared/diff/lines.js';
import { proseAsHtml } from '../shared/inline-html.js';
import { fenced, folded, markdownTable, prose } from './syntax.js';

/** A diff with its title. It can be cut to a number of bytes and stay well-formed. */
export interface Block {
  changes: number;
  noun: Diff['noun'];
  render(bytes: number): { text: string; complete: boolean } | undefined;
}

const LONGEST_LINE = 240;
/** Diffs are shown open until this many lines are in sight. Later and longer ones are folded. */
export const OPEN_LINES = 80;

export function cardHead(card: Card): string {
  const title = card.heading((text) => `**${text}**`);
  const notes = card.callouts.map(({ alarming, text }) => prose(`- ${alarming ? '⚠️ ' : ''}${text}`));
  return [title && prose(`#### ${title}`), notes.join('\n'), card.table && markdownTable(card.table)]
    .filter(Boolean)
    .join('\n\n');
}

/** `room.lines` is shared between the cards of a report. */
export function* cardBlocks({ diffs, fold }: Card, room: { lines: number }): Generator<Block> {
  for (const { title, count, noun, notes, mayOpen, rows, remark, ...diff } of diffs) {
    if (remark) {
      yield { changes: count, noun, render: (bytes) => whole(prose(remark), bytes) };
      continue;
    }
    const lines = diff.lines();
    const height = (rows ?? lines).length;
    const open = fold !== undefined || (mayOpen && height <= room.lines);
    if (open && !fold) room.lines -= height + 2;
    const wrap = (body: string): string => {
      const text = [body, notes.map((note) => prose(`↳ ${note}`)).join('<br>\n')].filter(Boolean).join('\n');
      if (open) return title ? `${prose(`**${title}**`)}\n${rows ? '\n' : ''}${text}` : text;
      return folded([title && `<b>${proseAsHtml(title)}</b>`, plural(count, noun)].filter(Boolean).join(' · '), text);
    };
    yield {
      changes: count,
      noun,
      render: (bytes) => (rows ? whole(wrap(markdownTable(rows)), bytes) : fit(lines, wrap, bytes)),
    };
  }
}

function whole(text: string, bytes: number): ReturnType<Block['render']> {
  return Buffer.byteLength(text) <= bytes ? { text, complete: true } : undefined;
}

function fit(lines: Line[], wrap: (body: string) => string, bytes: number): ReturnType<Block['render']> {
  // No line is under four bytes, so more than this cannot fit.
  for (let count = Math.min(lines.length, Math.floor(bytes / 4)); count > 0; count = Math.floor(count * 0.8)) {
    const shown = layOut(lines.slice(0, count), LONGEST_LINE).map(({ text, note }) => text + note);
    const complete = count === lines.length;
    const text = wrap(fenced(complete ? shown : [...shown, ` … ${plural(lines.length - count, 'more line')}`], 'diff'));
    if (Buffer.byteLength(text) <= bytes) return { text, complete };
  }
  return undefined;
}
