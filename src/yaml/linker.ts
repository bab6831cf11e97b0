import { cached } from '../util/collections.js';
import { formatCount, formatMegabytes, LIMITS } from '../util/limits.js';
import { code, didYouMean, nearest } from '../util/words.js';
import type { Entry, MapNode, Node, ScalarNode } from './nodes.js';
import { hiding } from './nodes.js';
import type { Place, ReadProblem, Span } from './places.js';
import { lastAtOrBefore, placeOf, textOf } from './places.js';
import type { Dialect } from './scalars.js';

export interface Parsed {
  /** Absent when the text does not parse. An empty file is a null scalar. */
  root?: Node;
  problems: ReadProblem[];
  links?: Anchoring;
  /** When it does not parse: the text on which that verdict rests. Absent if no other text could change it. */
  evidence?: Span;
}

export interface Alias extends Span {
  name: string;
  node: Node;
}

/** The anchors and aliases of a file, which its nodes no longer show. */
export interface Anchoring {
  anchors: Map<Node, string>;
  /** In the order of the text. */
  aliases: Alias[];
}

/** The aliases that start from one offset up to another. */
export function* aliasesBetween(aliases: Alias[], from: number, to: number): Generator<Alias> {
  const first = lastAtOrBefore(aliases.length, (index) => (aliases[index] as Alias).start, from);
  for (let index = first; (aliases[index]?.start ?? Infinity) <= to; index++) {
    const alias = aliases[index] as Alias;
    if (alias.start >= from) yield alias;
  }
}

export class Refusal extends Error {
  constructor(
    readonly problem: ReadProblem,
    readonly evidence?: Span,
  ) {
    super(problem.message);
  }
}

/** An anchor may be anywhere above its alias, so a fault that one can cause rests on all the text up to there. */
function anchorFault(message: string, span: Span, end = span.end, related?: Place): Refusal {
  const problem = { rule: 'yaml-syntax', message, at: placeOf(span), ...(related && { related }) };
  return new Refusal(problem, { source: span.source, start: 0, end });
}

/** An anchored node and what one more use of it adds once aliases are expanded. */
interface Anchor {
  node: Node;
  nodes: number;
  characters: number;
  height: number;
}

/** What both readers share: anchors, aliases, merge keys and repeated keys as go-yaml treats them, within the limits. */
export class Linker {
  readonly problems: ReadProblem[] = [];
  readonly links: Anchoring = { anchors: new Map(), aliases: [] };
  /** An anchor whose node is still being built maps to undefined. */
  private readonly anchors = new Map<string, Anchor | undefined>();
  /** For a map with a merge key, the entries that are written in it. */
  private readonly ownEntries = new Map<MapNode, Map<string, Entry>>();
  private nodes = 0;
  private characters = 0;
  private deepest = 0;

  constructor(private readonly dialect: Dialect) {}

  anchor(name: string, depth: number, build: () => Node): Node {
    const { nodes, characters, deepest } = this;
    this.anchors.set(name, undefined);
    this.deepest = depth;
    const node = build();
    const added = { nodes: this.nodes - nodes, characters: this.characters - characters, height: this.deepest - depth };
    // An anchor of the same name inside this one is the later of the two.
    if (!this.anchors.get(name)) this.anchors.set(name, { node, ...added });
    this.links.anchors.set(node, name);
    this.deepest = Math.max(deepest, this.deepest);
    return node;
  }

  /** `firstAnchor` is where the file first has an anchor of this name, if that is known. */
  follow(name: string, span: Span, depth: number, firstAnchor = -1): Node {
    const anchor = this.anchors.get(name);
    if (firstAnchor > span.start) {
      const message = `Invalid YAML: the alias ${code(`*${name}`)} comes before its anchor. Move ${code(`&${name}`)} and its value above this line.`;
      throw anchorFault(message, span, span.end, placeOf({ source: span.source, start: firstAnchor }));
    }
    if (!anchor) {
      // The name is not quoted: an unquoted password that starts with `*` ends up here.
      const message = this.anchors.has(name)
        ? 'Invalid YAML: this alias is inside its own anchor, so it never ends.'
        : `Invalid YAML: no anchor above this line has this alias's name. Define it first, or quote a value that starts with \`*\`.${didYouMean(nearest(name, this.anchors.keys()))}`;
      throw anchorFault(message, span);
    }
    this.spend(span, anchor.nodes, anchor.characters, depth + anchor.height);
    this.links.aliases.push({ ...span, name, node: anchor.node });
    return anchor.node;
  }

  put(map: MapNode, key: ScalarNode, value: Node): void {
    if (key.plain && key.value === '<<') {
      this.merge(map, key, value);
      return;
    }
    const isRetyped = typeof key.value !== 'string' && key.plain;
    const entry = { name: isRetyped && this.dialect === 'v3' ? textOf(key) : String(key.value), key, value };
    const own = this.ownEntries.get(map);
    const earlier = (own ?? map.entries).get(entry.name);
    if (earlier) this.duplicate(earlier, entry);
    own?.set(entry.name, entry);
    const merged = own && !earlier && map.entries.get(entry.name);
    map.entries.set(entry.name, merged ? hiding(entry, merged) : entry);
  }

  private merge(map: MapNode, key: ScalarNode, value: Node): void {
    // A list that is written above the key came through an alias.
    if (value.kind === 'list' && value.start < key.start) {
      const message = 'Invalid YAML: `<<` cannot merge an alias of a list. List the maps here, as in `<<: [*a, *b]`.';
      throw anchorFault(message, key);
    }
    const own = cached(this.ownEntries, map, () => new Map(map.entries));
    const merged = new Map<string, Entry>();
    for (const source of value.kind === 'list' ? value.items : [value]) {
      if (source.kind !== 'map') {
        const message = 'Invalid YAML: `<<` merges a map or a list of maps, and this is neither.';
        throw anchorFault(message, key, Math.max(key.end, source.end));
      }
      for (const entry of source.entries.values()) {
        const first = merged.get(entry.name);
        merged.set(entry.name, first ? hiding(first, entry) : entry);
      }
    }
    for (const entry of merged.values()) {
      const explicit = own.get(entry.name);
      if (explicit && this.dialect === 'v3') {
        map.entries.set(entry.name, hiding(explicit, entry));
        continue;
      }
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

  /** Counts nodes against the limits. */
  spend(span: Span, nodes: number, characters: number, depth: number): void {
    this.nodes += nodes;
    this.characters += characters;
    if (depth > this.deepest) this.deepest = depth;
    const limit =
      (this.nodes > LIMITS.expandedNodes && `${formatCount(LIMITS.expandedNodes)} nodes`) ||
      (this.characters > LIMITS.expandedCharacters && formatMegabytes(LIMITS.expandedCharacters)) ||
      (depth > LIMITS.nesting && `${LIMITS.nesting} levels of nesting`);
    if (!limit) return;
    const message = `With its aliases expanded, the file is past the limit of ${limit}. Repeat less in it.`;
    throw new Refusal({ rule: 'limit-exceeded', message, at: placeOf(span) });
  }
}
