import type { Policy } from '../policy/policy.js';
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
    policies: Policy[];
    ignore: string[][];
    ignoreFields: string[][];
    mask: string[][];
    allowOrigins: string[];
    strictOrigins: boolean;
    repo: string[];
    charts: boolean;
    manifests: boolean;
    kubeVersion?: string;
    apiVersions: string[];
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
/** The form of a setting's text, wherever it is given. */
export interface TextForm {
    parse(text: string): string | undefined;
    expected: string;
}
export declare const ORIGIN: TextForm;
export declare const KUBE_VERSION: TextForm;
export declare const API_VERSION: TextForm;
/** For a flag or an input, where a mistake stops the run. */
export declare function demand(subject: string, { parse, expected }: TextForm, text: string): string;
