import type { DimensionUse } from './policy.js';
declare const VARIABLES: readonly ["values", "oldValues", "service", "oldService", "scope"];
export type Variable = (typeof VARIABLES)[number];
/** What one evaluation is given. */
export interface World {
    variable(name: Variable): unknown;
    find(within: unknown, pattern: string[]): unknown[];
    /** What a test read is not worth telling if it passes. */
    quietly(test: () => boolean): boolean;
    /** Which side of a conjunction this evaluation is about. */
    chooseSide(): number;
    /** A range with only the item that this evaluation is about. */
    chooseItem(range: unknown): unknown;
}
export interface Program {
    variables: Set<string>;
    dimensions: Map<string, DimensionUse>;
    /** Throws what CEL or the world throws. */
    run(world: World): unknown;
}
/** Throws a `Mistake`. */
export declare function compile(source: string): Promise<Program>;
export {};
