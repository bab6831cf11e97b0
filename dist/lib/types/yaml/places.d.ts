import type { TextFile } from '../source/tree.js';
/** Lines and columns start at 1. Columns count UTF-16 code units, as editors do. */
export interface Place {
    file: string;
    line: number;
    column: number;
}
/** Replaces the text on one line from `column` up to, but not including, `endColumn`. */
export interface Edit {
    line: number;
    column: number;
    endColumn: number;
    text: string;
}
export type Severity = 'error' | 'warning' | 'notice';
/** What a rule reports, before settings and suppressions turn it into a finding. */
export interface Problem {
    message: string;
    at: Place;
    /** This is set only if it differs from the rule's default. */
    severity?: Severity;
    /** A second place that the message refers to. It is separate so that the message stays the same when lines move. */
    related?: Place;
    fix?: Edit;
}
/** What a parser or loader reports, with the id of the rule that it is reported under. */
export interface Diagnostic extends Problem {
    rule: string;
    /** The text that is ignored from this place on. */
    skipped?: string;
}
/** Maps a source's text from `start` on to the text of `file` from `offset` on. */
export interface SourcePiece {
    start: number;
    file: TextFile;
    offset: number;
}
/** Text with its includes expanded, and the files that its pieces came from. */
export interface Source {
    text: string;
    pieces: SourcePiece[];
}
export interface Span {
    source: Source;
    start: number;
    end: number;
}
export declare function createSource(file: TextFile): Source;
export declare function getSpanText({ source, start, end }: Span): string;
export declare function containsSpan(outer: Span, inner: Span): boolean;
export declare function toPlace({ source, start }: Pick<Span, 'source' | 'start'>): Place;
/** Maps an offset in a scalar's value to its place in the file, allowing for quotes, escapes and folded lines. */
export declare function locateInScalar(span: Span, value: string, offset: number): Place;
export declare function locateInFile(file: TextFile, offset: number): Place;
export declare function toPlaceKey({ file, line, column }: Place): string;
export declare function createLinePlace(file: string, line?: number): Place;
/** Finds the part of a span whose source text is `needle`. */
export declare function findInSpan(span: Span, needle: string): Span | undefined;
/** Creates an edit that replaces a span with `text`, if the span is a contiguous range on one line of one file. */
export declare function createReplacement(span: Span | undefined, text: string): Edit | undefined;
export declare function getLineText(file: TextFile, line: number): string;
export declare const getLineStarts: (key: Pick<TextFile, "text">) => number[];
/** Binary-searches sorted values for the index of the last one that is at most `target`. Returns 0 if there is none. */
export declare function findLastAtOrBefore(count: number, getValue: (index: number) => number, target: number): number;
/** Creates a source for text that was not read from a file. */
export declare function createSourceFromText(path: string, text: string): Source;
