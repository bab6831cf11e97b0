import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import { formatCount, formatMegabytes, LIMITS } from '../limits.js';
import { code, didYouMean, nearest } from '../words.js';
import { parseSimpleYaml } from './fast-reader.js';
import type { Entry, MapNode, Node, ScalarNode } from './nodes.js';
import { placeOf, type ReadProblem, type Source, type Span, textOf } from './places.js';
import { type Dialect, resolvePlain } from './scalars.js';
import { parseSyntax, withoutStandIns } from './syntax.js';
import { unquotedExpression } from './syntax-errors.js';

export interface Parsed {
  /** Absent when the text does not parse. An empty file is a null scalar. */
  root?: Node;
  problems: ReadProblem[];
}

/** Reads YAML as the platform does. Which dialect applies can depend on what the file turns out to be. */
export function parseYaml(source: Source, dialectOf: (root: Node) => Dialect = () => 'v2'): Parsed {
  const simple = parseSimpleYaml(source, 'v2');
  const root = simple && dialectOf(simple) === 'v3' ? parseSimpleYaml(source, 'v3') : simple;
  return root ? { root, problems: [] } : parseAnyYaml(source, dialectOf);
}

export function parseAnyYaml(source: Source, dialectOf: (root: Node) => Dialect): Parsed {
  const { document, problems } = parseSyntax(source);
  if (!document) return { problems };
  let parsed = new NodeBuilder(source, 'v2').run(document.contents);
  if (parsed.root && dialectOf(parsed.root) === 'v3') parsed = new NodeBuilder(source, 'v3').run(document.contents);
  return { root: parsed.root, problems: [...problems, ...parsed.problems] };
}

class Refusal extends Error {
  constructor(readonly problem: ReadProblem) {
    super(problem.message);
  }
}

/** An anchored node and what one more use of it adds once aliases are expanded. */
interface Anchor {
  node: Node;
  nodes: number;
  characters: number;
  height: number;
}

class NodeBuilder {
  private readonly problems: ReadProblem[] = [];
  /** An anchor whose node is still being built maps to undefined. */
  private readonly anchors = new Map<string, Anchor | undefined>();
  private nodes = 0;
  private characters = 0;
  private deepest = 0;

  constructor(
    private readonly source: Source,
    private readonly dialect: Dialect,
  ) {}

  run(contents: ParsedNode | null): Parsed {
    try {
      return { root: this.build(contents, 0, 0), problems: this.problems };
    } catch (error) {
      if (error instanceof Refusal) return { problems: [error.problem] };
      throw error;
    }
  }

  private build(parsed: ParsedNode | null, depth: number, fallbackOffset: number): Node {
    const [start, end] = parsed?.range ?? [fallbackOffset, fallbackOffset];
    const span = { source: this.source, start, end };
    if (!parsed) return { kind: 'scalar', ...span, value: null, plain: true };
    if (isAlias(parsed)) return this.follow(parsed.source, span, depth);
    if (!parsed.anchor) return this.fresh(parsed, span, depth);

    const { nodes, characters, deepest } = this;
    this.anchors.set(parsed.anchor, undefined);
    this.deepest = depth;
    const node = this.fresh(parsed, span, depth);
    const added = { nodes: this.nodes - nodes, characters: this.characters - characters, height: this.deepest - depth };
    this.anchors.set(parsed.anchor, { node, ...added });
    this.deepest = Math.max(deepest, this.deepest);
    return node;
  }

  private fresh(parsed: Exclude<ParsedNode, Alias.Parsed>, span: Span, depth: number): Node {
    this.spend(span, 1, isScalar(parsed) ? span.end - span.start : 0, depth);
    if (isScalar(parsed)) return this.scalar(parsed, span);
    if (isMap(parsed)) return this.map(parsed, span, depth);
    return { kind: 'list', ...span, items: parsed.items.map((item) => this.build(item, depth + 1, span.start)) };
  }

  private follow(name: string, span: Span, depth: number): Node {
    const anchor = this.anchors.get(name);
    if (!anchor) {
      // The name is not quoted: an unquoted password that starts with `*` ends up here.
      const message = this.anchors.has(name)
        ? 'Invalid YAML: this alias is inside its own anchor, so it never ends.'
        : `Invalid YAML: no anchor above this line has this alias's name. Define it first, or quote a value that starts with \`*\`.${didYouMean(nearest(name, this.anchors.keys()))}`;
      throw new Refusal({ rule: 'yaml-syntax', message, at: placeOf(span) });
    }
    this.spend(span, anchor.nodes, anchor.characters, depth + anchor.height);
    return anchor.node;
  }

  private scalar(parsed: Scalar.Parsed, span: Span): ScalarNode {
    const text = withoutStandIns(parsed.source);
    const plain = parsed.type === 'PLAIN' && !parsed.tag;
    const typed = plain || /:(int|float|bool|null)$/.test(parsed.tag ?? '');
    const content = parsed.tag?.endsWith(':binary') ? Buffer.from(text, 'base64').toString() : text;
    return { kind: 'scalar', ...span, plain, value: typed ? resolvePlain(text, this.dialect) : content };
  }

  private map(parsed: YAMLMap.Parsed, span: Span, depth: number): Node {
    if (parsed.flow && isMap(parsed.items[0]?.key) && this.source.text.startsWith('{{', span.start)) {
      // Read on as if it were quoted, so that the file's other faults are reported in the same run.
      this.problems.push(unquotedExpression(span));
      return { kind: 'scalar', ...span, value: textOf(span), plain: false };
    }
    const map: MapNode = { kind: 'map', ...span, entries: new Map() };
    const own = new Map<string, Entry>();
    for (const pair of parsed.items) {
      const key = this.key(pair.key, depth, span.start);
      const value = this.build(pair.value, depth + 1, key.start);
      if (key.plain && key.value === '<<') {
        this.merge(map, own, key, value);
        continue;
      }
      const entry = { name: this.dialect === 'v3' && key.plain ? textOf(key) : String(key.value), key, value };
      const earlier = own.get(entry.name);
      if (earlier) this.duplicate(earlier, entry);
      own.set(entry.name, entry);
      map.entries.set(entry.name, entry);
    }
    return map;
  }

  private key(parsed: ParsedNode | null, depth: number, fallbackOffset: number): ScalarNode {
    const key = this.build(parsed, depth + 1, fallbackOffset);
    if (key.kind === 'scalar' && (key.value !== null || this.dialect === 'v3')) return key;
    const message = 'Invalid YAML: a key must be text, and this one reads as null, a list or a map. Put it in quotes.';
    throw new Refusal({ rule: 'yaml-syntax', message, at: placeOf(key) });
  }

  private merge(map: MapNode, own: Map<string, Entry>, key: ScalarNode, value: Node): void {
    const merged = new Map<string, Entry>();
    for (const source of value.kind === 'list' ? value.items : [value]) {
      if (source.kind !== 'map') {
        const message = 'Invalid YAML: `<<` merges a map or a list of maps, and this is neither.';
        throw new Refusal({ rule: 'yaml-syntax', message, at: placeOf(key) });
      }
      for (const entry of source.entries.values()) if (!merged.has(entry.name)) merged.set(entry.name, entry);
    }
    for (const entry of merged.values()) {
      const explicit = own.get(entry.name);
      if (explicit && this.dialect === 'v3') continue;
      if (explicit) {
        const message = `This \`<<\` comes after ${code(entry.name)}, so on the platform the merged value wins over it. Move \`<<\` to the top of the map.`;
        this.problems.push({ rule: 'yaml-trap', message, at: placeOf(key), related: placeOf(explicit.key) });
      }
      map.entries.set(entry.name, entry);
    }
  }

  private duplicate(first: Entry, second: Entry): void {
    const refused = this.dialect === 'v3';
    const effect = refused ? 'which Compose refuses' : 'and the platform keeps only this one, without merging';
    this.problems.push({
      rule: 'duplicate-key',
      severity: refused ? 'error' : 'warning',
      message: `${code(second.name)} is set twice in this map, ${effect}. Remove one.`,
      at: placeOf(second.key),
      related: placeOf(first.key),
    });
  }

  private spend(span: Span, nodes: number, characters: number, depth: number): void {
    this.nodes += nodes;
    this.characters += characters;
    this.deepest = Math.max(this.deepest, depth);
    const limit =
      (this.nodes > LIMITS.expandedNodes && `${formatCount(LIMITS.expandedNodes)} nodes`) ||
      (this.characters > LIMITS.expandedCharacters && formatMegabytes(LIMITS.expandedCharacters)) ||
      (depth > LIMITS.nesting && `${LIMITS.nesting} levels of nesting`);
    if (!limit) return;
    const message = `With its aliases expanded, the file is past the limit of ${limit}. Repeat less in it.`;
    throw new Refusal({ rule: 'limit-exceeded', message, at: placeOf(span) });
  }
}
