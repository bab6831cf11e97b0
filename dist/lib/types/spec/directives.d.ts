/** A `{{ $file:path }}` in a text, with the bounds of its line. All are offsets into the text. */
export interface Directive {
    path: string;
    lineStart: number;
    start: number;
    end: number;
    lineEnd: number;
}
export declare const MARK = "$file:";
/** Each line that mentions `$file:`, as its start and end. */
export declare function linesWithMark(text: string): Generator<[number, number]>;
/**
 * The directive that the platform would replace on a line: the last one, wherever it stands. The platform's own
 * pattern backtracks on long lines, so this scans backwards from each `}}` instead.
 */
export declare function directiveOn(text: string, lineStart: number, lineEnd: number): Directive | undefined;
export declare function directivesIn(text: string): Directive[];
export declare function includedPath(from: string, directive: Directive): string;
