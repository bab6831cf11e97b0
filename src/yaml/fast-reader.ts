// A shortcut past the `yaml` package, which takes two thirds of a small diff and most of the memory of a large one.
// It reads only plain block style and gives up at anything else, faults included, so the package stays the judge of
// all that is unusual or wrong. A property test holds the two to the same results.
import { LIMITS } from '../limits.js';
import type { ListNode, MapNode, Node, ScalarNode } from './nodes.js';
import type { Source } from './places.js';
import { type Dialect, resolvePlain } from './scalars.js';

const KEY = /(?:[\w$/][\w$/.-]{0,900}|"[^"\\\r\n]{0,900}"|'[^'\r\n]{0,900}')(?=:(?: |\r?\n|$))/y;
const QUOTED = /"[^"\\\r\n]*"|'[^'\r\n]*'/y;
const PLAIN_START = /[^\s\-?:,[\]{}#&*!|>'"%@`]|-[\w.-]/y;
const FLOW_ITEM = /"[^"\\\r\n]*"|'[^'\r\n]*'|[\w$/][\w$/.-]*/y;
const DASH = /-(?= |\r?\n|$)/y;
const LINE_END = /(?: +#.*| *)(?:\r?\n|$)/y;
const UNUSUAL = /[\0-\x09\x0b\x0c\x0e-\x1f\x7f\x85\u2028\u2029\ufeff\ufdd0-\ufdd4]|\r(?!\n)/;
const GIVE_UP = Symbol('not simple');
const END = -1;

export function parseSimpleYaml(source: Source, dialect: Dialect): Node | undefined {
  if (UNUSUAL.test(source.text)) return undefined;
  try {
    return new Reader(source, dialect).document();
  } catch (thrown) {
    if (thrown === GIVE_UP) return undefined;
    throw thrown;
  }
}

class Reader {
  private readonly text: string;
  private at = 0;
  /** The column of the next content, or `END`. */
  private column = 0;
  private nodes = 0;

  constructor(
    private readonly source: Source,
    private readonly dialect: Dialect,
  ) {
    this.text = source.text;
  }

  document(): Node {
    this.skipToContent();
    if (this.column === 0 && this.text.startsWith('---', this.at)) {
      this.at += 3;
      this.endLine();
    }
    const root = this.collection(0);
    if (this.column !== END) throw GIVE_UP;
    return root;
  }

  private collection(depth: number): Node {
    if (depth >= LIMITS.nesting - 2) throw GIVE_UP;
    const { column } = this;
    const node = this.sees(DASH) ? this.list(depth) : this.map(depth);
    if (this.column > column) throw GIVE_UP;
    return node;
  }

  private map(depth: number): MapNode {
    const { column, source } = this;
    const map: MapNode = { kind: 'map', source, start: this.at, end: this.at, entries: new Map() };
    do {
      const key = this.scalar(KEY);
      const name = this.dialect === 'v3' && key.plain ? this.text.slice(key.start, key.end) : String(key.value);
      if (key.value === null || map.entries.has(name)) throw GIVE_UP;
      this.at++;
      const value = this.value(column, depth, true);
      map.entries.set(name, { name, key, value });
      map.end = value.end;
    } while (this.column === column);
    return map;
  }

  private list(depth: number): ListNode {
    const { column, source } = this;
    const list: ListNode = { kind: 'list', source, start: this.at, end: this.at, items: [] };
    do {
      const dash = this.at++;
      this.skipSpaces();
      const nested = this.sees(KEY) || this.sees(DASH);
      if (nested) this.column = column + this.at - dash;
      else this.at = dash + 1;
      const item = nested ? this.collection(depth + 1) : this.value(column, depth, false);
      list.items.push(item);
      list.end = item.end;
    } while (this.column === column && this.sees(DASH));
    return list;
  }

  /** What follows the colon or the dash of an entry at `column`. */
  private value(column: number, depth: number, inMap: boolean): Node {
    const after = this.at;
    this.skipSpaces();
    const start = this.at;
    if (/^[#\r\n]?$/.test(this.text.charAt(start))) {
      this.at = after;
      this.endLine();
      const nested = this.column > column || (inMap && this.column === column && this.sees(DASH));
      return nested ? this.collection(depth + 1) : this.node(start, start, '', true);
    }
    if (this.text[start] === '|') return this.literal(column);
    const node = /[[{]/.test(this.text.charAt(start))
      ? this.flow()
      : this.sees(QUOTED)
        ? this.scalar(QUOTED)
        : this.plain();
    this.endLine();
    if (this.column > column) throw GIVE_UP;
    return node;
  }

  private plain(): ScalarNode {
    if (!this.sees(PLAIN_START)) throw GIVE_UP;
    const start = this.at;
    const line = this.text.slice(start, this.endOfLine(start));
    let length = line.includes(' #') ? line.indexOf(' #') : line.length;
    while (line[length - 1] === ' ') length--;
    const written = line.slice(0, length);
    if (written.includes(': ') || written.endsWith(':')) throw GIVE_UP;
    this.at += length;
    return this.node(start, this.at, written, true);
  }

  /** `{}`, or a list of words on one line. */
  private flow(): Node {
    const { source, at: start } = this;
    if (this.text.startsWith('{}', start)) {
      this.at += 2;
      return { kind: 'map', source, start, end: this.at, entries: new Map() };
    }
    const items: Node[] = [];
    for (let separator = '['; this.text[this.at] === separator; separator = ',') {
      this.at++;
      this.skipSpaces();
      if (this.text[this.at] !== ']') items.push(this.scalar(FLOW_ITEM));
      this.skipSpaces();
    }
    if (this.text[this.at++] !== ']' || this.text[start] !== '[') throw GIVE_UP;
    return { kind: 'list', source, start, end: this.at, items };
  }

  /** `|` or `|-`, with lines that are either empty or have content. */
  private literal(column: number): ScalarNode {
    const start = this.at;
    const strips = this.text[start + 1] === '-';
    this.at += strips ? 2 : 1;
    if (!this.sees(LINE_END)) throw GIVE_UP;
    const lines: string[] = [];
    let [indent, end] = [0, 0];
    for (this.at = LINE_END.lastIndex; this.at < this.text.length; this.at = this.nextLine(this.at)) {
      const line = this.text.slice(this.at, this.endOfLine(this.at));
      const own = line.search(/[^ ]/);
      indent ||= own;
      if (indent <= column || (own < 0 && line !== '')) throw GIVE_UP;
      if (own >= 0 && own < indent) break;
      lines.push(line.slice(indent));
      if (own >= 0) end = this.nextLine(this.at);
    }
    while (lines.at(-1) === '') lines.pop();
    this.skipToContent();
    if (lines.length === 0 || this.column > column || this.text[end - 1] !== '\n') throw GIVE_UP;
    return this.node(start, end, lines.join('\n') + (strips ? '' : '\n'), false);
  }

  private scalar(pattern: RegExp): ScalarNode {
    const start = this.at;
    if (!this.sees(pattern)) throw GIVE_UP;
    this.at = pattern.lastIndex;
    const quoted = this.text[start] === '"' || this.text[start] === "'";
    return this.node(start, this.at, this.text.slice(start + Number(quoted), this.at - Number(quoted)), !quoted);
  }

  private node(start: number, end: number, text: string, plain: boolean): ScalarNode {
    if (++this.nodes > LIMITS.expandedNodes) throw GIVE_UP;
    return {
      kind: 'scalar',
      source: this.source,
      start,
      end,
      plain,
      value: plain ? resolvePlain(text, this.dialect) : text,
    };
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private skipSpaces(): void {
    while (this.text[this.at] === ' ') this.at++;
  }

  private endLine(): void {
    if (!this.sees(LINE_END)) throw GIVE_UP;
    this.at = LINE_END.lastIndex;
    this.skipToContent();
  }

  /** From the start of a line, past blank lines and comments. */
  private skipToContent(): void {
    for (; this.at < this.text.length; this.at = this.nextLine(this.at)) {
      const start = this.at;
      this.skipSpaces();
      this.column = this.at - start;
      if (!'#\r\n'.includes(this.text.charAt(this.at))) return;
    }
    this.column = END;
  }

  private nextLine(from: number): number {
    return this.text.indexOf('\n', from) + 1 || this.text.length;
  }

  private endOfLine(from: number): number {
    const next = this.nextLine(from);
    return this.text[next - 1] !== '\n' ? next : next - (this.text[next - 2] === '\r' ? 2 : 1);
  }
}
