/** A `{{ $file:path }}` include directive. The numbers are offsets into the file's text. */
export interface IncludeDirective {
    path: string;
    lineStart: number;
    start: number;
    end: number;
}
export declare const INCLUDE_MARKER = "$file:";
/** Yields the start and end offset of each line that contains `$file:`. */
export declare function findMarkedLines(text: string): Generator<[number, number]>;
/**
 * Finds the directive that the platform would replace on a line, which is the last one. The platform's own regex
 * backtracks on long lines, so this scans backwards from each `}}` instead.
 */
export declare function findDirective(text: string, lineStart: number, lineEnd: number): IncludeDirective | undefined;
export declare function findAllDirectives(text: string): IncludeDirective[];
export declare function resolveIncludePath(from: string, directive: IncludeDirective): string;
