import { type MapNode, type Node, type ScalarNode } from './nodes.js';
import { type Diagnostic, type Span } from './places.js';
import type { Dialect } from './scalars.js';
export interface ParsedYaml {
    /** The root is absent if the text does not parse. An empty file is a null scalar. */
    root?: Node;
    problems: Diagnostic[];
    links?: AnchorIndex;
    /** The text that caused a parse error. It is absent if the error would occur whatever that text was. */
    evidence?: Span;
}
export interface Alias extends Span {
    name: string;
    node: Node;
}
/** The anchors and aliases of a file, which the composed nodes no longer show. */
export interface AnchorIndex {
    anchors: Map<Node, string>;
    /** The aliases, sorted by offset. */
    aliases: Alias[];
}
/** Yields the aliases that start between two offsets, inclusive. */
export declare function findAliasesBetween(aliases: Alias[], from: number, to: number): Generator<Alias>;
/** An error found while composing nodes from valid syntax, such as an undefined alias. */
export declare class ComposeError extends Error {
    readonly problem: Diagnostic;
    readonly evidence?: Span | undefined;
    constructor(problem: Diagnostic, evidence?: Span | undefined);
}
/**
 * Resolves anchors, aliases, merge keys and duplicate keys as go-yaml does, and limits alias expansion. The fast reader
 * and the full reader both use it.
 */
export declare class Composer {
    private readonly dialect;
    readonly problems: Diagnostic[];
    readonly links: AnchorIndex;
    /** An anchor whose node is still being built maps to undefined. */
    private readonly anchors;
    /** The explicit entries of each map that has a merge key. */
    private readonly explicitEntries;
    private nodes;
    private characters;
    private deepest;
    constructor(dialect: Dialect);
    defineAnchor(name: string, depth: number, build: () => Node): Node;
    /** `firstAnchor` is the offset of the file's first anchor of this name, if that is known. */
    resolveAlias(name: string, span: Span, depth: number, firstAnchor?: number): Node;
    addEntry(map: MapNode, key: ScalarNode, value: Node): void;
    private applyMergeKey;
    private reportDuplicateKey;
    countTowardLimits(span: Span, nodes: number, characters: number, depth: number): void;
}
