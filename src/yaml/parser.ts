// The YAML parser, which builds the syntax tree of the first document by recursive descent.

import { LIMITS, LimitError } from '../util/limits.js';
import { YamlSyntaxError } from './cursor.js';
import type { Scanner, Token, TokenKind } from './scanner.js';
import { Directives } from './tags.js';

interface SyntaxBase {
  /** The offset after any anchor and tag. */
  start: number;
  end: number;
  anchor?: string;
  tag?: string;
}

export interface ScalarSyntax extends SyntaxBase {
  kind: 'scalar';
  text: string;
  plain: boolean;
}

export interface AliasSyntax extends SyntaxBase {
  kind: 'alias';
  name: string;
}

export interface ListSyntax extends SyntaxBase {
  kind: 'list';
  items: SyntaxNode[];
}

export interface MapSyntax extends SyntaxBase {
  kind: 'map';
  flow: boolean;
  items: Pair[];
}

interface Pair {
  key: SyntaxNode;
  value: SyntaxNode;
}

/** YAML as it is written: every scalar is still text, and aliases are not resolved. */
export type SyntaxNode = ScalarSyntax | AliasSyntax | ListSyntax | MapSyntax;

const AFTER_DOCUMENT: TokenKind[] = ['%', '---', '...', 'end'];
const AFTER_BLOCK_ENTRY: TokenKind[] = ['?', ':', 'block-end'];
const AFTER_FLOW_ENTRY: TokenKind[] = [':', ',', ']', '}'];

export class Parser {
  /** The offset of the first anchor of each name. */
  readonly anchors = new Map<string, number>();
  private readonly directives = new Directives();
  private readonly openBrackets: number[] = [];
  private previous?: Token;

  constructor(private readonly scanner: Scanner) {}

  parseDocument(): SyntaxNode {
    const first = this.scanner.peek();
    while (this.nextIs('%')) this.directives.add(this.take());
    if (this.accept('---')) return this.parseOptionalNode(AFTER_DOCUMENT, 0);
    if (first.kind === '%') throw new YamlSyntaxError('directive', first.start);
    return this.parseOptionalNode(['end'], 0);
  }

  /** In a block map, a list may have the same indentation as its key. */
  private parseNode(depth: number, inBlockMap = false): SyntaxNode {
    if (depth > LIMITS.nesting) throw new LimitError(`${LIMITS.nesting} levels of nesting`);
    const properties: Pick<SyntaxBase, 'anchor' | 'tag'> = {};
    const first = this.scanner.peek();
    while (this.nextIs('&') || this.nextIs('!')) {
      const token = this.take();
      if (properties[token.kind === '&' ? 'anchor' : 'tag']) throw new YamlSyntaxError('properties', token.start);
      if (token.kind === '!') properties.tag = this.directives.expand(token);
      else {
        properties.anchor = token.text;
        if (!this.anchors.has(token.text)) this.anchors.set(token.text, token.start);
      }
    }
    const hasProperties = first !== this.scanner.peek();
    if (hasProperties && this.nextIs('*')) throw new YamlSyntaxError('properties', first.start);
    const node = this.parseContent(depth, inBlockMap) ?? (hasProperties ? this.createEmptyScalar() : undefined);
    if (!node) throw this.createUnexpectedError('node');
    return Object.assign(node, properties);
  }

  private parseContent(depth: number, inBlockMap: boolean): SyntaxNode | undefined {
    const { kind, start, end, text } = this.scanner.peek();
    if (kind === '-' && inBlockMap) return this.parseBlockList(start, depth, AFTER_BLOCK_ENTRY);
    if (!['plain', 'quoted', 'block', '*', '[', '{', 'map', 'list'].includes(kind)) return undefined;
    this.take();
    if (kind === '*') return { kind: 'alias', start, end, name: text };
    if (kind === '[') return this.parseFlowList(start, depth);
    if (kind === '{') return this.parseFlowMap(start, depth);
    if (kind === 'map') return this.expectBlockEnd(this.parseBlockMap(start, depth));
    if (kind === 'list') return this.expectBlockEnd(this.parseBlockList(start, depth, ['block-end']));
    return { kind: 'scalar', start, end, text, plain: kind === 'plain' };
  }

  private parseBlockList(start: number, depth: number, terminators: TokenKind[]): ListSyntax {
    const items: SyntaxNode[] = [];
    const afterItem: TokenKind[] = ['-', ...terminators];
    while (this.accept('-')) items.push(this.parseOptionalNode(afterItem, depth + 1));
    return { kind: 'list', start, end: items.at(-1)?.end ?? start, items };
  }

  private parseBlockMap(start: number, depth: number): MapSyntax {
    const items: Pair[] = [];
    while (this.accept('?')) items.push(this.parsePair(AFTER_BLOCK_ENTRY, depth + 1));
    return { kind: 'map', start, end: items.at(-1)?.value.end ?? start, flow: false, items };
  }

  private expectBlockEnd(collection: SyntaxNode): SyntaxNode {
    if (!this.accept('block-end')) throw this.createUnexpectedError('entry');
    return collection;
  }

  private parseFlowList(start: number, depth: number): ListSyntax {
    const items = this.parseFlowItems(start, ']', (): SyntaxNode => {
      if (!this.accept('?')) return this.parseNode(depth + 1);
      const pair = this.parsePair(AFTER_FLOW_ENTRY, depth + 2);
      return { kind: 'map', start: pair.key.start, end: pair.value.end, flow: true, items: [pair] };
    });
    return { kind: 'list', start, end: this.take().end, items };
  }

  private parseFlowMap(start: number, depth: number): MapSyntax {
    const items = this.parseFlowItems(start, '}', () =>
      this.accept('?')
        ? this.parsePair(AFTER_FLOW_ENTRY, depth + 1)
        : { key: this.parseNode(depth + 1), value: this.createEmptyScalar() },
    );
    return { kind: 'map', start, end: this.take().end, flow: true, items };
  }

  /** Parses items up to the closing bracket, which is left for the caller. */
  private parseFlowItems<T>(start: number, closer: TokenKind, parseItem: () => T): T[] {
    const items: T[] = [];
    this.openBrackets.push(start);
    while (!this.nextIs(closer)) {
      items.push(parseItem());
      if (!this.nextIs(closer) && !this.accept(',')) throw this.createUnexpectedError('entry');
    }
    this.openBrackets.pop();
    return items;
  }

  private parsePair(terminators: TokenKind[], depth: number): Pair {
    const inBlockMap = terminators === AFTER_BLOCK_ENTRY;
    const key = this.parseOptionalNode(terminators, depth, inBlockMap);
    return {
      key,
      value: this.accept(':') ? this.parseOptionalNode(terminators, depth, inBlockMap) : this.createEmptyScalar(),
    };
  }

  private parseOptionalNode(terminators: TokenKind[], depth: number, inBlockMap = false): SyntaxNode {
    return terminators.includes(this.scanner.peek().kind)
      ? this.createEmptyScalar()
      : this.parseNode(depth, inBlockMap);
  }

  /** Creates an empty scalar at the offset where a value would be written. */
  private createEmptyScalar(): ScalarSyntax {
    let start = this.previous?.end ?? 0;
    while (this.previous && this.scanner.cursor.text[start] === ' ') start++;
    return { kind: 'scalar', start, end: start, text: '', plain: true };
  }

  private createUnexpectedError(expected: 'node' | 'entry'): YamlSyntaxError {
    const { kind, start } = this.scanner.peek();
    const bracket = this.openBrackets.at(-1);
    if (bracket === undefined) {
      const { text } = this.scanner.cursor;
      const startsLine = text.slice(text.lastIndexOf('\n', start - 1) + 1, start).trim() === '';
      if (expected === 'node' || kind === '%')
        return new YamlSyntaxError(kind === '...' ? 'unexpected-token' : 'bad-start', start);
      return new YamlSyntaxError(startsLine && !',]}'.includes(kind) ? 'indentation' : 'unexpected-token', start);
    }
    if (kind === '-') return new YamlSyntaxError('block-in-flow', start);
    if (AFTER_DOCUMENT.includes(kind) || kind === ']' || kind === '}')
      return new YamlSyntaxError('open-bracket', bracket);
    const isInPlainScalar = this.previous?.kind === 'plain' && '?[{'.includes(kind);
    if (isInPlainScalar || (expected === 'node' && kind === ':'))
      return new YamlSyntaxError('indicator-in-flow', start);
    return new YamlSyntaxError(expected === 'node' ? 'unexpected-token' : 'no-comma', start);
  }

  private nextIs(kind: TokenKind): boolean {
    return this.scanner.peek().kind === kind;
  }

  private accept(kind: TokenKind): boolean {
    const seen = this.nextIs(kind);
    if (seen) this.take();
    return seen;
  }

  private take(): Token {
    this.previous = this.scanner.take();
    return this.previous;
  }
}
