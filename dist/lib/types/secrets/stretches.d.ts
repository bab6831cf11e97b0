/** A part of a text, from one offset up to but without another. */
export type Stretch = [start: number, end: number];
/** In order, with those that overlap joined. */
export declare function joined(stretches: Stretch[]): Stretch[];
export declare function replaced(text: string, stretches: Stretch[], replace: (part: string) => string): string;
export declare function occurrences(text: string, part: string, offset?: number): Stretch[];
