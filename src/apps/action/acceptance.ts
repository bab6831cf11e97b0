// The label accepts the breaking changes that the pull request had when it was added, and no later ones.

import { context } from '@actions/github';
import { digest, identityOf } from '../../core/report/fingerprints.js';
import { review } from '../../core/review.js';
import type { Settings } from '../../core/settings/settings.js';
import type { Finding } from '../../rules/rule.js';
import { changedPaths, commitTree } from '../../source/commit.js';
import { unique } from '../../util/collections.js';
import { type Api, ApiError } from './api.js';
import { listComments } from './comment.js';
import type { Evaluation } from './evaluate.js';
import type { Pull } from './event.js';
import { marked, ours } from './markers.js';

export interface Acceptance {
  /** `outdated`: the label is there, but a breaking change is newer. */
  state: 'blocked' | 'outdated' | 'accepted';
  /** The breaking changes that are not accepted. */
  pending: Finding[];
  /** What our comment's marker must keep for the next run. */
  record: { breaking: string; accepted?: string };
  /** Why this is a guess, if it is. */
  doubt?: string;
}

/** Past this many, one key stands for them all, so that the marker stays small. */
const MOST_KEYS = 500;

function keysOf(findings: Finding[]): Map<Finding, string> {
  const keys = findings
    .filter(({ breaking }) => breaking)
    .map((finding) => [finding, identityOf(finding).slice(0, 10)] as const);
  const whole =
    keys.length > MOST_KEYS &&
    digest(
      keys
        .map(([, key]) => key)
        .sort()
        .join(),
    );
  return new Map(keys.map(([finding, key]) => [finding, whole || key]));
}

/** Absent where the setting does not apply. A merge queue and a push have no labels. */
export async function judgeAcceptance(
  api: Api,
  evaluation: Evaluation,
  pull: Pull | undefined,
): Promise<Acceptance | undefined> {
  const { report, settings } = evaluation;
  if (!pull || !settings.failOnBreaking) return undefined;
  const keys = keysOf(report.findings);
  const breaking = unique(keys.values()).join('.');
  if (!pull.labels.some((label) => isLabel(label, settings))) {
    return { state: keys.size > 0 ? 'blocked' : 'accepted', pending: [...keys.keys()], record: { breaking } };
  }
  const { accepted = [...keys.values()], doubt } = await findAccepted(api, evaluation, pull);
  const pending = [...keys].filter(([, key]) => !accepted.includes(key)).map(([finding]) => finding);
  const record = { breaking, accepted: unique(accepted).join('.') };
  return {
    state: pending.length > 0 ? 'outdated' : 'accepted',
    pending,
    record,
    doubt: keys.size > 0 ? doubt : undefined,
  };
}

function isLabel(name: string | undefined, { acceptLabel }: Settings): boolean {
  return name?.toLowerCase() === acceptLabel.toLowerCase();
}

/** The keys that the label accepted. Absent for all that there are now. */
async function findAccepted(
  api: Api,
  evaluation: Evaluation,
  pull: Pull,
): Promise<{ accepted?: string[]; doubt?: string }> {
  const { settings, report } = evaluation;
  const { action, label, before } = context.payload;
  if (action === 'labeled' && isLabel(label?.name, settings)) return {};
  try {
    const [comment] = await ours(api, marked(await listComments(api, pull.number), 'report', settings.commentId));
    const { breaking, accepted } = comment?.fields ?? {};
    if (breaking !== undefined) {
      // The last run saw no label, so it was added to what that run saw.
      if (accepted === undefined) return { accepted: breaking.split('.') };
      const known = accepted.split('.');
      if ([...keysOf(report.findings).values()].every((key) => known.includes(key))) return { accepted: known };
      const isRenewed = ((await lastLabelling(api, pull, settings))?.time ?? '') > (comment?.updated_at ?? '~');
      return { accepted: isRenewed ? breaking.split('.') : known };
    }

    // Without a comment of ours, as on a fork, the timeline tells which commit the label was added to.
    const labelling = await lastLabelling(api, pull, settings);
    const pushed: string | undefined = action === 'synchronize' && /[1-9a-f]/.test(before ?? '') ? before : undefined;
    // The timeline orders commits by their dates, but this push surely came after a label that its event lists.
    const wasLabelled = context.payload.pull_request?.labels?.some(({ name }: { name: string }) =>
      isLabel(name, settings),
    );
    const isLatest = !labelling?.followed && !(pushed && wasLabelled);
    const head = isLatest ? pull.headSha : labelling?.followed ? labelling.head : pushed;
    const doubt = labelling
      ? undefined
      : 'GitHub does not say when the accepting label was added, so it is taken to cover all but the latest push.';
    return { accepted: head === pull.headSha ? undefined : await keysAt(head, evaluation), doubt };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return {
      accepted: [],
      doubt: `Could not find out which changes the label accepts, because ${error.message}. Run the job again.`,
    };
  }
}

interface Labelling {
  time: string;
  /** The last commit before it. */
  head?: string;
  /** Something was pushed after it. */
  followed: boolean;
}

async function lastLabelling(api: Api, pull: Pull, settings: Settings): Promise<Labelling | undefined> {
  type Step = {
    event?: string;
    sha?: string;
    commit_id?: string | null;
    created_at?: string;
    label?: { name: string };
  };
  const steps = await api
    .list<Step>((rest, paging) => rest.issues.listEventsForTimeline({ ...paging, issue_number: pull.number }) as never)
    .catch((error): Step[] | Promise<never> => (error.status === 404 ? [] : Promise.reject(error)));
  const at = steps.findLastIndex(({ event, label }) => event === 'labeled' && isLabel(label?.name, settings));
  const isPush = ({ event }: Step): boolean => event === 'committed' || event === 'head_ref_force_pushed';
  const last = steps.slice(0, at).findLast(isPush);
  return at < 0
    ? undefined
    : {
        time: steps[at]?.created_at ?? '',
        head: last?.sha ?? last?.commit_id ?? undefined,
        followed: steps.slice(at).some(isPush),
      };
}

/** The breaking changes that the pull request had at an earlier head. */
async function keysAt(head: string | undefined, { request, ancestry, commits }: Evaluation): Promise<string[]> {
  if (!head || !commits.base || !(await ancestry.store.ensure([head]))) return [];
  const base = await ancestry.mergeBase(commits.base, head);
  await ancestry.require(base);
  const { path } = ancestry.store;
  const { report } = await review({
    ...request,
    base: commitTree(path, base),
    head: commitTree(path, head),
    changed: changedPaths(path, base, head),
  });
  return [...keysOf(report.findings).values()];
}
