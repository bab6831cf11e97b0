import type { MapNode, Node, ScalarNode } from './nodes.js';
import type { ReadProblem, Span } from './places.js';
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
export declare function aliasesBetween(aliases: Alias[], from: number, to: number): Generator<Alias>;
export declare class Refusal extends Error {
    readonly problem: ReadProblem;
    readonly evidence?: Span | undefined;
    constructor(problem: ReadProblem, evidence?: Span | undefined);
}
/** What both readers share: anchors, aliases, merge keys and repeated keys as go-yaml treats them, within the limits. */
export declare class Linker {
    private readonly dialect;
    readonly problems: ReadProblem[];
    readonly links: Anchoring;
    /** An anchor whose node is still being built maps to undefined. */
    private readonly anchors;
    /** For a map with a merge key, the entries that are written in it. */
    private readonly ownEntries;
    private nodes;
    private characters;
    private deepest;
    constructor(dialect: Dialect);
    anchor(name: string, depth: number, build: () => Node): Node;
    /** `firstAnchor` is where the file first has an anchor of this name, if that is known. */
    follow(name: string, span: Span, depth: number, firstAnchor?: number): Node;
    put(map: MapNode, key: ScalarNode, value: Node): void;
    private merge;
    private duplicate;
    /** Counts nodes against the limits. */
    spend(span: Span, nodes: number, characters: number, depth: number): void;
}
