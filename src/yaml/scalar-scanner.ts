// Scans plain, quoted and block scalars. `indent` is always the column of the enclosing block collection.

import {
  BLANKS,
  BREAKS,
  type Cursor,
  PLACEHOLDER,
  SPACES,
  SPACES_AND_TABS,
  WORD_END,
  YamlSyntaxError,
} from './cursor.js';

export interface ScannedText {
  text: string;
  end: number;
}

/** Builds a pattern for part of a word. A pattern for the whole word would overflow the stack on a very long one. */
const buildWordPart = (indicators: string): RegExp =>
  new RegExp(`${PLACEHOLDER}|[^${BLANKS}:$${indicators}]+|\\$|:(?!${WORD_END})`, 'y');
export const WORD_PARTS = { block: buildWordPart(''), flow: buildWordPart(',?[\\]{}') };

/** Also consumes trailing whitespace, since only the text after it shows that the scalar has ended. */
export function scanPlain(cursor: Cursor, indent: number, parts: RegExp): ScannedText {
  const scanned = { text: '', end: cursor.offset };
  let separator = '';
  while (cursor.next !== '#' && !cursor.isAtDocumentMarker()) {
    const start = cursor.offset;
    while (cursor.take(parts));
    if (cursor.offset === start) break;
    scanned.text += separator + cursor.text.slice(start, cursor.offset);
    scanned.end = cursor.offset;
    separator = takeFoldedWhitespace(cursor, indent);
    if (parts === WORD_PARTS.block && cursor.column <= indent) break;
  }
  return scanned;
}

/** Applies line folding: a single line feed becomes a space, and the first of several is dropped. */
function takeFoldedWhitespace(cursor: Cursor, indent: number): string {
  const blanks = cursor.take(SPACES_AND_TABS);
  const breaks = takeBreaks(cursor, indent);
  return breaks.startsWith('\n') ? breaks.slice(1) || ' ' : breaks || blanks;
}

function takeBreaks(cursor: Cursor, indent: number): string {
  let breaks = '';
  for (let taken = cursor.takeBreak(); taken; taken = cursor.takeBreak()) {
    breaks += taken;
    cursor.take(SPACES);
    if (cursor.next === '\t' && cursor.column <= indent) throw new YamlSyntaxError('tab', cursor.offset);
    cursor.take(SPACES_AND_TABS);
  }
  return breaks;
}

/** The continuation lines of a quoted scalar need no indentation. */
const ANY_INDENT = -1;
const SINGLE_QUOTED = new RegExp(`[^${BLANKS}']*`, 'y');
const DOUBLE_QUOTED = new RegExp(`[^${BLANKS}"\\\\]*`, 'y');

export function scanQuoted(cursor: Cursor): ScannedText {
  const { offset: start, next: quote } = cursor;
  let text = '';
  cursor.offset++;
  for (;;) {
    if (!cursor.next || cursor.isAtDocumentMarker()) throw new YamlSyntaxError('open-quote', start);
    text += cursor.take(quote === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED);
    if (cursor.next === '\\') text += takeEscape(cursor);
    else if (cursor.next !== quote) text += takeFoldedWhitespace(cursor, ANY_INDENT);
    else if (cursor.text[++cursor.offset] === "'" && quote === "'") text += cursor.text[cursor.offset++];
    else return { text, end: cursor.offset };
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

/** go-yaml rejects two of JSON's escapes: `\/`, and the halves of a surrogate pair. */
function takeEscape(cursor: Cursor): string {
  const start = cursor.offset++;
  const breaks = takeBreaks(cursor, ANY_INDENT);
  if (breaks) return breaks.slice(1);
  const short = cursor.take(SHORT_ESCAPE);
  if (short) return ESCAPES[short] ?? short;
  const codePoint = Number.parseInt(cursor.take(HEX_ESCAPE).slice(1), 16);
  if (codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff)) return String.fromCodePoint(codePoint);
  throw new YamlSyntaxError('escape', start);
}

const BLOCK_HEADER = /[|>](?:[-+][1-9]?|[1-9][-+]?)?/y;
export const LINE_TAIL = new RegExp(`[ \\t]*(?:#[^${BREAKS}]*)?`, 'y');

export function scanBlock(cursor: Cursor, indent: number): ScannedText {
  const start = cursor.offset;
  const header = cursor.take(BLOCK_HEADER);
  cursor.take(LINE_TAIL);
  if (!cursor.takeBreak() && cursor.next) throw new YamlSyntaxError('block-header', start);
  let end = cursor.offset;
  const explicitIndent = Number(/\d/.exec(header)?.[0]);
  let contentIndent = explicitIndent ? Math.max(indent, 0) + explicitIndent : Infinity;
  let { breaks, maxIndent } = takeEmptyLines(cursor, contentIndent);
  if (!explicitIndent) contentIndent = Math.max(maxIndent, indent + 1, 1);

  let [text, lineEnd, wasFlush] = ['', '', false];
  while (cursor.column === contentIndent && cursor.next) {
    const isFlush = cursor.next !== ' ' && cursor.next !== '\t';
    const folds = header.startsWith('>') && wasFlush && isFlush && lineEnd === '\n';
    text += (folds ? breaks || ' ' : lineEnd + breaks) + cursor.takeRestOfLine();
    lineEnd = cursor.takeBreak();
    wasFlush = isFlush;
    end = cursor.offset;
    ({ breaks } = takeEmptyLines(cursor, contentIndent));
  }
  if (header.includes('+')) return { text: text + lineEnd + breaks, end: Math.max(end, cursor.lineStart) };
  return { text: header.includes('-') ? text : text + lineEnd, end };
}

/** Consumes empty lines, and the indentation of the line after them. */
function takeEmptyLines(cursor: Cursor, contentIndent: number): { breaks: string; maxIndent: number } {
  let [breaks, maxIndent] = ['', 0];
  for (;;) {
    while (cursor.next === ' ' && cursor.column < contentIndent) cursor.offset++;
    if (cursor.next === '\t' && cursor.column < contentIndent) throw new YamlSyntaxError('tab', cursor.offset);
    maxIndent = Math.max(maxIndent, cursor.column);
    const taken = cursor.takeBreak();
    if (!taken) return { breaks, maxIndent };
    breaks += taken;
  }
}
