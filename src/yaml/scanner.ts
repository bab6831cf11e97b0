// The YAML scanner, which splits text into tokens. It follows the algorithm of libyaml and its Go port, go-yaml (a
// token queue, a stack of indents and possible simple keys), so that it accepts and rejects what go-yaml does. That is
// YAML 1.1, which differs from YAML 1.2 in many small ways, mainly on tabs and inside flow collections.

import { formatCount, LIMITS, LimitError } from '../util/limits.js';
import { BLANKS, Cursor, PLACEHOLDER, SPACES, SPACES_AND_TABS, URI_CHAR, WORD_END, YamlSyntaxError } from './cursor.js';
import { LINE_TAIL, type ScannedText, scanBlock, scanPlain, scanQuoted, WORD_PARTS } from './scalar-scanner.js';
import type { Dialect } from './scalars.js';

type Indicator = '[' | ']' | '{' | '}' | ',' | '-' | '?' | ':' | '*' | '&' | '!' | '%' | '---' | '...';

/**
 * `map` and `list` start a block collection, and `block-end` ends one. A `?` token precedes every key, even an implicit
 * one.
 */
export type TokenKind = Indicator | 'plain' | 'quoted' | 'block' | 'map' | 'list' | 'block-end' | 'end';

export interface Token extends ScannedText {
  kind: TokenKind;
  start: number;
  /** This is set while a colon can still make the token the start of a key. */
  simpleKey?: SimpleKey;
}

/** A token that may start an implicit key, which libyaml calls a simple key. */
interface SimpleKey {
  token: Token;
  lineStart: number;
  /** Whether the token is at the indentation of the enclosing block collection, where it must be a key. */
  required: boolean;
  /** The length in UTF-16 code units of the longest key that can start here. */
  maxCodeUnits?: number;
}

const MAX_KEY_LENGTH = 1024;
const BLOCK_INDICATOR = new RegExp(`[-?:]${WORD_END}`, 'y');
const NAME_PART = new RegExp(`[\\w-]+|${PLACEHOLDER}`, 'y');
const BRACED_PLACEHOLDER = new RegExp(PLACEHOLDER, 'y');
const AFTER_NAME = new RegExp(`[?:,\\]}%@\`]|${WORD_END}`, 'y');
const WORD = new RegExp(`[^${BLANKS}]+`, 'y');
const DIRECTIVE = new RegExp(
  `%YAML[ \\t]+\\d\\d?\\.\\d\\d?|%TAG[ \\t]+!(?:[\\w-]*!)?[ \\t]+${URI_CHAR}+${WORD_END}`,
  'y',
);
/** go-yaml v3 looks this far ahead for a comment, and skips tabs as it does so. */
const COMMENT_ON_LINE = /[ \t]{0,511}#/y;
const COMMENT_BELOW = /[ \t\r\n]{0,511}#/y;

export class Scanner {
  /** The brackets that are open, outermost first. */
  readonly brackets: Token[] = [];
  /** The most recent quoted scalar that spans several lines. */
  multilineQuote?: Token;
  readonly cursor: Cursor;
  private readonly queue: Token[] = [];
  /** The columns of the block collections that are open. */
  private readonly indents: number[] = [];
  /** The possible simple key of each flow level, starting with the block context. */
  private readonly simpleKeys: (SimpleKey | undefined)[] = [];
  private last?: Token;
  private lastCouldBeKey = false;
  private simpleKeyAllowed = true;
  private tokenCount = 0;

  constructor(
    text: string,
    private readonly dialect: Dialect,
  ) {
    this.cursor = new Cursor(text);
  }

  /** Scans no further ahead than necessary, since go-yaml does not report errors after the first document. */
  peek(): Token {
    while (!this.queue[0] || this.isPossibleKey(this.queue[0].simpleKey)) this.scanToken();
    return this.queue[0];
  }

  take(): Token {
    this.peek();
    return this.queue.shift() as Token;
  }

  /** The offset of the next token, or of the cursor if that token has not been scanned. */
  get offset(): number {
    return this.queue[0]?.start ?? this.cursor.offset;
  }

  private get inFlow(): boolean {
    return this.brackets.length > 0;
  }

  private get indent(): number {
    return this.indents.at(-1) ?? -1;
  }

  private scanToken(): void {
    if (++this.tokenCount > LIMITS.yamlTokens) throw new LimitError(`${formatCount(LIMITS.yamlTokens)} YAML tokens`);
    this.skipToNextToken();
    const { cursor } = this;
    const kind = this.peekKind();
    const token: Token = { kind, start: cursor.offset, end: cursor.offset, text: '' };
    const endsDocument = kind === 'end' || kind === '%' || kind === '---' || kind === '...';
    while (!this.inFlow && this.indent > (endsDocument ? -1 : cursor.column)) {
      this.indents.pop();
      this.queue.push({ ...token, kind: 'block-end' });
    }
    const couldBeKey = this.simpleKeyAllowed;
    if (endsDocument) this.scanDocumentBoundary(token);
    else this.scanContent(token);
    this.queue.push(token);
    this.last = token;
    this.lastCouldBeKey = couldBeKey;
  }

  /** Skips whitespace and comments. A tab is not skipped where a key could start. */
  private skipToNextToken(): void {
    const { cursor, last, dialect } = this;
    if (dialect === 'v3' && last && last.kind !== '-' && last.end > cursor.lineStart && cursor.matches(COMMENT_ON_LINE))
      cursor.take(LINE_TAIL);
    let commentsEnd = 0;
    for (;;) {
      const tabsAllowed = this.inFlow || !this.simpleKeyAllowed || cursor.offset < commentsEnd;
      cursor.take(tabsAllowed ? SPACES_AND_TABS : SPACES);
      if (cursor.next === '#') {
        cursor.takeRestOfLine();
        if (dialect === 'v3' && cursor.matches(COMMENT_BELOW)) commentsEnd = COMMENT_BELOW.lastIndex;
      }
      if (!cursor.takeBreak()) return;
      if (!this.inFlow) this.simpleKeyAllowed = true;
    }
  }

  private peekKind(): TokenKind {
    const { cursor, inFlow } = this;
    const { next } = cursor;
    if (!next) return 'end';
    if (cursor.isAtDocumentMarker()) return next === '-' ? '---' : '...';
    if (next === '%' && cursor.column === 0) return next;
    if (next === '{' && cursor.matches(BRACED_PLACEHOLDER)) return 'plain';
    if ('[]{},*&!'.includes(next) || (inFlow && '?:'.includes(next)) || cursor.matches(BLOCK_INDICATOR))
      return next as Indicator;
    if ('\'"'.includes(next)) return 'quoted';
    if ('|>'.includes(next) && !inFlow) return 'block';
    if ('\t|>%@`'.includes(next)) throw new YamlSyntaxError(next === '\t' ? 'tab' : 'bad-start', cursor.offset);
    return 'plain';
  }

  private scanDocumentBoundary(token: Token): void {
    const { cursor } = this;
    this.removeCurrentSimpleKey();
    this.simpleKeyAllowed = false;
    if (token.kind === '%') token.text = this.scanDirective();
    else if (token.kind !== 'end') cursor.offset += 3;
    // The end of the text also ends the last line.
    else cursor.lineStart = cursor.offset;
    token.end = cursor.offset;
  }

  private scanDirective(): string {
    const { cursor } = this;
    const start = cursor.offset;
    const text = cursor.take(DIRECTIVE);
    cursor.take(LINE_TAIL);
    if (!text || (!cursor.takeBreak() && cursor.next)) throw new YamlSyntaxError('directive', start);
    return text;
  }

  private scanContent(token: Token): void {
    const { cursor } = this;
    switch (token.kind) {
      case 'plain':
      case 'quoted':
      case 'block':
        this.scanScalar(token);
        return;
      case '*':
      case '&':
      case '!':
        this.saveSimpleKey(token);
        token.text = token.kind === '!' ? cursor.take(WORD) : this.scanAnchorName();
        token.end = cursor.offset;
        return;
      case '[':
      case '{':
        this.saveSimpleKey(token);
        this.brackets.push(token);
        this.simpleKeyAllowed = true;
        break;
      case ']':
      case '}':
      case ',':
        this.removeCurrentSimpleKey();
        if (token.kind !== ',') this.brackets.pop();
        this.simpleKeyAllowed = token.kind === ',';
        break;
      case ':':
        this.scanValueIndicator(token);
        break;
      default:
        this.scanEntryIndicator(token);
        this.removeCurrentSimpleKey();
    }
    token.end = ++cursor.offset;
  }

  private scanScalar(token: Token): void {
    const { cursor, indent } = this;
    if (token.kind === 'block') {
      this.removeCurrentSimpleKey();
      Object.assign(token, scanBlock(cursor, indent));
      this.simpleKeyAllowed = true;
      return;
    }
    this.saveSimpleKey(token);
    if (token.kind === 'quoted') {
      Object.assign(token, scanQuoted(cursor));
      if (cursor.lineStart > token.start) this.multilineQuote = token;
      return;
    }
    const parts = this.inFlow ? WORD_PARTS.flow : WORD_PARTS.block;
    Object.assign(token, scanPlain(cursor, indent, parts));
    this.simpleKeyAllowed = cursor.lineStart > token.end;
  }

  private scanAnchorName(): string {
    const { cursor } = this;
    const start = cursor.offset++;
    while (cursor.take(NAME_PART));
    if (cursor.offset === start + 1 || !cursor.matches(AFTER_NAME)) throw new YamlSyntaxError('name', start);
    return cursor.text.slice(start + 1, cursor.offset);
  }

  /** Turns the pending simple key, if there is one, into a key by inserting tokens before it. */
  private scanValueIndicator(token: Token): void {
    const simpleKey = this.simpleKeys[this.brackets.length];
    if (!simpleKey || !this.isPossibleKey(simpleKey)) {
      this.scanEntryIndicator(token);
      return;
    }
    const { start } = simpleKey.token;
    const kinds: TokenKind[] = this.pushIndent(start - simpleKey.lineStart) ? ['map', '?'] : ['?'];
    const implied = kinds.map((kind) => ({ kind, start, end: start, text: '' }));
    this.queue.splice(this.queue.lastIndexOf(simpleKey.token), 0, ...implied);
    simpleKey.token.simpleKey = undefined;
    this.simpleKeyAllowed = false;
  }

  /** Handles a `-`, a `?`, or a `:` without a key on its line. */
  private scanEntryIndicator(token: Token): void {
    if (!this.inFlow && !this.simpleKeyAllowed) throw this.createMisplacedError(token);
    if (this.pushIndent(this.cursor.column)) this.queue.push({ ...token, kind: token.kind === '-' ? 'list' : 'map' });
    this.simpleKeyAllowed = !this.inFlow || token.kind === '-';
  }

  private createMisplacedError({ kind, start }: Token): YamlSyntaxError {
    if (kind !== ':') return new YamlSyntaxError(kind === '-' ? 'list-in-value' : 'bad-start', start);
    const { last, lastCouldBeKey } = this;
    const { lineStart, text } = this.cursor;
    if (last?.kind === 'plain' && last.start < lineStart) {
      const firstWord = lineStart + text.slice(lineStart, start).search(/\S|$/);
      return lastCouldBeKey
        ? new YamlSyntaxError('no-colon', last.start)
        : new YamlSyntaxError('indentation', firstWord);
    }
    const isLong = last && lastCouldBeKey && start - last.start > MAX_KEY_LENGTH;
    return new YamlSyntaxError(isLong ? 'long-key' : 'map-in-value', start);
  }

  /** Opens a block collection if `column` is deeper than the current indentation, and returns whether it did. */
  private pushIndent(column: number): boolean {
    const opens = !this.inFlow && column > this.indent;
    if (opens) this.indents.push(column);
    return opens;
  }

  /** Records that a simple key may start at this token. */
  private saveSimpleKey(token: Token): void {
    if (!this.simpleKeyAllowed) return;
    this.removeCurrentSimpleKey();
    const { lineStart, column } = this.cursor;
    token.simpleKey = { token, lineStart, required: !this.inFlow && column === this.indent };
    this.simpleKeys[this.brackets.length] = token.simpleKey;
    this.simpleKeyAllowed = false;
  }

  /** Checks that a simple key is still on one line and within the length limit, and removes it if not. */
  private isPossibleKey(simpleKey: SimpleKey | undefined): boolean {
    if (!simpleKey?.token.simpleKey) return false;
    const { text, offset, lineStart } = this.cursor;
    const { start } = simpleKey.token;
    const isSameLine = simpleKey.lineStart === lineStart;
    if (isSameLine && !isTooLong(simpleKey, text, offset)) return true;
    if (isSameLine && simpleKey.required && text[offset] === ':') throw new YamlSyntaxError('long-key', start);
    this.removeSimpleKey(simpleKey);
    return false;
  }

  private removeCurrentSimpleKey(): void {
    const simpleKey = this.simpleKeys[this.brackets.length];
    if (simpleKey?.token.simpleKey) this.removeSimpleKey(simpleKey);
  }

  private removeSimpleKey({ token, required }: SimpleKey): void {
    if (required) throw new YamlSyntaxError('no-colon', token.start);
    token.simpleKey = undefined;
  }
}

/** The limit is in characters, some of which take two UTF-16 code units. */
function isTooLong(simpleKey: SimpleKey, text: string, end: number): boolean {
  const { start } = simpleKey.token;
  if (end - start <= MAX_KEY_LENGTH) return false;
  simpleKey.maxCodeUnits ??= [...text.slice(start, start + 2 * MAX_KEY_LENGTH)]
    .slice(0, MAX_KEY_LENGTH)
    .join('').length;
  return end - start > simpleKey.maxCodeUnits;
}
