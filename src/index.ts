import { runDiff, runValidate, type ValidateOptions } from './local/commands.js';
import type { DiffOptions } from './local/options.js';
import { type InspectOptions, runExplain, runRender, runScopes } from './local/queries.js';
import type { Report } from './report/report.js';
import { RULES } from './rules/index.js';
import type { Rule } from './rules/rule.js';

export type {
  Change,
  ChartChange,
  FieldChange,
  FieldOverride,
  Group,
  Manifests,
  ObjectChange,
  ObjectDiff,
  Override,
  ResourceDiff,
  ServiceDiff,
  Status,
} from './compare/types.js';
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
export async function review(options: ReviewOptions = {}): Promise<Report> {
  return (await runDiff(options, options.withValues)).report;
}

export async function validate(options: ValidateOptions = {}): Promise<Report> {
  return (await runValidate(options)).report;
}

/** The merged values are in `renders`. Secrets in them are not masked. */
export async function render(file: string, options: InspectOptions = {}): Promise<Report> {
  return (await runRender(file, options)).report;
}

export async function explain(file: string, valuePath: string, options: InspectOptions = {}): Promise<Report> {
  return (await runExplain(file, valuePath, options)).report;
}

export async function scopes(file: string, options: InspectOptions = {}): Promise<Report> {
  return (await runScopes(file, options)).report;
}

export const rules: readonly Omit<Rule, 'check' | 'compare' | 'example'>[] = RULES.map(
  ({ check: _check, compare: _compare, example: _example, ...rule }) => rule,
);
