import type { Report } from '../../report/report.js';
/** The whole report as one page that loads nothing. Text from a spec reaches it only escaped, or as data. */
export declare function toHtml(report: Report): string;
