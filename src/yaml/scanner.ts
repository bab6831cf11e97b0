// Splits a text into tokens where go-yaml does, and stops where it stops. It follows YAML 1.1 as libyaml reads it,
// which differs from YAML 1.2 in many small ways, above all on tabs and inside `[ ]` and `{ }`.

import { formatCount, LIMITS, LimitError } from '../util/limits.js';
import { BLANKS, Cursor, Fault, PLACEHOLDER, SPACES, SPACES_AND_TABS, URI, WORD_END } from './cursor.js';
import { LINE_TAIL, type Scanned, scanBlock, scanPlain, scanQuoted, WORD_PARTS } from './scalar-scanner.js';
import type { Dialect } from './scalars.js';

type Sign = '[' | ']' | '{' | '}' | ',' | '-' | '?' | ':' | '*' | '&' | '!' | '%' | '---' | '...';

/** `map`, `list` and `outdent` stand for changes of indentation. Every key has a `?` before it, written or not. */
export type TokenKind = Sign | 'plain' | 'quoted' | 'block' | 'map' | 'list' | 'outdent' | 'end';

export interface Token extends Scanned {
  kind: TokenKind;
  start: number;
  /** Set for as long as a colon may still make this token the start of a key. */
  candidate?: Candidate;
}

interface Candidate {
  token: Token;
  lineStart: number;
  /** It lines up with the entries around it, so it can be nothing but a key. */
  required: boolean;
  /** How many code units the longest key from here has. */
  reach?: number;
}

const LONGEST_KEY = 1024;
const SPACED_SIGN = new RegExp(`[-?:]${WORD_END}`, 'y');
const NAME_PART = new RegExp(`[\\w-]+|${PLACEHOLDER}`, 'y');
const BRACED_PLACEHOLDER = new RegExp(PLACEHOLDER, 'y');
const AFTER_NAME = new RegExp(`[?:,\\]}%@\`]|${WORD_END}`, 'y');
const WORD = new RegExp(`[^${BLANKS}]+`, 'y');
const DIRECTIVE = new RegExp(`%YAML[ \\t]+\\d\\d?\\.\\d\\d?|%TAG[ \\t]+!(?:[\\w-]*!)?[ \\t]+${URI}+${WORD_END}`, 'y');
/** How far v3 looks for a comment, over tabs too. */
const COMMENT_ON_LINE = /[ \t]{0,511}#/y;
const COMMENT_BELOW = /[ \t\r\n]{0,511}#/y;

export class Scanner {
  /** The brackets that are open, outermost first. */
  readonly brackets: Token[] = [];
  /** The last quoted scalar of several lines. */
  wrappedQuote?: Token;
  readonly cursor: Cursor;
  private readonly queue: Token[] = [];
  /** The columns of the block collections that are open. */
  private readonly indents: number[] = [];
  /** One for the text outside brackets, and one for each open bracket. */
  private readonly candidates: (Candidate | undefined)[] = [];
  private last?: Token;
  private lastCouldBeKey = false;
  private keyAllowed = true;
  private count = 0;

  constructor(
    text: string,
    private readonly dialect: Dialect,
  ) {
    this.cursor = new Cursor(text);
  }

  /** Reads no further ahead than it must, since go-yaml does not see a fault past the first document. */
  peek(): Token {
    while (!this.queue[0] || this.isAlive(this.queue[0].candidate)) this.scan();
    return this.queue[0];
  }

  take(): Token {
    this.peek();
    return this.queue.shift() as Token;
  }

  /** Where the next token starts, as far as is known. */
  get offset(): number {
    return this.queue[0]?.start ?? this.cursor.at;
  }

  private get inFlow(): boolean {
    return this.brackets.length > 0;
  }

  private get indent(): number {
    return this.indents.at(-1) ?? -1;
  }

  private scan(): void {
    if (++this.count > LIMITS.yamlTokens) throw new LimitError(`${formatCount(LIMITS.yamlTokens)} YAML tokens`);
    this.skipGap();
    const { cursor } = this;
    const kind = this.kindAhead();
    const token: Token = { kind, start: cursor.at, end: cursor.at, text: '' };
    const endsDocument = kind === 'end' || kind === '%' || kind === '---' || kind === '...';
    while (!this.inFlow && this.indent > (endsDocument ? -1 : cursor.column)) {
      this.indents.pop();
      this.queue.push({ ...token, kind: 'outdent' });
    }
    const couldBeKey = this.keyAllowed;
    if (endsDocument) this.boundary(token);
    else this.content(token);
    this.queue.push(token);
    this.last = token;
    this.lastCouldBeKey = couldBeKey;
  }

  /** A tab is no blank where a key could start. */
  private skipGap(): void {
    const { cursor, last, dialect } = this;
    if (dialect === 'v3' && last && last.kind !== '-' && last.end > cursor.lineStart && cursor.sees(COMMENT_ON_LINE))
      cursor.take(LINE_TAIL);
    let commentsEnd = 0;
    for (;;) {
      const tabsAllowed = this.inFlow || !this.keyAllowed || cursor.at < commentsEnd;
      cursor.take(tabsAllowed ? SPACES_AND_TABS : SPACES);
      if (cursor.next === '#') {
        cursor.takeRestOfLine();
        if (dialect === 'v3' && cursor.sees(COMMENT_BELOW)) commentsEnd = COMMENT_BELOW.lastIndex;
      }
      if (!cursor.takeBreak()) return;
      if (!this.inFlow) this.keyAllowed = true;
    }
  }

  private kindAhead(): TokenKind {
    const { cursor, inFlow } = this;
    const { next } = cursor;
    if (!next) return 'end';
    if (cursor.seesDocumentMarker()) return next === '-' ? '---' : '...';
    if (next === '%' && cursor.column === 0) return next;
    if (next === '{' && cursor.sees(BRACED_PLACEHOLDER)) return 'plain';
    if ('[]{},*&!'.includes(next) || (inFlow && '?:'.includes(next)) || cursor.sees(SPACED_SIGN)) return next as Sign;
    if ('\'"'.includes(next)) return 'quoted';
    if ('|>'.includes(next) && !inFlow) return 'block';
    if ('\t|>%@`'.includes(next)) throw new Fault(next === '\t' ? 'tab' : 'bad-start', cursor.at);
    return 'plain';
  }

  private boundary(token: Token): void {
    const { cursor } = this;
    this.dropCandidate();
    this.keyAllowed = false;
    if (token.kind === '%') token.text = this.directive();
    else if (token.kind !== 'end') cursor.at += 3;
    // The end of the text ends its last line too.
    else cursor.lineStart = cursor.at;
    token.end = cursor.at;
  }

  private directive(): string {
    const { cursor } = this;
    const start = cursor.at;
    const text = cursor.take(DIRECTIVE);
    cursor.take(LINE_TAIL);
    if (!text || (!cursor.takeBreak() && cursor.next)) throw new Fault('directive', start);
    return text;
  }

  private content(token: Token): void {
    const { cursor } = this;
    switch (token.kind) {
      case 'plain':
      case 'quoted':
      case 'block':
        this.scalar(token);
        return;
      case '*':
      case '&':
      case '!':
        this.propose(token);
        token.text = token.kind === '!' ? cursor.take(WORD) : this.name();
        token.end = cursor.at;
        return;
      case '[':
      case '{':
        this.propose(token);
        this.brackets.push(token);
        this.keyAllowed = true;
        break;
      case ']':
      case '}':
      case ',':
        this.dropCandidate();
        if (token.kind !== ',') this.brackets.pop();
        this.keyAllowed = token.kind === ',';
        break;
      case ':':
        this.colon(token);
        break;
      default:
        this.entrySign(token);
        this.dropCandidate();
    }
    token.end = ++cursor.at;
  }

  private scalar(token: Token): void {
    const { cursor, indent } = this;
    if (token.kind === 'block') {
      this.dropCandidate();
      Object.assign(token, scanBlock(cursor, indent));
      this.keyAllowed = true;
      return;
    }
    this.propose(token);
    if (token.kind === 'quoted') {
      Object.assign(token, scanQuoted(cursor));
      if (cursor.lineStart > token.start) this.wrappedQuote = token;
      return;
    }
    const parts = this.inFlow ? WORD_PARTS.flow : WORD_PARTS.block;
    Object.assign(token, scanPlain(cursor, indent, parts));
    this.keyAllowed = cursor.lineStart > token.end;
  }

  private name(): string {
    const { cursor } = this;
    const start = cursor.at++;
    while (cursor.take(NAME_PART));
    if (cursor.at === start + 1 || !cursor.sees(AFTER_NAME)) throw new Fault('name', start);
    return cursor.text.slice(start + 1, cursor.at);
  }

  /** A colon makes a key of what came before it on the line. */
  private colon(token: Token): void {
    const candidate = this.candidates[this.brackets.length];
    if (!candidate || !this.isAlive(candidate)) {
      this.entrySign(token);
      return;
    }
    const { start } = candidate.token;
    const kinds: TokenKind[] = this.opensBlock(start - candidate.lineStart) ? ['map', '?'] : ['?'];
    const implied = kinds.map((kind) => ({ kind, start, end: start, text: '' }));
    this.queue.splice(this.queue.lastIndexOf(candidate.token), 0, ...implied);
    candidate.token.candidate = undefined;
    this.keyAllowed = false;
  }

  /** A dash, a question mark, or a colon without a key on its line. */
  private entrySign(token: Token): void {
    if (!this.inFlow && !this.keyAllowed) throw this.misplaced(token);
    if (this.opensBlock(this.cursor.column)) this.queue.push({ ...token, kind: token.kind === '-' ? 'list' : 'map' });
    this.keyAllowed = !this.inFlow || token.kind === '-';
  }

  private misplaced({ kind, start }: Token): Fault {
    if (kind !== ':') return new Fault(kind === '-' ? 'list-in-value' : 'bad-start', start);
    const { last, lastCouldBeKey } = this;
    const { lineStart, text } = this.cursor;
    if (last?.kind === 'plain' && last.start < lineStart) {
      const firstWord = lineStart + text.slice(lineStart, start).search(/\S|$/);
      return lastCouldBeKey ? new Fault('no-colon', last.start) : new Fault('indentation', firstWord);
    }
    const isLong = last && lastCouldBeKey && start - last.start > LONGEST_KEY;
    return new Fault(isLong ? 'long-key' : 'map-in-value', start);
  }

  private opensBlock(column: number): boolean {
    const opens = !this.inFlow && column > this.indent;
    if (opens) this.indents.push(column);
    return opens;
  }

  /** Notes that a key may start with this token. */
  private propose(token: Token): void {
    if (!this.keyAllowed) return;
    this.dropCandidate();
    const { lineStart, column } = this.cursor;
    token.candidate = { token, lineStart, required: !this.inFlow && column === this.indent };
    this.candidates[this.brackets.length] = token.candidate;
    this.keyAllowed = false;
  }

  /** A key must end on its line, and soon. */
  private isAlive(candidate: Candidate | undefined): boolean {
    if (!candidate?.token.candidate) return false;
    const { text, at, lineStart } = this.cursor;
    const { start } = candidate.token;
    const onItsLine = candidate.lineStart === lineStart;
    if (onItsLine && !isTooLong(candidate, text, at)) return true;
    if (onItsLine && candidate.required && text[at] === ':') throw new Fault('long-key', start);
    this.drop(candidate);
    return false;
  }

  private dropCandidate(): void {
    const candidate = this.candidates[this.brackets.length];
    if (candidate?.token.candidate) this.drop(candidate);
  }

  private drop({ token, required }: Candidate): void {
    if (required) throw new Fault('no-colon', token.start);
    token.candidate = undefined;
  }
}

/** In characters, of which some take two code units. */
function isTooLong(candidate: Candidate, text: string, end: number): boolean {
  const { start } = candidate.token;
  if (end - start <= LONGEST_KEY) return false;
  candidate.reach ??= [...text.slice(start, start + 2 * LONGEST_KEY)].slice(0, LONGEST_KEY).join('').length;
  return end - start > candidate.reach;
}
