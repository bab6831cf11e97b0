/**
 * A reference has the form `$root.path`, as in `$var.size`, `$sys.network.node.externalPorts["80"]` or `$db.out.host`.
 */
export interface VariableReference {
    kind: 'reference';
    root: string;
    path: string;
}
export interface FunctionCall {
    kind: 'call';
    name: string;
    args: Segment[];
}
export type PlatformExpression = VariableReference | FunctionCall;
export type Segment = string | PlatformExpression;
export interface Interpolation {
    segments: Segment[];
    /** True if the value is exactly one expression, in which case it keeps that expression's type. */
    whole: boolean;
}
/** Parses the platform's expressions in a string. Helm, Prometheus and shell expressions remain plain text. */
export declare function parseInterpolation(text: string): Interpolation | undefined;
export declare function parseExpression(text: string, depth?: number): PlatformExpression | undefined;
/** Formats an expression in its canonical form, without braces. */
export declare function formatExpression(segment: Segment): string;
export declare function wrapInBraces(expression: string): string;
/** Collects the expressions of the segments, including those nested in arguments. */
export declare function collectExpressions(segments: Segment[]): PlatformExpression[];
/** Checks whether a reference starts with the key of another resource. */
export declare function isResourceReference({ root }: VariableReference): boolean;
export declare function getFirstPathKey(path: string): string;
/** Checks whether a text has a placeholder that CI, or whoever copies the spec, fills in before the build. */
export declare function hasPlaceholder(text: string): boolean;
/** Checks whether CI or the platform decides a text's final value later, so that its format cannot be checked. */
export declare function isDeferred(text: string): boolean;
