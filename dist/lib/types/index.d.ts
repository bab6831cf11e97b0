import { type ValidateOptions } from './local/commands.js';
import type { DiffOptions } from './local/options.js';
import { type InspectOptions } from './local/queries.js';
import type { Report } from './report/report.js';
import type { Rule } from './rules/rule.js';
export type { Change, ChartChange, FieldChange, FieldOverride, Group, Manifests, ObjectChange, ObjectDiff, Override, ResourceDiff, ServiceDiff, Status, } from './compare/types.js';
export { UsageError } from './errors.js';
export type { ValidateOptions } from './local/commands.js';
export type { DiffOptions, Options } from './local/options.js';
export type { InspectOptions } from './local/queries.js';
export { toHtml } from './present/html/page.js';
export { toJson } from './present/json.js';
export { type MarkdownOptions, toMarkdown } from './present/markdown/comment.js';
export { toSarif } from './present/sarif.js';
export { type TextOptions, toText } from './present/text/report.js';
export { toYaml } from './present/yaml.js';
export type { Origin } from './render/stack.js';
export type { Value, ValueMap } from './render/values.js';
export type { When } from './render/when.js';
export type { Explanation, FieldExplanation, MatrixListing, Render, Report } from './report/report.js';
export type { Finding } from './rules/rule.js';
export type { Edit, Place, Severity } from './yaml/places.js';
export interface ReviewOptions extends DiffOptions {
    /** Keeps every value of the head in the report, for `toHtml` to show. */
    withValues?: boolean;
}
/** Validates the head and compares it with the base, as `scopediff diff` does. Secrets are masked. */
export declare function review(options?: ReviewOptions): Promise<Report>;
export declare function validate(options?: ValidateOptions): Promise<Report>;
/** The merged values are in `renders`. Secrets in them are not masked. */
export declare function render(file: string, options?: InspectOptions): Promise<Report>;
export declare function explain(file: string, valuePath: string, options?: InspectOptions): Promise<Report>;
export declare function scopes(file: string, options?: InspectOptions): Promise<Report>;
export declare const rules: readonly Omit<Rule, 'check' | 'compare' | 'example'>[];
