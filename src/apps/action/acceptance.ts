// Implements `fail-on-breaking`. The accept label covers the breaking changes that the pull request had when the label
// was added, and no later ones.

import { context } from '@actions/github';
import { hashFinding, hashText } from '../../core/report/fingerprints.js';
import { review } from '../../core/review.js';
import type { Settings } from '../../core/settings/settings.js';
import type { Finding } from '../../rules/rule.js';
import { createCommitTree, listChangedPaths } from '../../source/commit.js';
import { unique } from '../../util/collections.js';
import type { Evaluation } from './evaluate.js';
import type { PullRequest } from './event.js';
import { ApiError, type GitHubClient } from './github-client.js';
import { filterOwnComments, findMarkedComments } from './markers.js';
import { listComments } from './sticky-comment.js';

export interface Acceptance {
  /** `outdated` means that the label is present, but a breaking change was pushed after it. */
  state: 'blocked' | 'outdated' | 'accepted';
  /** The breaking changes that are not accepted. */
  pending: Finding[];
  /** The keys that the sticky comment's marker stores for the next run. */
  markerFields: { breaking: string; accepted?: string };
  /** Explains why the state is a guess, when it is one. */
  warning?: string;
}

/** Above this many breaking changes, one digest replaces their keys, so that the marker stays small. */
const MAX_KEYS = 500;

function getBreakingKeys(findings: Finding[]): Map<Finding, string> {
  const keys = findings
    .filter(({ breaking }) => breaking)
    .map((finding) => [finding, hashFinding(finding).slice(0, 10)] as const);
  const sharedKey =
    keys.length > MAX_KEYS &&
    hashText(
      keys
        .map(([, key]) => key)
        .sort()
        .join(),
    );
  return new Map(keys.map(([finding, key]) => [finding, sharedKey || key]));
}

/** Returns nothing if `fail-on-breaking` is off, or for a merge group or a push, which have no labels. */
export async function checkAcceptance(
  api: GitHubClient,
  evaluation: Evaluation,
  pull: PullRequest | undefined,
): Promise<Acceptance | undefined> {
  const { report, settings } = evaluation;
  if (!pull || !settings.failOnBreaking) return undefined;
  const keys = getBreakingKeys(report.findings);
  const breaking = unique(keys.values()).join('.');
  if (!pull.labels.some((label) => isAcceptLabel(label, settings))) {
    return { state: keys.size > 0 ? 'blocked' : 'accepted', pending: [...keys.keys()], markerFields: { breaking } };
  }
  const { accepted = [...keys.values()], warning } = await findAccepted(api, evaluation, pull);
  const pending = [...keys].filter(([, key]) => !accepted.includes(key)).map(([finding]) => finding);
  const markerFields = { breaking, accepted: unique(accepted).join('.') };
  return {
    state: pending.length > 0 ? 'outdated' : 'accepted',
    pending,
    markerFields,
    warning: keys.size > 0 ? warning : undefined,
  };
}

function isAcceptLabel(name: string | undefined, { acceptLabel }: Settings): boolean {
  return name?.toLowerCase() === acceptLabel.toLowerCase();
}

/** Finds the keys that the label accepted. If `accepted` is absent, the label covers all current breaking changes. */
async function findAccepted(
  api: GitHubClient,
  evaluation: Evaluation,
  pull: PullRequest,
): Promise<{ accepted?: string[]; warning?: string }> {
  const { settings, report } = evaluation;
  const { action, label, before } = context.payload;
  if (action === 'labeled' && isAcceptLabel(label?.name, settings)) return {};
  try {
    const [comment] = await filterOwnComments(
      api,
      findMarkedComments(await listComments(api, pull.number), 'report', settings.commentId),
    );
    const { breaking, accepted } = comment?.fields ?? {};
    if (breaking !== undefined) {
      // The previous run saw no label, so the label accepts the breaking changes recorded by that run.
      if (accepted === undefined) return { accepted: breaking.split('.') };
      const known = accepted.split('.');
      if ([...getBreakingKeys(report.findings).values()].every((key) => known.includes(key)))
        return { accepted: known };
      const wasRelabelled =
        ((await findLastLabelEvent(api, pull, settings))?.time ?? '') > (comment?.updated_at ?? '~');
      return { accepted: wasRelabelled ? breaking.split('.') : known };
    }

    // Without a sticky comment, as for a fork, the timeline shows which commit was the head when the label was added.
    const labelEvent = await findLastLabelEvent(api, pull, settings);
    const previousHead: string | undefined =
      action === 'synchronize' && /[1-9a-f]/.test(before ?? '') ? before : undefined;
    // The timeline orders commits by commit date, not push time. A label in a push's own payload predates that push.
    const wasLabelled = context.payload.pull_request?.labels?.some(({ name }: { name: string }) =>
      isAcceptLabel(name, settings),
    );
    const isLatest = !labelEvent?.hasLaterPush && !(previousHead && wasLabelled);
    const head = isLatest ? pull.headSha : labelEvent?.hasLaterPush ? labelEvent.head : previousHead;
    const warning = labelEvent
      ? undefined
      : 'GitHub does not say when the accepting label was added, so it is taken to cover all but the latest push.';
    return { accepted: head === pull.headSha ? undefined : await findBreakingKeysAtCommit(head, evaluation), warning };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return {
      accepted: [],
      warning: `Could not find out which changes the label accepts, because ${error.message}. Run the job again.`,
    };
  }
}

interface LabelEvent {
  time: string;
  /** The last commit pushed before the label was added. */
  head?: string;
  hasLaterPush: boolean;
}

async function findLastLabelEvent(
  api: GitHubClient,
  pull: PullRequest,
  settings: Settings,
): Promise<LabelEvent | undefined> {
  type TimelineEvent = {
    event?: string;
    sha?: string;
    commit_id?: string | null;
    created_at?: string;
    label?: { name: string };
  };
  const timeline = await api
    .list<TimelineEvent>(
      (rest, paging) => rest.issues.listEventsForTimeline({ ...paging, issue_number: pull.number }) as never,
    )
    .catch((error): TimelineEvent[] | Promise<never> => (error.status === 404 ? [] : Promise.reject(error)));
  const index = timeline.findLastIndex(
    ({ event, label }) => event === 'labeled' && isAcceptLabel(label?.name, settings),
  );
  const isPush = ({ event }: TimelineEvent): boolean => event === 'committed' || event === 'head_ref_force_pushed';
  const lastPush = timeline.slice(0, index).findLast(isPush);
  return index < 0
    ? undefined
    : {
        time: timeline[index]?.created_at ?? '',
        head: lastPush?.sha ?? lastPush?.commit_id ?? undefined,
        hasLaterPush: timeline.slice(index).some(isPush),
      };
}

/** Reviews an earlier head of the pull request, and returns the keys of its breaking changes. */
async function findBreakingKeysAtCommit(
  head: string | undefined,
  { request, ancestry, commits }: Evaluation,
): Promise<string[]> {
  if (!head || !commits.base || !(await ancestry.store.ensure([head]))) return [];
  const base = await ancestry.findMergeBase(commits.base, head);
  await ancestry.requireCommits(base);
  const { path } = ancestry.store;
  const { report } = await review({
    ...request,
    base: createCommitTree(path, base),
    head: createCommitTree(path, head),
    changed: listChangedPaths(path, base, head),
  });
  return [...getBreakingKeys(report.findings).values()];
}
