// Where a scalar of each style ends, and what text it stands for. `indent` is the column of the collection around it.

import { BLANKS, BREAKS, type Cursor, Fault, PLACEHOLDER, SPACES, SPACES_AND_TABS, WORD_END } from './cursor.js';

export interface Scanned {
  text: string;
  end: number;
}

/** Each takes a stretch of a word. A pattern for the whole word would run out of stack on a very long one. */
const wordPart = (signs: string): RegExp =>
  new RegExp(`${PLACEHOLDER}|[^${BLANKS}:$${signs}]+|\\$|:(?!${WORD_END})`, 'y');
export const WORD_PARTS = { block: wordPart(''), flow: wordPart(',?[\\]{}') };

/** Leaves the cursor past the blanks that follow, since only what comes after them shows that the scalar is over. */
export function scanPlain(cursor: Cursor, indent: number, parts: RegExp): Scanned {
  const scanned = { text: '', end: cursor.at };
  let joint = '';
  while (cursor.next !== '#' && !cursor.seesDocumentMarker()) {
    const start = cursor.at;
    while (cursor.take(parts));
    if (cursor.at === start) break;
    scanned.text += joint + cursor.text.slice(start, cursor.at);
    scanned.end = cursor.at;
    joint = takeJoint(cursor, indent);
    if (parts === WORD_PARTS.block && cursor.column <= indent) break;
  }
  return scanned;
}

/** What the blanks between two words stand for: a single line feed is a space, and of several the first is dropped. */
function takeJoint(cursor: Cursor, indent: number): string {
  const blanks = cursor.take(SPACES_AND_TABS);
  const breaks = takeBreaks(cursor, indent);
  return breaks.startsWith('\n') ? breaks.slice(1) || ' ' : breaks || blanks;
}

function takeBreaks(cursor: Cursor, indent: number): string {
  let breaks = '';
  for (let taken = cursor.takeBreak(); taken; taken = cursor.takeBreak()) {
    breaks += taken;
    cursor.take(SPACES);
    if (cursor.next === '\t' && cursor.column <= indent) throw new Fault('tab', cursor.at);
    cursor.take(SPACES_AND_TABS);
  }
  return breaks;
}

/** The later lines of a quoted scalar need no indentation. */
const ANY_INDENT = -1;
const SINGLE_QUOTED = new RegExp(`[^${BLANKS}']*`, 'y');
const DOUBLE_QUOTED = new RegExp(`[^${BLANKS}"\\\\]*`, 'y');

export function scanQuoted(cursor: Cursor): Scanned {
  const { at: start, next: quote } = cursor;
  let text = '';
  cursor.at++;
  for (;;) {
    if (!cursor.next || cursor.seesDocumentMarker()) throw new Fault('open-quote', start);
    text += cursor.take(quote === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED);
    if (cursor.next === '\\') text += takeEscape(cursor);
    else if (cursor.next !== quote) text += takeJoint(cursor, ANY_INDENT);
    else if (cursor.text[++cursor.at] === "'" && quote === "'") text += cursor.text[cursor.at++];
    else return { text, end: cursor.at };
  }
}

const ESCAPES: Record<string, string> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  e: '\x1b',
  N: '\x85',
  _: '\xa0',
  L: '\u2028',
  P: '\u2029',
};
const SHORT_ESCAPE = /[0abtnvfreN_LP \t"'\\]/y;
const HEX_ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/y;

/** Two of JSON's escapes are unknown to go-yaml: `\/`, and the halves of a surrogate pair. */
function takeEscape(cursor: Cursor): string {
  const start = cursor.at++;
  const breaks = takeBreaks(cursor, ANY_INDENT);
  if (breaks) return breaks.slice(1);
  const short = cursor.take(SHORT_ESCAPE);
  if (short) return ESCAPES[short] ?? short;
  const point = Number.parseInt(cursor.take(HEX_ESCAPE).slice(1), 16);
  if (point <= 0x10ffff && (point < 0xd800 || point > 0xdfff)) return String.fromCodePoint(point);
  throw new Fault('escape', start);
}

const BLOCK_HEADER = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
export const LINE_TAIL = new RegExp(`[ \\t]*(?:#[^${BREAKS}]*)?`, 'y');

export function scanBlock(cursor: Cursor, indent: number): Scanned {
  const start = cursor.at;
  const header = cursor.take(BLOCK_HEADER);
  cursor.take(LINE_TAIL);
  if (!cursor.takeBreak() && cursor.next) throw new Fault('block-header', start);
  let end = cursor.at;
  const stated = Number(/\d/.exec(header)?.[0]);
  let margin = stated ? Math.max(indent, 0) + stated : Infinity;
  let { breaks, widest } = takeEmptyLines(cursor, margin);
  if (!stated) margin = Math.max(widest, indent + 1, 1);

  let [text, lineEnd, wasFlush] = ['', '', false];
  while (cursor.column === margin && cursor.next) {
    const isFlush = cursor.next !== ' ' && cursor.next !== '\t';
    const folds = header.startsWith('>') && wasFlush && isFlush && lineEnd === '\n';
    text += (folds ? breaks || ' ' : lineEnd + breaks) + cursor.takeRestOfLine();
    lineEnd = cursor.takeBreak();
    wasFlush = isFlush;
    end = cursor.at;
    ({ breaks } = takeEmptyLines(cursor, margin));
  }
  if (header.includes('+')) return { text: text + lineEnd + breaks, end: Math.max(end, cursor.lineStart) };
  return { text: header.includes('-') ? text : text + lineEnd, end };
}

/** Also moves past the margin of the line after them. */
function takeEmptyLines(cursor: Cursor, margin: number): { breaks: string; widest: number } {
  let [breaks, widest] = ['', 0];
  for (;;) {
    while (cursor.next === ' ' && cursor.column < margin) cursor.at++;
    if (cursor.next === '\t' && cursor.column < margin) throw new Fault('tab', cursor.at);
    widest = Math.max(widest, cursor.column);
    const taken = cursor.takeBreak();
    if (!taken) return { breaks, widest };
    breaks += taken;
  }
}
