/**
 * The id of an MDD that maps scopes to non-negative integers. A negative id is a terminal, and any other is a decision
 * node. Nodes are hash-consed, so equal functions have equal ids and compare with `===`.
 */
export type Diagram = number;
/** A set of scopes, as a diagram whose terminals are 0 and 1. */
export type ScopeSet = Diagram;
export declare const terminalNode: (value: number) => Diagram;
export declare const NO_SCOPES: number;
export declare const ALL_SCOPES: number;
/** Owns the nodes of all diagrams over one variable order, and limits the time and memory that they take. */
export declare class DiagramManager {
    readonly domainSizes: number[];
    private readonly nodes;
    private readonly uniqueTable;
    private readonly iteCache;
    private readonly countCache;
    private steps;
    private cells;
    /** `domainSizes` holds the number of values of the variable at each level. Level 0 is at the root. */
    constructor(domainSizes: number[]);
    /** Resets the step budget before an independent computation, and drops the operation cache if it is large. */
    resetBudget(): void;
    /** Adds steps for each layer, because the budget is meant to stop exponential growth and not linear work. */
    extendBudget(layers: number): void;
    spendBudget(steps: number): void;
    getLevel(diagram: Diagram): number;
    /** Restricts a diagram to the `index`th value of the variable at `level`, which must be at or above its root. */
    cofactor(diagram: Diagram, level: number, index: number): Diagram;
    lastIndex(level: number): number;
    /** Returns the sorted value indexes for which any of the diagrams has an explicit edge at `level`. */
    getEdgeIndexes(level: number, ...diagrams: Diagram[]): number[];
    /**
     * Returns the unique reduced node with the given children. `childAt` is called for the last value, which gives the
     * default child, and for each of `indexes`, which must be sorted.
     */
    makeNode(level: number, indexes: number[], childAt: (index: number) => Diagram): Diagram;
    /** The memoized ITE operator: the result equals `inside` for the scopes in `set`, and `outside` elsewhere. */
    ifThenElse(set: ScopeSet, inside: Diagram, outside: Diagram): Diagram;
    and(a: ScopeSet, b: ScopeSet): ScopeSet;
    or(a: ScopeSet, b: ScopeSet): ScopeSet;
    subtract(a: ScopeSet, b: ScopeSet): ScopeSet;
    union(sets: Iterable<ScopeSet>): ScopeSet;
    /** The apply operator: combines the values of two diagrams in each scope. */
    apply(first: Diagram, second: Diagram, combine: (a: number, b: number) => number): Diagram;
    /** Returns the scopes in which a diagram's value passes a test. */
    where(diagram: Diagram, test: (value: number) => boolean): ScopeSet;
    /** Returns the values of the terminals that are reachable from a diagram's root. */
    getTerminalValues(diagram: Diagram): number[];
    /** Returns the diagram's value in some scope of `set`, which must not be empty. */
    pickValue(diagram: Diagram, set: ScopeSet): number;
    /** Counts the scopes in a set. */
    count(set: ScopeSet): number;
    private countFrom;
}
/** Folds a list as a balanced tree, so that no large result is copied once for each item. */
export declare function foldBalanced<T>(items: T[], empty: T, join: (left: T, right: T) => T): T;
