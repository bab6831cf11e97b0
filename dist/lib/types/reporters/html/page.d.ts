import type { Report } from '../../core/report/report.js';
/** Formats the report as one self-contained page. Text from a spec is either HTML-escaped or embedded as JSON. */
export declare function toHtml(report: Report): string;
