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
    private readonly sizes;
    private readonly levels;
    private readonly branches;
    private readonly ids;
    private readonly choices;
    private steps;
    private cells;
    /** `sizes` gives the number of values of the variable at each level. */
    constructor(sizes: number[]);
    /** Starts a new piece of work, with a fresh allowance of steps. */
    refuel(): void;
    spend(steps: number): void;
    levelOf(diagram: Diagram): number;
    /** What is left of a diagram once the variable at `level`, which must not lie below its top, has its nth value. */
    child(diagram: Diagram, level: number, index: number): Diagram;
    branch(level: number, childAt: (index: number) => Diagram): Diagram;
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
    count(set: ScopeSet): number;
}
