/** A half-open range of offsets in a text. */
export type TextRange = [start: number, end: number];
/** Sorts ranges, drops the empty ones, and merges those that overlap or touch. */
export declare function mergeRanges(ranges: TextRange[]): TextRange[];
/** Replaces parts of a text. The ranges must be sorted and must not overlap. */
export declare function replaceRanges(text: string, ranges: TextRange[], replace: (part: string) => string): string;
export declare function findOccurrences(text: string, part: string, offset?: number): TextRange[];
