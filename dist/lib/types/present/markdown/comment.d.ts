import { type Report } from '../../report/report.js';
import { type Links } from './syntax.js';
export interface MarkdownOptions {
    /** In UTF-8 bytes, which also bounds the characters. The default fits a comment. */
    limit?: number;
    links?: Links;
    onlyNew?: boolean;
    /** The check fails, though perhaps not for an error. */
    failed?: boolean;
    /** Paragraphs of Markdown to put under the findings. */
    notes?: string[];
    footer?: string;
    /** Markdown that completes "The rest is in …". */
    fullReport?: string;
}
/** GitHub takes 65,536 characters. The rest is room for the marker. */
export declare const COMMENT_LIMIT = 65000;
/**
 * The report as a comment. Space goes to the most important first, and only whole items are dropped or whole lines
 * cut, so the result is well-formed at any limit and its verdict always counts the full report.
 */
export declare function toMarkdown(report: Report, options?: MarkdownOptions): string;
