import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import type { Parsed } from './linker.js';
import { Linker, Refusal } from './linker.js';
import type { MapNode, Node, ScalarNode } from './nodes.js';
import { placeOf, type Source, type Span, textOf } from './places.js';
import { type Dialect, resolvePlain } from './scalars.js';
import { parseSyntax, withoutStandIns } from './syntax.js';
import { unquotedExpression } from './syntax-errors.js';

/** Reads any YAML, through the `yaml` package, and explains each fault. */
export function readAnyYaml(source: Source, dialectOf: (root: Node) => Dialect): Parsed {
  const { document, problems } = parseSyntax(source);
  if (!document) return { problems };
  let parsed = new Converter(source, 'v2').run(document.contents);
  if (parsed.root && dialectOf(parsed.root) === 'v3') parsed = new Converter(source, 'v3').run(document.contents);
  return { ...parsed, problems: [...problems, ...parsed.problems] };
}

/** Turns what the `yaml` package parsed into our nodes. */
class Converter {
  private readonly linker: Linker;

  constructor(
    private readonly source: Source,
    private readonly dialect: Dialect,
  ) {
    this.linker = new Linker(dialect);
  }

  run(contents: ParsedNode | null): Parsed {
    try {
      return { root: this.build(contents, 0, 0), problems: this.linker.problems, links: this.linker.links };
    } catch (error) {
      if (error instanceof Refusal) return { problems: [error.problem] };
      throw error;
    }
  }

  private build(parsed: ParsedNode | null, depth: number, fallbackOffset: number): Node {
    const [start, end] = parsed?.range ?? [fallbackOffset, fallbackOffset];
    const span = { source: this.source, start, end };
    if (!parsed) return { kind: 'scalar', ...span, value: null, plain: true };
    if (isAlias(parsed)) return this.linker.follow(parsed.source, span, depth);
    if (!parsed.anchor) return this.fresh(parsed, span, depth);
    return this.linker.anchor(parsed.anchor, depth, () => this.fresh(parsed, span, depth));
  }

  private fresh(parsed: Exclude<ParsedNode, Alias.Parsed>, span: Span, depth: number): Node {
    this.linker.spend(span, 1, isScalar(parsed) ? span.end - span.start : 0, depth);
    if (isScalar(parsed)) return this.scalar(parsed, span);
    if (isMap(parsed)) return this.map(parsed, span, depth);
    return { kind: 'list', ...span, items: parsed.items.map((item) => this.build(item, depth + 1, span.start)) };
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
      this.linker.problems.push(unquotedExpression(span));
      return { kind: 'scalar', ...span, value: textOf(span), plain: false };
    }
    const map: MapNode = { kind: 'map', ...span, entries: new Map() };
    for (const pair of parsed.items) {
      const key = this.key(pair.key, depth, span.start);
      this.linker.put(map, key, this.build(pair.value, depth + 1, key.start));
    }
    return map;
  }

  private key(parsed: ParsedNode | null, depth: number, fallbackOffset: number): ScalarNode {
    const key = this.build(parsed, depth + 1, fallbackOffset);
    if (key.kind === 'scalar' && (key.value !== null || this.dialect === 'v3')) return key;
    const message = 'Invalid YAML: a key must be text, and this one reads as null, a list or a map. Put it in quotes.';
    throw new Refusal({ rule: 'yaml-syntax', message, at: placeOf(key) });
  }
}
