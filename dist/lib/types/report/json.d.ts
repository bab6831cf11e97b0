import type { Report } from './report.js';
export declare function toJson(report: Report): string;
/** Like `JSON.stringify`, but integers past 2^53 stay exact. Without `indent` it is all on one line. */
export declare function stringify(value: unknown, indent?: string): string;
/** A string that reads back the same as JSON and as YAML, and is harmless on a terminal and in a runner's log. */
export declare function quote(text: string): string;
export declare function nonFinite(value: number): string;
