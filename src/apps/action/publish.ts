import * as core from '@actions/core';
import { context } from '@actions/github';
import { digest } from '../../core/report/fingerprints.js';
import { COMMENT_LIMIT } from '../../reporters/markdown/comment.js';
import { groupBy } from '../../util/collections.js';
import { messageOf } from '../../util/errors.js';
import { listOf } from '../../util/words.js';
import { type Api, ApiError } from './api.js';
import { syncCheckRun } from './check-run.js';
import { syncComment } from './comment.js';
import type { Evaluation } from './evaluate.js';
import { fetchPull, type Pull } from './event.js';
import { syncReview } from './inline.js';
import { syncLabels } from './labels.js';
import { isNewsworthy, markdownOf, runAddress, type Verdict } from './presentation.js';
import { logLine } from './runner.js';

interface Setback {
  what: string;
  permission: string;
  error: unknown;
}

/** Writes to GitHub what the settings ask for. Whatever fails here is one warning, and never changes the verdict. */
export async function publish(
  api: Api,
  evaluation: Evaluation,
  verdict: Verdict,
  pull: Pull | undefined,
  latest?: Pull,
): Promise<void> {
  const { settings, report } = evaluation;
  const setbacks: Setback[] = [];
  const attempt = async (what: string, permission: string, write: () => Promise<void>): Promise<void> => {
    const refused = setbacks.some((earlier) => earlier.permission === permission && isRefusal(earlier.error));
    if (!refused) await write().catch((error) => setbacks.push({ what, permission, error }));
  };
  const summary = `the [job summary](${runAddress()})`;

  if (pull) {
    let superseded = false;
    // Asked again before each write, since an old run can end last. When GitHub will not say, we write.
    const isCurrent = async (known?: Pull): Promise<boolean> => {
      const now = superseded ? undefined : (known ?? (await fetchPull(api, pull.number).catch(() => pull)));
      superseded = now?.headSha !== pull.headSha || now.baseRef !== pull.baseRef || now.closed;
      return !superseded;
    };
    if (settings.comment !== 'never') {
      await attempt('the comment', 'pull-requests', async () => {
        const record = verdict.acceptance?.record;
        const markdown = markdownOf(evaluation, verdict, pull, {
          limit: COMMENT_LIMIT - JSON.stringify(record ?? '').length,
          fullReport: summary,
          link: `[full report](${runAddress()})`,
        });
        const wanted = settings.comment === 'always' || isNewsworthy(evaluation, verdict);
        const sticky = {
          pull: pull.number,
          id: settings.commentId,
          markdown,
          digest: digest(markdown.replaceAll(runAddress(), '') + (record ? JSON.stringify(record) : '')),
          record,
          wanted,
        };
        core.setOutput('comment-url', (await syncComment(api, sticky, isCurrent)) ?? '');
      });
    }
    if (settings.review)
      await attempt('the review comments', 'pull-requests', () => syncReview(api, evaluation, pull, isCurrent));
    if (settings.labels) {
      await attempt('the labels', 'pull-requests', async () => {
        const now = latest ?? (await fetchPull(api, pull.number));
        if (await isCurrent(now)) await syncLabels(api, report, now, settings.commentId);
      });
    }
    if (superseded) core.info('The pull request has moved on since this run began, so it is left to the newer run.');
  }
  if (settings.checkRun) {
    const markdown = markdownOf(evaluation, verdict, pull, { limit: COMMENT_LIMIT, fullReport: "the job's summary" });
    await attempt('the check run', 'checks', () => syncCheckRun(api, evaluation, markdown, verdict.failed));
  }
  if (setbacks.length > 0) core.warning(logLine(explainSetbacks(setbacks, pull)), { title: 'scopediff' });
}

function isRefusal(error: unknown): boolean {
  return error instanceof ApiError && error.kind === 'refused';
}

function explainSetbacks(setbacks: Setback[], pull: Pull | undefined): string {
  const reasonOf = ({ error, permission, what }: Setback): string => {
    if (!isRefusal(error)) return messageOf(error);
    if (pull?.fork && context.eventName === 'pull_request') {
      return "a fork's pull request gets a read-only token. `scopediff init --workflow workflow_run` adds a workflow that can comment";
    }
    const why =
      context.actor === 'dependabot[bot]'
        ? "Dependabot's runs start with a read-only token"
        : 'the token lacks the permission';
    const more = what === 'the labels' ? ', and `issues: write` to create a label that does not exist yet' : '';
    return `${why}. Add \`${permission}: write\` to the workflow's \`permissions\`${more}`;
  };
  const sentences = [...groupBy(setbacks, reasonOf)].map(
    ([reason, same]) => `Could not write ${listOf(same.map(({ what }) => what))}, because ${reason}.`,
  );
  return `${sentences.join(' ')} The verdict stands, and the report is in the job summary.`;
}
