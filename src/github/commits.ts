import { UsageError } from '../errors.js';
import type { Api } from './api.js';
import type { Pull, Target } from './event.js';
import type { ObjectStore } from './objects.js';

export interface Commits {
  head: string;
  /** Absent when there is nothing to compare with. */
  base?: string;
  /** Whose settings count. Never one that the author of a pull request can choose. */
  settings: string;
  /** Whose line numbers the report gives. It differs from `head` when that is a test merge. */
  shown: string;
}

/** Picks the two commits, so that what others merged meanwhile is neither blamed on the change nor shown as undone. */
export async function chooseCommits(
  target: Exclude<Target, { kind: 'nothing' }>,
  store: ObjectStore,
  api: Api,
): Promise<Commits> {
  if (target.kind === 'commits') {
    const { head } = target;
    await required(store, 'the commit to check', head);
    // After a force push the earlier commit may be gone.
    const base = target.base && (await store.ensure(target.base)) ? target.base : undefined;
    return { head, base, settings: base ?? head, shown: head };
  }

  const { pull, retargeted } = target;
  const mergeSha = target.mergeSha ?? (await store.resolve(`refs/pull/${pull.number}/merge`));
  if (mergeSha && (await store.ensure(mergeSha))) {
    const [first, second, ...more] = store.parents(mergeSha);
    // Just after a change of base, the test merge may still be the one made for the old base.
    if (first && second === pull.headSha && more.length === 0 && (!retargeted || first === pull.baseSha)) {
      await required(
        store,
        'the base of the pull request',
        first,
        pull.headSha,
        ...(target.mergeSha ? [] : [pull.baseSha]),
      );
      return { head: mergeSha, base: first, settings: target.mergeSha ? first : pull.baseSha, shown: pull.headSha };
    }
  }

  if (!(await store.ensure(pull.headSha))) await store.fetch([`refs/pull/${pull.number}/head`]);
  const base = await mergeBase(pull, store, api);
  await required(store, 'the pull request and its base', pull.headSha, base, pull.baseSha);
  return { head: pull.headSha, base, settings: pull.baseSha, shown: pull.headSha };
}

async function mergeBase({ baseRef, headSha }: Pull, store: ObjectStore, api: Api): Promise<string> {
  const found = await api
    .call((rest, repo) =>
      rest.repos.compareCommitsWithBasehead({ ...repo, basehead: `${baseRef}...${headSha}`, per_page: 1 }),
    )
    .then(({ merge_base_commit }) => merge_base_commit.sha)
    .catch(() => store.mergeBase(baseRef, headSha));
  if (found) return found;
  throw new UsageError(
    `Could not find where the pull request left ${baseRef}. Check that the token has \`contents: read\`.`,
  );
}

async function required(store: ObjectStore, subject: string, ...commits: string[]): Promise<void> {
  if (await store.ensure(...commits)) return;
  throw new UsageError(
    `Could not fetch ${subject}, so nothing was checked. Give the token \`contents: read\`, or check out with \`fetch-depth: 2\`.`,
  );
}
