// Decides whether the job fails, and formats the Markdown for the comment, the job summary and the check run.

import { context } from '@actions/github';
import { failsGate, filterGated, hasChanges, isSubstantial, listUndecidedPolicies } from '../../core/report/report.js';
import { isPolicyRule, POLICY_PREVIEW_ID } from '../../modules/policy/policy.js';
import { toMarkdown } from '../../reporters/markdown/comment.js';
import { type Links, sanitizeProse } from '../../reporters/markdown/syntax.js';
import { encodePath } from '../../reporters/sarif/index.js';
import { existsInTree } from '../../source/tree.js';
import { unique } from '../../util/collections.js';
import { code, formatCodeList } from '../../util/words.js';
import type { Acceptance } from './acceptance.js';
import { type Evaluation, getRepositoryUrl } from './evaluate.js';
import type { PullRequest } from './event.js';

const MAX_PREVIEWS = 10;

export interface JobResult {
  failed: boolean;
  acceptance?: Acceptance;
}

export function decideJobResult({ report, settings }: Evaluation, acceptance: Acceptance | undefined): JobResult {
  // With `fail-on-breaking`, the accept label alone decides on breaking warnings, even with `fail-on: warning`.
  const findings = report.findings.filter(
    ({ breaking, severity }) => !settings.failOnBreaking || !breaking || severity === 'error',
  );
  return { failed: failsGate({ ...report, findings }, settings) || Boolean(acceptance?.pending.length), acceptance };
}

/** Says whether the accept label covers the breaking changes, if there are any. */
export function formatAcceptance({ report, settings }: Evaluation, { acceptance }: JobResult): string | undefined {
  const label = code(settings.acceptLabel);
  if (!acceptance || !report.findings.some(({ breaking }) => breaking)) return undefined;
  if (acceptance.state === 'accepted') return `🔓 The breaking changes are accepted with the label ${label}.`;
  if (acceptance.state === 'blocked')
    return `🔒 Breaking changes fail this check until a maintainer adds the label ${label}.`;
  const places = formatCodeList(unique(acceptance.pending.map(({ file, line }) => `${file}:${line}`)), 'and', 4);
  return `🔒 The label ${label} was added before the breaking change at ${places}. To accept that too, remove the label and add it again.`;
}

/** Decides whether `comment: auto` creates a comment. */
export function hasReportableContent({ report, settings, settingsEdited }: Evaluation, { failed }: JobResult): boolean {
  const findings = filterGated(report.findings, settings);
  return (
    failed ||
    settingsEdited ||
    hasChanges(report) ||
    Boolean(report.services?.some(isSubstantial)) ||
    report.uncompared !== undefined ||
    listUndecidedPolicies(report).length > 0 ||
    Boolean(report.suppressions?.length) ||
    Boolean(report.resources?.some(({ view, overridden, unrendered }) => view.suspect || overridden || unrendered)) ||
    findings.some(({ severity, new: isNew }) => severity === 'error' || (severity === 'warning' && isNew !== false))
  );
}

export function getWorkflowRunUrl(): string {
  return `${getRepositoryUrl()}/actions/runs/${context.runId}`;
}

export function buildLinks({ commits, shown, request }: Evaluation): Links {
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: version } = process.env;
  return {
    place: ({ file, line }) => {
      const commit = existsInTree(shown, file)
        ? commits.shown
        : existsInTree(request.head, file)
          ? commits.head
          : commits.base;
      return commit && (commit !== commits.base || existsInTree(request.base ?? shown, file))
        ? `${getRepositoryUrl()}/blob/${commit}/${encodePath(file)}#L${line}`
        : undefined;
    },
    rule: (id) =>
      action && version
        ? `https://github.com/${action}/blob/${encodePath(version)}/docs/${isPolicyRule(id) ? 'policies.md' : `rules.md#${id}`}`
        : undefined,
  };
}

interface Destination {
  limit: number;
  /** The phrase that completes "The rest is in …" when the report is truncated. */
  fullReport: string;
  /** The last item of the footer. */
  link?: string;
}

export function formatActionMarkdown(
  evaluation: Evaluation,
  result: JobResult,
  pull: PullRequest | undefined,
  { limit, fullReport, link }: Destination,
): string {
  const { report, settings, commits, settingsEdited } = evaluation;
  const previews = report.findings
    .filter(({ rule, when }) => rule === POLICY_PREVIEW_ID && !when)
    .slice(0, MAX_PREVIEWS);
  const findings = report.findings.filter((finding) => !previews.includes(finding));
  const notes = [
    formatAcceptance(evaluation, result),
    settingsEdited && '⚙️ This change edits the settings of scopediff. They take effect only once it is merged.',
    ...previews.map(({ message }) => `⚙️ ${message}`),
    !commits.base && 'There is no earlier commit to compare with, so the specs were only validated.',
  ];
  const against = commits.base && `against ${pull ? `${code(pull.baseRef)} at ` : ''}${commits.base.slice(0, 7)}`;
  const footer = [
    [commits.shown.slice(0, 7), against].filter(Boolean).join(' '),
    settings.commentId && code(settings.commentId),
    link,
  ];
  return toMarkdown(
    { ...report, findings },
    {
      limit,
      fullReport,
      links: buildLinks(evaluation),
      onlyNew: settings.onlyNew,
      failed: result.failed,
      notes: notes.filter((note) => typeof note === 'string').map(sanitizeProse),
      footer: sanitizeProse(footer.filter(Boolean).join(' · ')),
    },
  );
}
