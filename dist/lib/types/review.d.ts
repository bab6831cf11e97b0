import type { LoadRequest } from './load/load.js';
import type { Census } from './load/narrowing.js';
import type { SpecPair } from './load/pairs.js';
import type { Report } from './report/report.js';
import type { Finding } from './rules/rule.js';
import type { Secrets } from './secrets/known.js';
import type { Settings } from './settings/settings.js';
import type { Spec } from './spec/model.js';
import type { ReadProblem } from './yaml/places.js';
export interface ReviewRequest extends LoadRequest {
    settings: Settings;
    /** Raised before the review, such as mistakes in the settings. */
    problems?: ReadProblem[];
    /** Adds every value of the head to the report, for the HTML page. */
    withValues?: boolean;
    /** The Helm to render with, where it is not the one on the `PATH`. */
    helm?: string;
}
export interface Review {
    /** With every secret masked. `present/` writes it in any format. */
    report: Report;
    /** The findings before masking, which keep every fix. Never to be shown. */
    unmasked: Finding[];
    /** Those of the head. */
    specs: Spec[];
    pairs: SpecPair[];
    secrets: Secrets;
    census?: Census;
}
/** The whole job, for the Action, the command line and the library alike. */
export declare function review(request: ReviewRequest): Promise<Review>;
