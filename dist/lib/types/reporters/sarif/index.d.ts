import type { Report } from '../../core/report/report.js';
import type { Reporter } from '../reporter.js';
export declare const reporter: Reporter;
/** Formats the findings as SARIF 2.1.0, for code scanning. */
export declare function toSarif({ findings }: Report): string;
export declare function encodePath(path: string): string;
