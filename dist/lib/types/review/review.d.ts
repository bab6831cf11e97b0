import { type ComparedSpec } from '../compare/specs.js';
import type { Scope } from '../render/scopes.js';
import type { Report } from '../report/report.js';
import type { Finding } from '../rules/rule.js';
import { type Secrets } from '../secrets/known.js';
import type { Settings } from '../settings/settings.js';
import type { Access } from '../source/access.js';
import type { Spec } from '../spec/model.js';
import type { ReadProblem } from '../spec/places.js';
import { type Sides } from './specs.js';
export interface ReviewRequest extends Sides {
    settings: Settings;
    access: Access;
    /** Files and folders, from the root of the trees. Absent for everything. */
    paths?: string[];
    /** When given, only the specs that a change to these paths affects. */
    changed?: string[];
    pins?: Scope;
    /** Raised before the review, such as mistakes in the settings. */
    problems?: ReadProblem[];
    /** Adds every value of the head to the report, for the HTML page. */
    withValues?: boolean;
    onProgress?: (message: string) => void;
}
export interface Review {
    /** With every secret masked. */
    report: Report;
    /** The findings before masking, which keep every fix. Never to be shown. */
    unmasked: Finding[];
    specs: Spec[];
    compared: ComparedSpec[];
    secrets: Secrets;
}
/** The whole job, for the Action, the command line and the library alike. */
export declare function review(request: ReviewRequest): Promise<Review>;
