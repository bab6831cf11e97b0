// Puts tokens together into the tree of the first document.

import { LIMITS, LimitError } from '../util/limits.js';
import { Fault } from './cursor.js';
import type { Scanner, Token, TokenKind } from './scanner.js';
import { Directives } from './tags.js';

interface Written {
  /** Past any anchor and tag. */
  start: number;
  end: number;
  anchor?: string;
  tag?: string;
}

export interface ScalarTree extends Written {
  kind: 'scalar';
  text: string;
  plain: boolean;
}

export interface AliasTree extends Written {
  kind: 'alias';
  name: string;
}

export interface ListTree extends Written {
  kind: 'list';
  items: Tree[];
}

export interface MapTree extends Written {
  kind: 'map';
  flow: boolean;
  items: Pair[];
}

interface Pair {
  key: Tree;
  value: Tree;
}

/** YAML as it is written: every scalar is still text, and no alias is followed. */
export type Tree = ScalarTree | AliasTree | ListTree | MapTree;

export function isMap(tree: Tree | undefined): tree is MapTree {
  return tree?.kind === 'map';
}

const AFTER_DOCUMENT: TokenKind[] = ['%', '---', '...', 'end'];
const AFTER_BLOCK_ENTRY: TokenKind[] = ['?', ':', 'outdent'];
const AFTER_FLOW_ENTRY: TokenKind[] = [':', ',', ']', '}'];

export class Grammar {
  /** Where each name is first given to an anchor. */
  readonly anchors = new Map<string, number>();
  private readonly directives = new Directives();
  private readonly openBrackets: number[] = [];
  private previous?: Token;

  constructor(private readonly scanner: Scanner) {}

  document(): Tree {
    const first = this.scanner.peek();
    while (this.sees('%')) this.directives.add(this.take());
    if (this.accept('---')) return this.nodeUnless(AFTER_DOCUMENT, 0);
    if (first.kind === '%') throw new Fault('directive', first.start);
    return this.nodeUnless(['end'], 0);
  }

  /** In a map, a list may be as far out as its key. */
  private node(depth: number, inBlockMap = false): Tree {
    if (depth > LIMITS.nesting) throw new LimitError(`${LIMITS.nesting} levels of nesting`);
    const properties: Pick<Written, 'anchor' | 'tag'> = {};
    const first = this.scanner.peek();
    while (this.sees('&') || this.sees('!')) {
      const token = this.take();
      if (properties[token.kind === '&' ? 'anchor' : 'tag']) throw new Fault('properties', token.start);
      if (token.kind === '!') properties.tag = this.directives.expand(token);
      else {
        properties.anchor = token.text;
        if (!this.anchors.has(token.text)) this.anchors.set(token.text, token.start);
      }
    }
    const hasProperties = first !== this.scanner.peek();
    if (hasProperties && this.sees('*')) throw new Fault('properties', first.start);
    const tree = this.content(depth, inBlockMap) ?? (hasProperties ? this.empty() : undefined);
    if (!tree) throw this.unexpected('node');
    return Object.assign(tree, properties);
  }

  private content(depth: number, inBlockMap: boolean): Tree | undefined {
    const { kind, start, end, text } = this.scanner.peek();
    if (kind === '-' && inBlockMap) return this.blockList(start, depth, AFTER_BLOCK_ENTRY);
    if (!['plain', 'quoted', 'block', '*', '[', '{', 'map', 'list'].includes(kind)) return undefined;
    this.take();
    if (kind === '*') return { kind: 'alias', start, end, name: text };
    if (kind === '[') return this.flowList(start, depth);
    if (kind === '{') return this.flowMap(start, depth);
    if (kind === 'map') return this.outdented(this.blockMap(start, depth));
    if (kind === 'list') return this.outdented(this.blockList(start, depth, ['outdent']));
    return { kind: 'scalar', start, end, text, plain: kind === 'plain' };
  }

  private blockList(start: number, depth: number, closers: TokenKind[]): ListTree {
    const items: Tree[] = [];
    const afterItem: TokenKind[] = ['-', ...closers];
    while (this.accept('-')) items.push(this.nodeUnless(afterItem, depth + 1));
    return { kind: 'list', start, end: items.at(-1)?.end ?? start, items };
  }

  private blockMap(start: number, depth: number): MapTree {
    const items: Pair[] = [];
    while (this.accept('?')) items.push(this.pair(AFTER_BLOCK_ENTRY, depth + 1));
    return { kind: 'map', start, end: items.at(-1)?.value.end ?? start, flow: false, items };
  }

  private outdented(collection: Tree): Tree {
    if (!this.accept('outdent')) throw this.unexpected('entry');
    return collection;
  }

  private flowList(start: number, depth: number): ListTree {
    const items = this.flowItems(start, ']', (): Tree => {
      if (!this.accept('?')) return this.node(depth + 1);
      const pair = this.pair(AFTER_FLOW_ENTRY, depth + 2);
      return { kind: 'map', start: pair.key.start, end: pair.value.end, flow: true, items: [pair] };
    });
    return { kind: 'list', start, end: this.take().end, items };
  }

  private flowMap(start: number, depth: number): MapTree {
    const items = this.flowItems(start, '}', () =>
      this.accept('?') ? this.pair(AFTER_FLOW_ENTRY, depth + 1) : { key: this.node(depth + 1), value: this.empty() },
    );
    return { kind: 'map', start, end: this.take().end, flow: true, items };
  }

  /** Up to the closing bracket. */
  private flowItems<T>(start: number, closer: TokenKind, item: () => T): T[] {
    const items: T[] = [];
    this.openBrackets.push(start);
    while (!this.sees(closer)) {
      items.push(item());
      if (!this.sees(closer) && !this.accept(',')) throw this.unexpected('entry');
    }
    this.openBrackets.pop();
    return items;
  }

  private pair(after: TokenKind[], depth: number): Pair {
    const inBlockMap = after === AFTER_BLOCK_ENTRY;
    const key = this.nodeUnless(after, depth, inBlockMap);
    return { key, value: this.accept(':') ? this.nodeUnless(after, depth, inBlockMap) : this.empty() };
  }

  private nodeUnless(after: TokenKind[], depth: number, inBlockMap = false): Tree {
    return after.includes(this.scanner.peek().kind) ? this.empty() : this.node(depth, inBlockMap);
  }

  /** It stands where a value would be written. */
  private empty(): ScalarTree {
    let start = this.previous?.end ?? 0;
    while (this.previous && this.scanner.cursor.text[start] === ' ') start++;
    return { kind: 'scalar', start, end: start, text: '', plain: true };
  }

  private unexpected(wanted: 'node' | 'entry'): Fault {
    const { kind, start } = this.scanner.peek();
    const bracket = this.openBrackets.at(-1);
    if (bracket === undefined) {
      const { text } = this.scanner.cursor;
      const startsLine = text.slice(text.lastIndexOf('\n', start - 1) + 1, start).trim() === '';
      if (wanted === 'node' || kind === '%') return new Fault(kind === '...' ? 'misfit' : 'bad-start', start);
      return new Fault(startsLine && !',]}'.includes(kind) ? 'indentation' : 'misfit', start);
    }
    if (kind === '-') return new Fault('block-in-flow', start);
    if (AFTER_DOCUMENT.includes(kind) || kind === ']' || kind === '}') return new Fault('open-bracket', bracket);
    const isGlued = this.previous?.kind === 'plain' && '?[{'.includes(kind);
    if (isGlued || (wanted === 'node' && kind === ':')) return new Fault('sign-in-flow', start);
    return new Fault(wanted === 'node' ? 'misfit' : 'no-comma', start);
  }

  private sees(kind: TokenKind): boolean {
    return this.scanner.peek().kind === kind;
  }

  private accept(kind: TokenKind): boolean {
    const seen = this.sees(kind);
    if (seen) this.take();
    return seen;
  }

  private take(): Token {
    this.previous = this.scanner.take();
    return this.previous;
  }
}
