/**
 * A function from scopes to whole numbers, as a reduced, ordered decision diagram. A negative id is a constant, and
 * any other is a branch on one variable. Equal functions have equal ids, so they compare with `===`.
 */
export type Diagram = number;
/** A diagram whose constants are 0 and 1. */
export type ScopeSet = Diagram;
export declare const constant: (value: number) => Diagram;
export declare const NOWHERE: number;
export declare const EVERYWHERE: number;
export declare class Diagrams {
    readonly sizes: number[];
    private readonly branches;
    private readonly ids;
    private readonly choices;
    private readonly counts;
    private steps;
    private cells;
    /** `sizes` gives the number of values of the variable at each level. */
    constructor(sizes: number[]);
    /** Starts a new piece of work, with a fresh allowance of steps. */
    refuel(): void;
    /** Work that only grows with the number of layers is no sign of entanglement. */
    allowFor(layers: number): void;
    spend(steps: number): void;
    levelOf(diagram: Diagram): number;
    /** What is left of a diagram once the variable at `level`, which must not lie below its top, has its nth value. */
    child(diagram: Diagram, level: number, index: number): Diagram;
    lastIndex(level: number): number;
    /** In order, the values at which any of some diagrams is not as it is at the variable's last value. */
    exceptionsOf(level: number, ...diagrams: Diagram[]): number[];
    /** `childAt` is asked for the last value and for `indexes`, which are in order. All others are like the last. */
    branch(level: number, indexes: number[], childAt: (index: number) => Diagram): Diagram;
    /** `inside` where `set` holds, and `outside` elsewhere. */
    choose(set: ScopeSet, inside: Diagram, outside: Diagram): Diagram;
    and(a: ScopeSet, b: ScopeSet): ScopeSet;
    or(a: ScopeSet, b: ScopeSet): ScopeSet;
    without(a: ScopeSet, b: ScopeSet): ScopeSet;
    union(sets: Iterable<ScopeSet>): ScopeSet;
    /** Combines two diagrams scope by scope. */
    zip(first: Diagram, second: Diagram, combine: (a: number, b: number) => number): Diagram;
    /** The scopes in which a diagram's value passes a test. */
    where(diagram: Diagram, test: (value: number) => boolean): ScopeSet;
    /** The values that a diagram takes somewhere. */
    valuesOf(diagram: Diagram): number[];
    /** A value that a diagram takes in a set that is not empty. */
    valueWithin(diagram: Diagram, set: ScopeSet): number;
    /** How many scopes a set has. */
    count(set: ScopeSet): number;
    private countFrom;
}
/** Folds a list as a balanced tree, so that no large result is copied once for each item. */
export declare function byHalves<T>(items: T[], empty: T, join: (earlier: T, later: T) => T): T;
