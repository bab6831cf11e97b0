import type { Ancestry } from './ancestry.js';
import { isRerun, type PullRequest, type ReviewTarget } from './event.js';
import { type MergeFailure, mergeLocally } from './local-merge.js';

export interface ReviewCommits {
  head: string;
  /** The base is absent when there is nothing to compare with. */
  base?: string;
  /** The commit whose settings apply. It is never one that the author of a pull request controls. */
  settings: string;
  /** The commit that the report's line numbers refer to. It differs from `head` when that is a merge commit. */
  shown: string;
  /** Why a pull request's head is checked alone, and not merged with its base branch. */
  unmerged?: MergeFailure;
}

type TargetOf<Kind> = Extract<ReviewTarget, { kind: Kind }>;

/** Chooses and fetches the commits to compare, so that later merges to the base branch do not appear in the diff. */
export async function chooseCommits(
  target: Exclude<ReviewTarget, { kind: 'nothing' }>,
  ancestry: Ancestry,
): Promise<ReviewCommits> {
  const commits =
    target.kind === 'pull'
      ? await chooseForPullRequest(target, ancestry)
      : target.kind === 'queue'
        ? await chooseForMergeGroup(target, ancestry)
        : await chooseForPush(target, ancestry);
  await ancestry.requireCommits(commits.head, commits.shown, commits.settings, ...(commits.base ? [commits.base] : []));
  return commits;
}

async function chooseForPush(
  { head, base: before, branches }: TargetOf<'commits'>,
  ancestry: Ancestry,
): Promise<ReviewCommits> {
  // After a force push, the `before` commit may no longer exist.
  const base = before && (await ancestry.store.ensure([head, before])) ? before : undefined;
  const [branch, defaultBranch] = branches;
  // A re-run takes the settings that were pushed since, such as a new `mask`.
  const tip = isRerun() && branch ? await ancestry.getBranchTip(branch) : undefined;
  const settings =
    (base && tip && tip !== head ? tip : base) ??
    (defaultBranch && (defaultBranch !== branch || isRerun())
      ? await ancestry.getBranchTip(defaultBranch)
      : undefined) ??
    head;
  return { head, base, settings, shown: head };
}

/** A merge group includes the pull requests ahead of it in the queue, so it is compared with the base branch. */
async function chooseForMergeGroup(
  { head, base: previous, branches: [branch] }: TargetOf<'queue'>,
  ancestry: Ancestry,
): Promise<ReviewCommits> {
  const tip = (await ancestry.getBranchTip(branch)) ?? previous;
  const mergeBase = tip === previous ? previous : await ancestry.findMergeBase(tip, head);
  return { head, base: mergeBase === head ? previous : mergeBase, settings: tip, shown: head };
}

/**
 * GitHub makes its test merge some time after a push, and seldom renews it. Unless the event names one, it is therefore
 * only a shortcut for the merge with the base branch's tip.
 */
async function chooseForPullRequest(
  { pull, mergeSha, isMergeCurrent }: TargetOf<'pull'>,
  ancestry: Ancestry,
): Promise<ReviewCommits> {
  const { store } = ancestry;
  const shown = pull.headSha;
  const testMerge = await findTestMerge(pull, mergeSha, ancestry);
  const settings = testMerge && isMergeCurrent ? testMerge.base : await getBaseTip(pull, ancestry);
  if (testMerge && (mergeSha || testMerge.base === settings)) return { ...testMerge, settings, shown };

  if (!(await store.ensure([shown]))) await store.fetch([`refs/pull/${pull.number}/head`]);
  const headAlone = { head: shown, base: await ancestry.findMergeBase(settings, shown), settings, shown };
  if (pull.closed || headAlone.base === settings) return headAlone;
  // These are fetched first, because nothing more can be once the history has exceeded the limits.
  await ancestry.requireCommits(shown, settings, headAlone.base, ...(testMerge ? [testMerge.base] : []));
  const { commit, failure } = await mergeLocally(store, settings, shown);
  if (commit) return { head: commit, base: settings, settings, shown };
  return testMerge && failure !== 'conflict' ? { ...testMerge, settings, shown } : { ...headAlone, unmerged: failure };
}

async function getBaseTip(pull: PullRequest, ancestry: Ancestry): Promise<string> {
  return (await ancestry.getBranchTip(pull.baseRef)) ?? pull.baseSha;
}

/** Returns GitHub's test merge and its first parent, if it merges this head into a commit of this base branch. */
async function findTestMerge(
  pull: PullRequest,
  mergeSha: string | undefined,
  ancestry: Ancestry,
): Promise<{ head: string; base: string } | undefined> {
  const { store } = ancestry;
  const merge = mergeSha ?? (await store.resolve(`refs/pull/${pull.number}/merge`));
  const [first, second, ...more] = merge && (await store.ensure([merge], 2)) ? store.readParents(merge) : [];
  if (!merge || !first || second !== pull.headSha || more.length > 0) return undefined;
  // After the base branch is changed, the test merge commit may still be the one for the old base.
  const isOnBase =
    first === pull.baseSha ||
    first === (await getBaseTip(pull, ancestry)) ||
    ((await ancestry.findMergeBase(await getBaseTip(pull, ancestry), first)) === first &&
      (await ancestry.findMergeBase(pull.baseSha, first)) === pull.baseSha);
  return isOnBase ? { head: merge, base: first } : undefined;
}
