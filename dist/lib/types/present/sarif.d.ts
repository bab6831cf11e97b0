import type { Report } from '../report/report.js';
/** The findings as SARIF 2.1.0, for code scanning. */
export declare function toSarif({ findings }: Report): string;
export declare function encodePath(path: string): string;
