import type { Report } from '../../core/report/report.js';
import type { Reporter } from '../reporter.js';
export declare const reporter: Reporter;
/** Formats the report as JSON, without the `view` and `shown` fields, which exist only for display. */
export declare function toJson(report: Report): string;
