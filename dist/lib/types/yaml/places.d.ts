import type { TextFile } from '../source/tree.js';
/** Lines and columns start at 1. Columns count UTF-16 code units, as editors do. */
export interface Place {
    file: string;
    line: number;
    column: number;
}
/** Replaces the text from `column` up to, but without, `endColumn` on one line. */
export interface Edit {
    line: number;
    column: number;
    endColumn: number;
    text: string;
}
export type Severity = 'error' | 'warning' | 'notice';
/** Something wrong at a place, before settings and suppressions make it a finding. */
export interface Problem {
    message: string;
    at: Place;
    /** Only where this case differs from its rule's default. */
    severity?: Severity;
    /** A second place that the message speaks of. It is kept apart so that messages survive moved lines. */
    related?: Place;
    fix?: Edit;
}
/** A problem met while reading, with the id of the rule that reports it. */
export interface ReadProblem extends Problem {
    rule: string;
    /** The text that is passed over from there on. */
    skipped?: string;
}
/** From `start` on, a source's text is that of `file` from `offset` on. */
export interface Piece {
    start: number;
    file: TextFile;
    offset: number;
}
/** Text after includes, and the files that it was put together from. */
export interface Source {
    text: string;
    pieces: Piece[];
}
export interface Span {
    source: Source;
    start: number;
    end: number;
}
export declare function sourceOf(file: TextFile): Source;
export declare function textOf({ source, start, end }: Span): string;
export declare function contains(outer: Span, inner: Span): boolean;
export declare function placeOf({ source, start }: Pick<Span, 'source' | 'start'>): Place;
/** Where an offset into a scalar's value is written, through quotes, escapes and folded lines. */
export declare function placeInScalar(span: Span, value: string, offset: number): Place;
export declare function placeInFile(file: TextFile, offset: number): Place;
export declare function placeKey({ file, line, column }: Place): string;
export declare function startOf(file: string, line?: number): Place;
/** The part of a span that reads `needle`, if it is written that way in the file. */
export declare function narrow(span: Span, needle: string): Span | undefined;
/** An edit that puts `text` in a span's place, if the span is one stretch of one line. */
export declare function replacing(span: Span | undefined, text: string): Edit | undefined;
export declare function lineText(file: TextFile, line: number): string;
export declare const lineStarts: (key: Pick<TextFile, "text">) => number[];
export declare function lastAtOrBefore(count: number, valueAt: (index: number) => number, wanted: number): number;
/** For a text that was not read from a file. */
export declare function sourceOfText(path: string, text: string): Source;
