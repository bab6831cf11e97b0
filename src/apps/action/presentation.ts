import { isPolicyRule, PREVIEW } from '../../modules/policy/policy.js';
// How the Action words a review: the verdict, and the Markdown around the report.

import { context } from '@actions/github';
import { counted, fails, hasChanges, isSubstantial } from '../../core/report/report.js';
import { toMarkdown } from '../../reporters/markdown/comment.js';
import { type Links, prose } from '../../reporters/markdown/syntax.js';
import { encodePath } from '../../reporters/sarif/index.js';
import { exists } from '../../source/tree.js';
import { unique } from '../../util/collections.js';
import { code, codeList } from '../../util/words.js';
import type { Acceptance } from './acceptance.js';
import { type Evaluation, repositoryAddress } from './evaluate.js';
import type { Pull } from './event.js';

const MOST_PREVIEWS = 10;

export interface Verdict {
  failed: boolean;
  acceptance?: Acceptance;
}

export function verdictOf({ report, settings }: Evaluation, acceptance: Acceptance | undefined): Verdict {
  // The label decides on breaking warnings, also under `fail-on: warning`.
  const findings = report.findings.filter(
    ({ breaking, severity }) => !settings.failOnBreaking || !breaking || severity === 'error',
  );
  return { failed: fails({ ...report, findings }, settings) || Boolean(acceptance?.pending.length), acceptance };
}

/** What the label has done, or is needed for. */
export function acceptanceText({ report, settings }: Evaluation, { acceptance }: Verdict): string | undefined {
  const label = code(settings.acceptLabel);
  if (!acceptance || !report.findings.some(({ breaking }) => breaking)) return undefined;
  if (acceptance.state === 'accepted') return `🔓 The breaking changes are accepted with the label ${label}.`;
  if (acceptance.state === 'blocked')
    return `🔒 Breaking changes fail this check until a maintainer adds the label ${label}.`;
  const places = codeList(unique(acceptance.pending.map(({ file, line }) => `${file}:${line}`)), 'and', 4);
  return `🔒 The label ${label} was added before the breaking change at ${places}. To accept that too, remove the label and add it again.`;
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
    Boolean(report.resources?.some(({ view, overridden, unrendered }) => view.suspect || overridden || unrendered)) ||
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
      return commit && (commit !== commits.base || exists(request.base ?? shown, file))
        ? `${repositoryAddress()}/blob/${commit}/${encodePath(file)}#L${line}`
        : undefined;
    },
    rule: (id) =>
      action && version
        ? `https://github.com/${action}/blob/${encodePath(version)}/docs/${isPolicyRule(id) ? 'policies.md' : `rules.md#${id}`}`
        : undefined,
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
  const previews = report.findings.filter(({ rule, when }) => rule === PREVIEW && !when).slice(0, MOST_PREVIEWS);
  const findings = report.findings.filter((finding) => !previews.includes(finding));
  const notes = [
    acceptanceText(evaluation, verdict),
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
      links: linksOf(evaluation),
      onlyNew: settings.onlyNew,
      failed: verdict.failed,
      notes: notes.filter((note) => typeof note === 'string').map(prose),
      footer: prose(footer.filter(Boolean).join(' · ')),
    },
  );
}
