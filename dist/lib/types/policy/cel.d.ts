import { type DimensionUse } from './syntax.js';
declare const VARIABLES: readonly ["values", "oldValues", "service", "oldService", "scope"];
export type Variable = (typeof VARIABLES)[number];
/** What one evaluation is given. */
export interface World {
    variable(name: Variable): unknown;
    find(within: unknown, pattern: string[]): unknown[];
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
/** Why an evaluation failed, in words that quote no value. Nothing for a key that is not set, which its reads tell. */
export declare function reasonOf(error: unknown): string | undefined;
export {};
