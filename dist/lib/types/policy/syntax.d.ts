import type { ASTNode } from '@marcbachmann/cel-js';
/** A mistake in an expression, at an offset into it. */
export declare class Mistake extends Error {
    readonly offset: number;
    constructor(message: string, offset: number);
}
/** How an expression uses a dimension of `scope`. */
export interface DimensionUse {
    /** The texts that it is compared with. */
    literals: string[];
    /** It is only compared with those, so one `*` can stand for every other value. */
    isExact: boolean;
}
export declare function nodesOf(node: ASTNode, parent?: ASTNode): Generator<[node: ASTNode, parent?: ASTNode]>;
export declare function literalText(node: ASTNode | undefined): string | undefined;
/**
 * Where an expression can be proved in parts: each `&&` and each range of an `all` that must hold for the whole to hold.
 * Thirty conditions then cost thirty proofs and not their product, and each failure has its own line.
 */
export declare function splitsOf(node: ASTNode, wanted?: boolean): {
    conjunctions: ASTNode[];
    ranges: ASTNode[];
};
/** A parameter may go without its `var.`. */
export declare function dimensionNamed(key: string): string;
export declare function dimensionsReadBy(root: ASTNode): Map<string, DimensionUse>;
