// A shortcut past the full reader. It reads what people commonly write and gives up at anything else, syntax errors
// included, so the full reader stays the judge of all that is unusual or wrong. A property test holds the two to the
// same results. Patterns do the scanning, since they run as machine code while a short run's JavaScript is still
// interpreted.

import { cached } from '../util/collections.js';
import { LIMITS } from '../util/limits.js';
import type { Parsed } from './linker.js';
import { Linker, Refusal } from './linker.js';
import type { ListNode, MapNode, Node, ScalarNode } from './nodes.js';
import type { Source } from './places.js';
import { textOf } from './places.js';
import type { Dialect } from './scalars.js';
import { resolvePlain } from './scalars.js';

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
/** The rest of a line, and all up to the next content. */
const GAP = /(?:^(?: *#.*)?| +#.*)? *(?:\r?\n *(?:#.*)?)*/y;
const UNUSUAL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|\r(?!\n)/;
const GIVE_UP = Symbol('not common');
const END = -1;

export function readCommonYaml(source: Source, dialect: Dialect): Parsed | undefined {
  if (UNUSUAL.test(source.text)) return undefined;
  try {
    return new Reader(source, dialect).document();
  } catch (thrown) {
    // A pattern that repeats millions of times runs out of stack.
    if (thrown === GIVE_UP || thrown instanceof Refusal || thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

class Reader {
  private readonly text: string;
  private readonly linker: Linker;
  private at = 0;
  /** The column of the next content, or `END`. */
  private column = 0;
  /** Where the last content ended. */
  private end = 0;

  constructor(
    private readonly source: Source,
    private readonly dialect: Dialect,
  ) {
    this.text = source.text;
    this.linker = new Linker(dialect);
  }

  document(): Parsed {
    this.endLine();
    if (this.column === 0 && this.text.startsWith('---', this.at)) {
      this.at += 3;
      this.endLine();
    }
    const root = this.collection(0);
    if (this.column !== END) throw GIVE_UP;
    return { root, problems: this.linker.problems, links: this.linker.links };
  }

  private collection(depth: number): Node {
    const { column } = this;
    const node = this.sees(DASH) ? this.list(depth) : this.map(depth);
    if (this.column > column) throw GIVE_UP;
    node.end = this.end;
    return node;
  }

  private map(depth: number): MapNode {
    const { column, source, at } = this;
    const map = this.counted<MapNode>({ kind: 'map', source, start: at, end: at, entries: new Map() }, depth);
    do {
      const key = this.scalar(KEY, column, depth + 1);
      if (key.value === null) throw GIVE_UP;
      this.at++;
      this.linker.put(map, key, this.value(column, depth + 1, true));
    } while (this.column === column);
    return map;
  }

  private list(depth: number): ListNode {
    const { column, source, at } = this;
    const list = this.counted<ListNode>({ kind: 'list', source, start: at, end: at, items: [] }, depth);
    do {
      const dash = this.at++;
      this.skip(SPACES);
      const nested = this.sees(KEY) || this.sees(DASH);
      if (nested) this.column = column + this.at - dash;
      else this.at = dash + 1;
      list.items.push(nested ? this.collection(depth + 1) : this.value(column, depth + 1, false));
    } while (this.column === column && this.sees(DASH));
    return list;
  }

  /** What follows the colon or the dash of an entry at `column`. */
  private value(column: number, depth: number, inMap: boolean, anchored = false): Node {
    const after = this.at;
    this.skip(SPACES);
    const first = this.text.charAt(this.at);
    if ('#\r\n'.includes(first)) {
      const start = this.at;
      this.at = after;
      this.endLine();
      const indented = this.column > column;
      if (this.sees(DASH) ? indented || (inMap && this.column === column) : indented && this.sees(KEY))
        return this.collection(depth);
      if (indented) return this.inline(column, depth, anchored);
      if (anchored) throw GIVE_UP;
      return this.node(start, start, '', true, depth);
    }
    if (this.at === after) throw GIVE_UP;
    if (first === '|' || first === '>') return this.block(column, depth);
    if (first !== '&' || anchored) return this.inline(column, depth, anchored);
    return this.linker.anchor(this.name(), depth, () => this.value(column, depth, inMap, true));
  }

  private inline(column: number, depth: number, anchored: boolean): Node {
    if (anchored && this.text[this.at] === '*') throw GIVE_UP;
    const node = this.flowNode(PLAIN, column, depth);
    const wrapped = this.end;
    this.endLine();
    if (this.column <= column) return node;

    // Unquoted text that a formatter wrapped.
    if (node.kind !== 'scalar' || !node.plain || node.end !== wrapped) throw GIVE_UP;
    while (this.column > column) {
      this.at = node.end;
      this.skip(LINE_BREAK);
      this.skip(PLAIN);
      node.end = this.end = this.at;
      this.endLine();
    }
    this.linker.spend(node, 0, node.end - wrapped, depth);
    node.value = unfolded(textOf(node), column);
    return node;
  }

  private flowNode(plain: RegExp, column: number, depth: number): Node {
    const { source, at: start } = this;
    const first = this.text[start];
    let node: Node;
    if (first === '*') node = this.linker.follow(this.name(), { source, start, end: this.at }, depth);
    else if (first === '[') {
      const list = this.counted<ListNode>({ kind: 'list', source, start, end: start, items: [] }, depth);
      node = this.flowItems(list, ']', column, () => list.items.push(this.flowNode(PLAIN_IN_FLOW, column, depth + 1)));
    } else if (first === '{') {
      const map = this.counted<MapNode>({ kind: 'map', source, start, end: start, entries: new Map() }, depth);
      node = this.flowItems(map, '}', column, () => {
        const key = this.scalar(KEY, column, depth + 1);
        if (key.value === null || this.text[++this.at] !== ' ') throw GIVE_UP;
        this.skip(SPACES);
        this.linker.put(map, key, this.flowNode(PLAIN_IN_FLOW, column, depth + 1));
      });
    } else node = this.scalar(first === '"' || first === "'" ? QUOTED : plain, column, depth);
    this.end = this.at;
    return node;
  }

  private flowItems(node: Node, closer: string, column: number, readItem: () => void): Node {
    const skipSpace = (): void => {
      const from = this.at;
      this.skip(FLOW_SPACE);
      const newline = this.text.slice(from, this.at).indexOf('\n');
      if (newline >= 0 && this.at - from - newline - 1 <= column) throw GIVE_UP;
    };
    do {
      this.at++;
      skipSpace();
      if (this.text[this.at] !== closer) readItem();
      skipSpace();
    } while (this.text[this.at] === ',');
    if (this.text[this.at++] !== closer) throw GIVE_UP;
    node.end = this.at;
    return node;
  }

  /** `|`, `>`, or either with `-`. */
  private block(column: number, depth: number): ScalarNode {
    const { text, at: start } = this;
    this.skip(BLOCK_HEADER);
    const first = this.at;
    this.skip(SPACES);
    const indent = this.at - first;
    if (indent <= column) throw GIVE_UP;
    const patterns = blockPatterns(indent);
    const from = text.indexOf('\n', start) + 1;
    this.at = from;
    this.skip(patterns.lines);
    const end = this.at;
    let content = text.slice(from, end).replaceAll('\r', '').replace(patterns.margin, '$1');
    this.skip(patterns.after);
    this.at = end - 1;
    this.endLine();
    if (this.column > column) throw GIVE_UP;
    if (text[start] === '>') {
      if (/^\n|\n[ \t\n]/.test(content)) throw GIVE_UP;
      content = content.replace(/\n(?!$)/g, ' ');
    }
    return this.node(start, end, text[start + 1] === '-' ? content.slice(0, -1) : content, false, depth);
  }

  private scalar(pattern: RegExp, column: number, depth: number): ScalarNode {
    const start = this.at;
    this.skip(pattern);
    const quote = this.text[start];
    if (quote !== '"' && quote !== "'") return this.node(start, this.at, this.text.slice(start, this.at), true, depth);
    let text = this.text.slice(start + 1, this.at - 1);
    if (text.includes('\n')) text = unfolded(text, column);
    if (quote === "'") text = text.replaceAll("''", "'");
    else if (text.includes('\\')) text = JSON.parse(`"${text}"`);
    return this.node(start, this.at, text, false, depth);
  }

  private node(start: number, end: number, text: string, plain: boolean, depth: number): ScalarNode {
    const value = plain ? resolvePlain(text, this.dialect) : text;
    const node: ScalarNode = { kind: 'scalar', source: this.source, start, end, plain, value };
    this.linker.spend(node, 1, end - start, depth);
    this.end = end;
    return node;
  }

  private counted<T extends Node>(collection: T, depth: number): T {
    if (depth >= LIMITS.nesting - 2) throw GIVE_UP;
    this.linker.spend(collection, 1, 0, depth);
    return collection;
  }

  private name(): string {
    const start = this.at + 1;
    this.skip(NAME);
    return this.text.slice(start, this.at);
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private skip(pattern: RegExp): void {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) throw GIVE_UP;
    this.at = pattern.lastIndex;
  }

  private endLine(): void {
    const from = this.at;
    this.skip(GAP);
    const lineStart = this.text.lastIndexOf('\n', this.at - 1) + 1;
    if (this.at === this.text.length) this.column = END;
    else if (lineStart > from || from === 0) this.column = this.at - lineStart;
    else throw GIVE_UP;
  }
}

/** Lines that are all indented past `column`, and none of them empty, as one. */
function unfolded(text: string, column: number): string {
  const lines = text.split(/\r?\n/);
  if (lines.some((line, index) => index > 0 && line.search(/[^ ]/) <= column)) throw GIVE_UP;
  return lines.join('\n').replace(/(?<! ) *\n */g, ' ');
}

const patternsByIndent = new Map<number, Record<'lines' | 'margin' | 'after', RegExp>>();

function blockPatterns(indent: number): Record<'lines' | 'margin' | 'after', RegExp> {
  return cached(patternsByIndent, indent, () => ({
    // Up to the last line with content.
    lines: new RegExp(`(?:(?: *\\r?\\n)* {${indent}}[ \\t]*[^ \\t\\r\\n].*\\r?\\n)+`, 'y'),
    margin: new RegExp(`(^|\\n) {1,${indent}}`, 'g'),
    // What blank lines after that mean depends on their length, and the full reader knows how.
    after: new RegExp(`(?: {0,${indent}}\\r?\\n)*(?: {0,${indent - 1}}[^ \\t\\r\\n]|$)`, 'y'),
  }));
}
