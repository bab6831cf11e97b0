// How the Action words a review: the verdict, and the Markdown around the report.

import { context } from '@actions/github';
import { toMarkdown } from '../present/markdown/comment.js';
import { type Links, prose } from '../present/markdown/syntax.js';
import { encodePath } from '../present/sarif.js';
import { counted, fails, hasChanges, isSubstantial } from '../report/report.js';
import { exists } from '../source/tree.js';
import { code } from '../words.js';
import { type Evaluation, repositoryAddress } from './evaluate.js';
import type { Pull } from './event.js';

export interface Verdict {
  failed: boolean;
  /** `blocked` until the accepting label is there. Absent where the setting does not apply. */
  breaking?: 'blocked' | 'accepted';
}

/** A merge queue has no labels, so only a pull request is held back for breaking changes. */
export function verdictOf({ report, settings }: Evaluation, pull: Pull | undefined): Verdict {
  if (!settings.failOnBreaking || !report.findings.some(({ breaking }) => breaking))
    return { failed: fails(report, settings) };
  // The label decides on breaking warnings, also under `fail-on: warning`.
  const findings = report.findings.filter(({ breaking, severity }) => !breaking || severity === 'error');
  const failed = fails({ ...report, findings }, settings);
  if (!pull) return { failed };
  const accepted = pull.labels.some((label) => label.toLowerCase() === settings.acceptLabel.toLowerCase());
  return { failed: failed || !accepted, breaking: accepted ? 'accepted' : 'blocked' };
}

/** Whether there is anything that a reviewer would want to be told. */
export function isNewsworthy({ report, settings, settingsEdited }: Evaluation, { failed }: Verdict): boolean {
  const findings = counted(report.findings, settings);
  return (
    failed ||
    settingsEdited ||
    hasChanges(report) ||
    Boolean(report.services?.some(isSubstantial)) ||
    report.uncompared !== undefined ||
    Boolean(report.suppressions?.length) ||
    Boolean(report.resources?.some(({ view, overridden }) => view.suspect || overridden)) ||
    findings.some(({ severity, new: isNew }) => severity === 'error' || (severity === 'warning' && isNew !== false))
  );
}

export function runAddress(): string {
  return `${repositoryAddress()}/actions/runs/${context.runId}`;
}

export function linksOf({ commits, shown, request }: Evaluation): Links {
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: version } = process.env;
  return {
    place: ({ file, line }) => {
      const commit = exists(shown, file) ? commits.shown : exists(request.head, file) ? commits.head : commits.base;
      return commit && `${repositoryAddress()}/blob/${commit}/${encodePath(file)}#L${line}`;
    },
    rule: (id) =>
      action && version ? `https://github.com/${action}/blob/${encodePath(version)}/docs/rules.md#${id}` : undefined,
  };
}

export interface Destination {
  limit: number;
  /** Completes "The rest is in …". */
  fullReport: string;
  /** Ends the footer. */
  link?: string;
}

export function markdownOf(
  evaluation: Evaluation,
  verdict: Verdict,
  pull: Pull | undefined,
  { limit, fullReport, link }: Destination,
): string {
  const { report, settings, commits, settingsEdited } = evaluation;
  const label = code(settings.acceptLabel);
  const notes = [
    verdict.breaking === 'blocked' && `🔒 Breaking changes fail this check until a maintainer adds the label ${label}.`,
    verdict.breaking === 'accepted' && `🔓 The breaking changes are accepted with the label ${label}.`,
    settingsEdited && '⚙️ This change edits the settings of scopediff. They take effect only once it is merged.',
    !commits.base && 'There is no earlier commit to compare with, so the specs were only validated.',
  ];
  const against = commits.base && `against ${pull ? `${code(pull.baseRef)} at ` : ''}${commits.base.slice(0, 7)}`;
  const footer = [
    [commits.shown.slice(0, 7), against].filter(Boolean).join(' '),
    settings.commentId && code(settings.commentId),
    link,
  ];
  return toMarkdown(report, {
    limit,
    fullReport,
    links: linksOf(evaluation),
    onlyNew: settings.onlyNew,
    failed: verdict.failed,
    notes: notes.filter((note) => typeof note === 'string').map(prose),
    footer: prose(footer.filter(Boolean).join(' · ')),
  });
}
