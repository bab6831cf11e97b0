import type { Report } from '../report/report.js';
export declare function toJson(report: Report): string;
