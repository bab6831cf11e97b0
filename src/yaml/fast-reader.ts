// A fast path for commonly written YAML. It bails out on anything else, including syntax errors, and the full reader
// then takes over. A property test checks that the two agree. Scanning uses regular expressions, which run as machine
// code while the JavaScript of a short run is still interpreted.

import { cached } from '../util/collections.js';
import { LIMITS } from '../util/limits.js';
import { ComposeError, Composer, type ParsedYaml } from './composer.js';
import type { ListNode, MapNode, Node, ScalarNode } from './nodes.js';
import { getSpanText, type Source } from './places.js';
import { type Dialect, resolvePlain } from './scalars.js';

const KEY =
  /(?:[\w$/][\w$/.-]{0,600}(?:[ :][\w$/.()-]{1,40}){0,8}|<<|"[^"\\\r\n]{0,900}"|'[^'\r\n]{0,900}')(?=:(?: |\r?\n|$))/y;
const PLAIN = /(?:[^\s\-?:,[\]{}#&*!|>'"%@`]|-[\w.-])[^ :\t\r\n]*(?:(?: *:+| +(?!#))[^ :\t\r\n]+)*/y;
const PLAIN_IN_FLOW = /[\w$/.][^\s,[\]{}:#?]*(?:(?: +|:+)[^\s,[\]{}:#?]+)*/y;
const QUOTED = /"[^"\\\t]*(?:\\["\\nt][^"\\\t]*)*"|'[^'\t]*(?:''[^'\t]*)*'/y;
const BLOCK_HEADER = /[|>]-?(?: +#.*| *)\r?\n(?:\r?\n)*(?= +[^ \t\r\n])/y;
const NAME = /[&*][\w-]+/y;
const DASH = /-(?= |\r?\n|$)/y;
const SPACES = / */y;
const FLOW_SPACE = / *(?:\r?\n *)?/y;
const LINE_BREAK = / *\r?\n */y;
/** Matches the rest of a line, and any blank lines and comments before the next content. */
const GAP = /(?:^(?: *#.*)?| +#.*)? *(?:\r?\n *(?:#.*)?)*/y;
const UNSUPPORTED_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|\r(?!\n)/;
const BAIL_OUT = Symbol('not common');
const END = -1;

export function readCommonYaml(source: Source, dialect: Dialect): ParsedYaml | undefined {
  if (UNSUPPORTED_CHARACTER.test(source.text)) return undefined;
  try {
    return new FastReader(source, dialect).readDocument();
  } catch (thrown) {
    // A pattern that repeats millions of times overflows the stack with a `RangeError`.
    if (thrown === BAIL_OUT || thrown instanceof ComposeError || thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

class FastReader {
  private readonly text: string;
  private readonly composer: Composer;
  private offset = 0;
  /** The column of the next content, or `END`. */
  private column = 0;
  /** The offset at which the last content ended. */
  private end = 0;

  constructor(
    private readonly source: Source,
    private readonly dialect: Dialect,
  ) {
    this.text = source.text;
    this.composer = new Composer(dialect);
  }

  readDocument(): ParsedYaml {
    this.endLine();
    if (this.column === 0 && this.text.startsWith('---', this.offset)) {
      this.offset += 3;
      this.endLine();
    }
    const root = this.readBlockCollection(0);
    if (this.column !== END) throw BAIL_OUT;
    return { root, problems: this.composer.problems, links: this.composer.links };
  }

  private readBlockCollection(depth: number): Node {
    const { column } = this;
    const node = this.matches(DASH) ? this.readBlockList(depth) : this.readBlockMap(depth);
    if (this.column > column) throw BAIL_OUT;
    node.end = this.end;
    return node;
  }

  private readBlockMap(depth: number): MapNode {
    const { column, source, offset } = this;
    const map = this.countCollection<MapNode>(
      { kind: 'map', source, start: offset, end: offset, entries: new Map() },
      depth,
    );
    do {
      const key = this.readScalar(KEY, column, depth + 1);
      if (key.value === null) throw BAIL_OUT;
      this.offset++;
      this.composer.addEntry(map, key, this.readValue(column, depth + 1, true));
    } while (this.column === column);
    return map;
  }

  private readBlockList(depth: number): ListNode {
    const { column, source, offset } = this;
    const list = this.countCollection<ListNode>({ kind: 'list', source, start: offset, end: offset, items: [] }, depth);
    do {
      const dash = this.offset++;
      this.skip(SPACES);
      const nested = this.matches(KEY) || this.matches(DASH);
      if (nested) this.column = column + this.offset - dash;
      else this.offset = dash + 1;
      list.items.push(nested ? this.readBlockCollection(depth + 1) : this.readValue(column, depth + 1, false));
    } while (this.column === column && this.matches(DASH));
    return list;
  }

  /** Reads the value after the colon or dash of an entry at `column`. */
  private readValue(column: number, depth: number, inMap: boolean, anchored = false): Node {
    const after = this.offset;
    this.skip(SPACES);
    const first = this.text.charAt(this.offset);
    if ('#\r\n'.includes(first)) {
      const start = this.offset;
      this.offset = after;
      this.endLine();
      const indented = this.column > column;
      if (this.matches(DASH) ? indented || (inMap && this.column === column) : indented && this.matches(KEY))
        return this.readBlockCollection(depth);
      if (indented) return this.readInlineValue(column, depth, anchored);
      if (anchored) throw BAIL_OUT;
      return this.createScalar(start, start, '', true, depth);
    }
    if (this.offset === after) throw BAIL_OUT;
    if (first === '|' || first === '>') return this.readBlockScalar(column, depth);
    if (first !== '&' || anchored) return this.readInlineValue(column, depth, anchored);
    return this.composer.defineAnchor(this.readAnchorName(), depth, () => this.readValue(column, depth, inMap, true));
  }

  private readInlineValue(column: number, depth: number, anchored: boolean): Node {
    if (anchored && this.text[this.offset] === '*') throw BAIL_OUT;
    const node = this.readFlowNode(PLAIN, column, depth);
    const firstLineEnd = this.end;
    this.endLine();
    if (this.column <= column) return node;

    // This is a plain scalar that continues on the next lines.
    if (node.kind !== 'scalar' || !node.plain || node.end !== firstLineEnd) throw BAIL_OUT;
    while (this.column > column) {
      this.offset = node.end;
      this.skip(LINE_BREAK);
      this.skip(PLAIN);
      node.end = this.end = this.offset;
      this.endLine();
    }
    this.composer.countTowardLimits(node, 0, node.end - firstLineEnd, depth);
    node.value = foldLines(getSpanText(node), column);
    return node;
  }

  private readFlowNode(plain: RegExp, column: number, depth: number): Node {
    const { source, offset: start } = this;
    const first = this.text[start];
    let node: Node;
    if (first === '*')
      node = this.composer.resolveAlias(this.readAnchorName(), { source, start, end: this.offset }, depth);
    else if (first === '[') {
      const list = this.countCollection<ListNode>({ kind: 'list', source, start, end: start, items: [] }, depth);
      node = this.readFlowItems(list, ']', column, () =>
        list.items.push(this.readFlowNode(PLAIN_IN_FLOW, column, depth + 1)),
      );
    } else if (first === '{') {
      const map = this.countCollection<MapNode>({ kind: 'map', source, start, end: start, entries: new Map() }, depth);
      node = this.readFlowItems(map, '}', column, () => {
        const key = this.readScalar(KEY, column, depth + 1);
        if (key.value === null || this.text[++this.offset] !== ' ') throw BAIL_OUT;
        this.skip(SPACES);
        this.composer.addEntry(map, key, this.readFlowNode(PLAIN_IN_FLOW, column, depth + 1));
      });
    } else node = this.readScalar(first === '"' || first === "'" ? QUOTED : plain, column, depth);
    this.end = this.offset;
    return node;
  }

  private readFlowItems(node: Node, closer: string, column: number, readItem: () => void): Node {
    const skipSpace = (): void => {
      const from = this.offset;
      this.skip(FLOW_SPACE);
      const newline = this.text.slice(from, this.offset).indexOf('\n');
      if (newline >= 0 && this.offset - from - newline - 1 <= column) throw BAIL_OUT;
    };
    do {
      this.offset++;
      skipSpace();
      if (this.text[this.offset] !== closer) readItem();
      skipSpace();
    } while (this.text[this.offset] === ',');
    if (this.text[this.offset++] !== closer) throw BAIL_OUT;
    node.end = this.offset;
    return node;
  }

  /** Reads a block scalar whose header is `|`, `>`, `|-` or `>-`. */
  private readBlockScalar(column: number, depth: number): ScalarNode {
    const { text, offset: start } = this;
    this.skip(BLOCK_HEADER);
    const first = this.offset;
    this.skip(SPACES);
    const indent = this.offset - first;
    if (indent <= column) throw BAIL_OUT;
    const patterns = getBlockPatterns(indent);
    const from = text.indexOf('\n', start) + 1;
    this.offset = from;
    this.skip(patterns.lines);
    const end = this.offset;
    let content = text.slice(from, end).replaceAll('\r', '').replace(patterns.indentation, '$1');
    this.skip(patterns.after);
    this.offset = end - 1;
    this.endLine();
    if (this.column > column) throw BAIL_OUT;
    if (text[start] === '>') {
      if (/^\n|\n[ \t\n]/.test(content)) throw BAIL_OUT;
      content = content.replace(/\n(?!$)/g, ' ');
    }
    return this.createScalar(start, end, text[start + 1] === '-' ? content.slice(0, -1) : content, false, depth);
  }

  private readScalar(pattern: RegExp, column: number, depth: number): ScalarNode {
    const start = this.offset;
    this.skip(pattern);
    const quote = this.text[start];
    if (quote !== '"' && quote !== "'")
      return this.createScalar(start, this.offset, this.text.slice(start, this.offset), true, depth);
    let text = this.text.slice(start + 1, this.offset - 1);
    if (text.includes('\n')) text = foldLines(text, column);
    if (quote === "'") text = text.replaceAll("''", "'");
    else if (text.includes('\\')) text = JSON.parse(`"${text}"`);
    return this.createScalar(start, this.offset, text, false, depth);
  }

  private createScalar(start: number, end: number, text: string, plain: boolean, depth: number): ScalarNode {
    const value = plain ? resolvePlain(text, this.dialect) : text;
    const node: ScalarNode = { kind: 'scalar', source: this.source, start, end, plain, value };
    this.composer.countTowardLimits(node, 1, end - start, depth);
    this.end = end;
    return node;
  }

  private countCollection<T extends Node>(collection: T, depth: number): T {
    if (depth >= LIMITS.nesting - 2) throw BAIL_OUT;
    this.composer.countTowardLimits(collection, 1, 0, depth);
    return collection;
  }

  private readAnchorName(): string {
    const start = this.offset + 1;
    this.skip(NAME);
    return this.text.slice(start, this.offset);
  }

  private matches(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  private skip(pattern: RegExp): void {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) throw BAIL_OUT;
    this.offset = pattern.lastIndex;
  }

  private endLine(): void {
    const from = this.offset;
    this.skip(GAP);
    const lineStart = this.text.lastIndexOf('\n', this.offset - 1) + 1;
    if (this.offset === this.text.length) this.column = END;
    else if (lineStart > from || from === 0) this.column = this.offset - lineStart;
    else throw BAIL_OUT;
  }
}

/** Folds lines into one. Bails out if a continuation line is empty or not indented past `column`. */
function foldLines(text: string, column: number): string {
  const lines = text.split(/\r?\n/);
  if (lines.some((line, index) => index > 0 && line.search(/[^ ]/) <= column)) throw BAIL_OUT;
  return lines.join('\n').replace(/(?<! ) *\n */g, ' ');
}

const patternsByIndent = new Map<number, Record<'lines' | 'indentation' | 'after', RegExp>>();

function getBlockPatterns(indent: number): Record<'lines' | 'indentation' | 'after', RegExp> {
  return cached(patternsByIndent, indent, () => ({
    // This matches up to the last line with content.
    lines: new RegExp(`(?:(?: *\\r?\\n)* {${indent}}[ \\t]*[^ \\t\\r\\n].*\\r?\\n)+`, 'y'),
    indentation: new RegExp(`(^|\\n) {1,${indent}}`, 'g'),
    // The meaning of trailing blank lines depends on their length, so long ones are left to the full reader.
    after: new RegExp(`(?: {0,${indent}}\\r?\\n)*(?: {0,${indent - 1}}[^ \\t\\r\\n]|$)`, 'y'),
  }));
}
