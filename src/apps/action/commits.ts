import type { Ancestry } from './ancestry.js';
import type { ReviewTarget } from './event.js';

export interface ReviewCommits {
  head: string;
  /** The base is absent when there is nothing to compare with. */
  base?: string;
  /** The commit whose settings apply. It is never one that the author of a pull request controls. */
  settings: string;
  /** The commit that the report's line numbers refer to. It differs from `head` when that is a test merge commit. */
  shown: string;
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
  const settings =
    base ??
    (defaultBranch && defaultBranch !== branch ? await ancestry.getBranchTip(defaultBranch) : undefined) ??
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

async function chooseForPullRequest(
  { pull, mergeSha: eventMergeSha, isMergeCurrent }: TargetOf<'pull'>,
  ancestry: Ancestry,
): Promise<ReviewCommits> {
  const { store } = ancestry;
  const tip = async (): Promise<string> => (await ancestry.getBranchTip(pull.baseRef)) ?? pull.baseSha;
  const merge = eventMergeSha ?? (await store.resolve(`refs/pull/${pull.number}/merge`));
  const [first, second, ...more] = merge && (await store.ensure([merge], 2)) ? store.readParents(merge) : [];
  if (merge && first && second === pull.headSha && more.length === 0) {
    // After the base branch is changed, the test merge commit may still be the one for the old base.
    const isOnBase =
      first === pull.baseSha ||
      first === (await tip()) ||
      ((await ancestry.findMergeBase(await tip(), first)) === first &&
        (await ancestry.findMergeBase(pull.baseSha, first)) === pull.baseSha);
    if (isOnBase)
      return { head: merge, base: first, settings: isMergeCurrent ? first : await tip(), shown: pull.headSha };
  }

  if (!(await store.ensure([pull.headSha]))) await store.fetch([`refs/pull/${pull.number}/head`]);
  const settings = await tip();
  return {
    head: pull.headSha,
    base: await ancestry.findMergeBase(settings, pull.headSha),
    settings,
    shown: pull.headSha,
  };
}
