/** `$root.path`, such as `$var.size`, `$sys.network.node.externalPorts["80"]` or `$db.out.host`. */
export interface Reference {
    kind: 'reference';
    root: string;
    path: string;
}
export interface Call {
    kind: 'call';
    name: string;
    args: Segment[];
}
export type Expression = Reference | Call;
export type Segment = string | Expression;
export interface Interpolation {
    segments: Segment[];
    /** The value is one expression and nothing else, so it keeps that expression's type. */
    whole: boolean;
}
/** The platform's expressions in a string. Helm's, Prometheus's and a shell's are left as text. */
export declare function parseInterpolation(text: string): Interpolation | undefined;
export declare function parseExpression(text: string, depth?: number): Expression | undefined;
/** One spelling for each expression, without braces. */
export declare function spell(segment: Segment): string;
export declare function braced(expression: string): string;
/** Every expression among the segments, those in arguments too. */
export declare function expressionsIn(segments: Segment[]): Expression[];
/** Whether a reference starts with the key of another resource. */
export declare function namesResource({ root }: Reference): boolean;
export declare function firstStep(path: string): string;
/** Whether a text has a part that CI, or whoever copies the spec, fills in before the build. */
export declare function hasPlaceholder(text: string): boolean;
/** Whether the text's final value is decided later, by CI or by the platform, so that its form cannot be judged. */
export declare function isDeferred(text: string): boolean;
