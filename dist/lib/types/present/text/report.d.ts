import type { Report } from '../../report/report.js';
import type { Finding } from '../../rules/rule.js';
export interface TextOptions {
    colour?: boolean;
    onlyNew?: boolean;
}
declare const STYLES: {
    bold: number;
    dim: number;
    error: number;
    '-': number;
    '+': number;
    '!': number;
    warning: number;
    notice: number;
    ' ': number;
};
export type Paint = (style: keyof typeof STYLES, text: string) => string;
/** All text passes through here, coloured or not, so none of it can steer a terminal or a runner. */
export declare function painter(colour?: boolean): Paint;
export declare function toText(report: Report, { colour, onlyNew }?: TextOptions): string;
export declare function joinParagraphs(paragraphs: string[][]): string;
export declare function findingLines(findings: Finding[], paint: Paint): string[];
export {};
