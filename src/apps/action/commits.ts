import type { Ancestry } from './ancestry.js';
import type { Target } from './event.js';

export interface Commits {
  head: string;
  /** Absent when there is nothing to compare with. */
  base?: string;
  /** Whose settings count. Never one that the author of a pull request can choose. */
  settings: string;
  /** Whose line numbers the report gives. It differs from `head` when that is a test merge. */
  shown: string;
}

type TargetOf<Kind> = Extract<Target, { kind: Kind }>;

/** Picks the two commits, so that what others merged meanwhile is neither blamed on the change nor shown as undone. */
export async function chooseCommits(
  target: Exclude<Target, { kind: 'nothing' }>,
  ancestry: Ancestry,
): Promise<Commits> {
  const commits =
    target.kind === 'pull'
      ? await ofPull(target, ancestry)
      : target.kind === 'queue'
        ? await ofQueue(target, ancestry)
        : await ofPush(target, ancestry);
  await ancestry.require(commits.head, commits.shown, commits.settings, ...(commits.base ? [commits.base] : []));
  return commits;
}

async function ofPush({ head, base: before, branches }: TargetOf<'commits'>, ancestry: Ancestry): Promise<Commits> {
  // After a force push the earlier commit may be gone.
  const base = before && (await ancestry.store.ensure([head, before])) ? before : undefined;
  const [own, main] = branches;
  const settings = base ?? (main && main !== own ? await ancestry.tipOf(main) : undefined) ?? head;
  return { head, base, settings, shown: head };
}

/** An entry may stand on others that are still queued. It lands with them, so it is compared with the branch. */
async function ofQueue(
  { head, base: previous, branches: [branch] }: TargetOf<'queue'>,
  ancestry: Ancestry,
): Promise<Commits> {
  const tip = (await ancestry.tipOf(branch)) ?? previous;
  const fork = tip === previous ? previous : await ancestry.mergeBase(tip, head);
  return { head, base: fork === head ? previous : fork, settings: tip, shown: head };
}

async function ofPull({ pull, mergeSha: given, fresh }: TargetOf<'pull'>, ancestry: Ancestry): Promise<Commits> {
  const { store } = ancestry;
  const tip = async (): Promise<string> => (await ancestry.tipOf(pull.baseRef)) ?? pull.baseSha;
  const merge = given ?? (await store.resolve(`refs/pull/${pull.number}/merge`));
  const [first, second, ...more] = merge && (await store.ensure([merge], 2)) ? store.parents(merge) : [];
  if (merge && first && second === pull.headSha && more.length === 0) {
    // After a change of base, the test merge may still be the one that was made for the old base.
    const isOnBase =
      first === pull.baseSha ||
      first === (await tip()) ||
      ((await ancestry.mergeBase(await tip(), first)) === first &&
        (await ancestry.mergeBase(pull.baseSha, first)) === pull.baseSha);
    if (isOnBase) return { head: merge, base: first, settings: fresh ? first : await tip(), shown: pull.headSha };
  }

  if (!(await store.ensure([pull.headSha]))) await store.fetch([`refs/pull/${pull.number}/head`]);
  const settings = await tip();
  return { head: pull.headSha, base: await ancestry.mergeBase(settings, pull.headSha), settings, shown: pull.headSha };
}
