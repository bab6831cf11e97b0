import { type AliasTree, isMap, type MapTree, type ScalarTree, type Tree } from './parser.js';
import type { Parsed } from './linker.js';
import { Linker, Refusal } from './linker.js';
import type { MapNode, Node, ScalarNode } from './nodes.js';
import { placeOf, type Source, type Span, textOf } from './places.js';
import { type Dialect, resolvePlain } from './scalars.js';
import { parseStandardSyntax } from './standard-syntax.js';
import { parseSyntax } from './first-document.js';
import { unquotedExpression } from './syntax-errors.js';
import { resolveTagged } from './tags.js';

/** Reads any YAML that go-yaml reads, and explains each fault. */
export function readAnyYaml(source: Source, dialectOf: (root: Node) => Dialect, guess: Dialect = 'v2'): Parsed {
  const guessed = readAs(source, guess);
  if (guessed.root && dialectOf(guessed.root) === guess) return guessed;
  // What one dialect refuses may be a file of the other.
  const other = guess === 'v2' ? 'v3' : 'v2';
  const parsed = readAs(source, other);
  return guessed.root || (parsed.root && dialectOf(parsed.root) === other) ? parsed : guessed;
}

/** Reads YAML 1.2, and gives up at anything else. */
export function readStandardYaml(source: Source, dialect: Dialect): Parsed | undefined {
  const tree = parseStandardSyntax(source.text);
  const parsed = tree && new Converter(source, dialect, new Map()).run(tree);
  return parsed?.root ? parsed : undefined;
}

function readAs(source: Source, dialect: Dialect): Parsed {
  const { document, problems, evidence } = parseSyntax(source, dialect);
  if (!document) return { problems, evidence };
  const parsed = new Converter(source, dialect, document.anchors).run(document.tree);
  return { ...parsed, problems: [...problems, ...parsed.problems] };
}

/** Turns the tree as it is written into our nodes. */
class Converter {
  private readonly linker: Linker;

  constructor(
    private readonly source: Source,
    private readonly dialect: Dialect,
    private readonly anchors: Map<string, number>,
  ) {
    this.linker = new Linker(dialect);
  }

  run(tree: Tree): Parsed {
    try {
      return { root: this.build(tree, 0), problems: this.linker.problems, links: this.linker.links };
    } catch (error) {
      if (error instanceof Refusal) return { problems: [error.problem], evidence: error.evidence };
      throw error;
    }
  }

  private build(parsed: Tree, depth: number): Node {
    const span = { source: this.source, start: parsed.start, end: parsed.end };
    if (parsed.kind === 'alias') return this.linker.follow(parsed.name, span, depth, this.anchors.get(parsed.name));
    if (!parsed.anchor) return this.fresh(parsed, span, depth);
    return this.linker.anchor(parsed.anchor, depth, () => this.fresh(parsed, span, depth));
  }

  private fresh(parsed: Exclude<Tree, AliasTree>, span: Span, depth: number): Node {
    this.linker.spend(span, 1, parsed.kind === 'scalar' ? span.end - span.start : 0, depth);
    if (parsed.kind === 'scalar') return this.scalar(parsed, span);
    if (isMap(parsed)) return this.map(parsed, span, depth);
    return { kind: 'list', ...span, items: parsed.items.map((item) => this.build(item, depth + 1)) };
  }

  private scalar({ text, plain, tag }: ScalarTree, span: Span): ScalarNode {
    if (text === '<<' && (tag === '!!merge' || tag === '!'))
      return { kind: 'scalar', ...span, plain: true, value: text };
    if (!tag || (tag === '!' && this.dialect === 'v3'))
      return { kind: 'scalar', ...span, plain, value: plain ? resolvePlain(text, this.dialect) : text };
    const value = resolveTagged(tag, text, this.dialect);
    if (value !== undefined) return { kind: 'scalar', ...span, plain: false, value };
    const message =
      'Invalid YAML: this value is not of the type that its `!!` tag names. Correct it, or remove the tag.';
    throw new Refusal({ rule: 'yaml-syntax', message, at: placeOf(span) }, span);
  }

  private map(parsed: MapTree, span: Span, depth: number): Node {
    if (parsed.flow && isMap(parsed.items[0]?.key) && this.source.text.startsWith('{{', span.start)) {
      // Read on as if it were quoted, so that the file's other faults are reported in the same run.
      this.linker.problems.push(unquotedExpression(span));
      return { kind: 'scalar', ...span, value: textOf(span), plain: false };
    }
    const map: MapNode = { kind: 'map', ...span, entries: new Map() };
    for (const pair of parsed.items) {
      const key = this.key(pair.key, depth);
      this.linker.put(map, key, this.build(pair.value, depth + 1));
    }
    return map;
  }

  private key(parsed: Tree, depth: number): ScalarNode {
    const key = this.build(parsed, depth + 1);
    if (key.kind === 'scalar' && (key.value !== null || this.dialect === 'v3')) return key;
    const message = 'Invalid YAML: a key must be text, and this one reads as null, a list or a map. Put it in quotes.';
    throw new Refusal({ rule: 'yaml-syntax', message, at: placeOf(key) }, key);
  }
}
