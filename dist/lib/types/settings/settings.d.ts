import type { MatrixSetting } from '../render/matrix.js';
import type { Severities } from '../rules/rule.js';
import type { Place } from '../yaml/places.js';
export type FailOn = 'error' | 'warning' | 'never';
/** Everything that a team can set, in `.scopediff.yaml`, by a flag or by an input. */
export interface Settings {
    specs: string[];
    specsAt?: Place;
    matrix?: MatrixSetting;
    failOn: FailOn;
    onlyNew: boolean;
    rules: Severities;
    ignore: string[][];
    ignoreFields: string[][];
    mask: string[][];
    allowOrigins: string[];
    repo: string[];
    charts: boolean;
    comment: 'auto' | 'always' | 'never';
    commentId: string;
    review: boolean;
    checkRun: boolean;
    labels: boolean;
    failOnBreaking: boolean;
    acceptLabel: string;
}
/** Later sources win, setting by setting. Allowed origins and repository names add up instead. */
export declare function combineSettings(...sources: Partial<Settings>[]): Settings;
