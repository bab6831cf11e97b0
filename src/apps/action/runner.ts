// What the Action tells the runner. None of it needs a permission, so it all comes before any write to GitHub.

import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import * as core from '@actions/core';
import { counted, hasChanges, hasFieldChanges, type Report } from '../../core/report/report.js';
import { toHtml } from '../../reporters/html/page.js';
import { toJson } from '../../reporters/json/index.js';
import { toSarif } from '../../reporters/sarif/index.js';
import type { Finding } from '../../rules/rule.js';
import { defuse, visible } from '../../util/safe-text.js';
import type { Inputs } from './inputs.js';

/** GitHub drops a summary of over 1 MiB whole. */
export const SUMMARY_LIMIT = 1_000_000;
/** A step shows ten of each kind. One warning is kept for saying why there is no comment. */
const MOST_ANNOTATIONS = { error: 10, warning: 9, notice: 10 };
const ANNOTATORS = { error: core.error, warning: core.warning, notice: core.notice };

export function logLine(text: string): string {
  return defuse(visible(text));
}

export function writeOutputs(report: Report, inputs: Inputs, onlyNew: boolean, ofAllSpecs: Report | undefined): void {
  const findings = counted(report.findings, { onlyNew });
  const reportFile = join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'scopediff-report-')), 'report.json');
  writeFileSync(reportFile, toJson(report));
  core.setOutput('changed', hasChanges(report));
  core.setOutput('fields-changed', hasFieldChanges(report));
  core.setOutput('errors', findings.filter(({ severity }) => severity === 'error').length);
  core.setOutput('warnings', findings.filter(({ severity }) => severity === 'warning').length);
  core.setOutput('breaking', findings.filter(({ breaking }) => breaking).length);
  core.setOutput('report-file', reportFile);
  if (inputs.sarifFile && ofAllSpecs) writeInWorkspace(inputs.sarifFile, toSarif(ofAllSpecs));
  if (inputs.htmlFile) writeInWorkspace(inputs.htmlFile, toHtml(report));
}

export function writeSummary(markdown: string): void {
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, markdown);
}

/** New findings first. Older notices are left to the summary. */
export function annotate(findings: Finding[]): void {
  const ordered = findings.toSorted((a, b) => Number(a.new === false) - Number(b.new === false));
  for (const [severity, most] of Object.entries(MOST_ANNOTATIONS) as [Finding['severity'], number][]) {
    const own = ordered.filter(
      (finding) => finding.severity === severity && (severity !== 'notice' || finding.new !== false),
    );
    for (const { message, rule, file, line, column } of own.slice(0, most)) {
      ANNOTATORS[severity](logLine(message), {
        title: `scopediff ${rule}`,
        file: logLine(file),
        startLine: line,
        startColumn: column,
      });
    }
  }
}

function writeInWorkspace(path: string, text: string): void {
  const full = resolve(process.env.GITHUB_WORKSPACE ?? '.', path);
  mkdirSync(dirname(full), { recursive: true });
  // The head may have put a link there, which must be replaced and not followed.
  rmSync(full, { force: true });
  writeFileSync(full, text, { flag: 'wx' });
}
