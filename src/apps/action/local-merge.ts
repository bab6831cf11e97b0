// Merges two commits in the temporary repository. It is bare and has no work tree, so no hook, filter or merge driver
// that a commit names can run.

import { FULL_HISTORY_DEPTH } from '../../source/fetch.js';
import { buildGitEnvironment, git, gitBytes, loadChildProcess, tryGit } from '../../source/git.js';
import { UsageError } from '../../util/errors.js';
import { FetchLimitError, type ObjectStore } from './object-store.js';

export type MergeFailure = 'conflict' | 'old-git' | 'limit';

/** Most branches are young, so the whole history is fetched only as a last resort. */
const HISTORY_DEPTHS = [50, 1000, FULL_HISTORY_DEPTH];
const MERGE_TIMEOUT_MS = 120_000;
/** With `renormalize`, git would read the head's attributes. With `directoryRenames`, it would move added files. */
const MERGE_COMMAND = [
  '-c',
  'merge.renormalize=false',
  '-c',
  'merge.directoryRenames=false',
  'merge-tree',
  '--write-tree',
];
const IDENTITY = 'scopediff <scopediff@localhost> 0 +0000';

export async function mergeLocally(
  store: ObjectStore,
  base: string,
  head: string,
): Promise<{ commit?: string; failure?: MergeFailure }> {
  const { path } = store;
  if (tryGit(path, [...MERGE_COMMAND, base, base]) === undefined) return { failure: 'old-git' };
  try {
    for (const depth of HISTORY_DEPTHS)
      if (!hasHistoryToMerge(path, base, head)) await store.fetch([base, head], depth);
  } catch (error) {
    if (error instanceof FetchLimitError) return { failure: 'limit' };
    throw error;
  }
  const { status, stdout, stderr, error } = loadChildProcess().spawnSync(
    'git',
    [...MERGE_COMMAND, '--no-messages', '--name-only', base, head],
    { cwd: path, env: buildGitEnvironment(path), encoding: 'utf8', timeout: MERGE_TIMEOUT_MS },
  );
  if (error) return { failure: 'limit' };
  // Git prints a tree for a conflict, and none for an error.
  if (!stdout)
    throw new UsageError(`Could not merge with the base branch, so nothing was checked. Git said: ${stderr.trim()}`);
  if (status !== 0) return { failure: 'conflict' };
  const object = `tree ${stdout.trim()}\nparent ${base}\nparent ${head}\nauthor ${IDENTITY}\ncommitter ${IDENTITY}\n\nMerge\n`;
  return { commit: gitBytes(path, ['hash-object', '-t', 'commit', '-w', '--stdin'], object).toString().trim() };
}

/** A shallow history is enough if neither side is cut off before it meets the other, and they meet in one commit. */
function hasHistoryToMerge(path: string, base: string, head: string): boolean {
  return (
    git(path, ['rev-list', '--max-parents=0', '--max-count=1', `${base}...${head}`]) === '' &&
    tryGit(path, ['merge-base', '--all', base, head])?.split('\n').length === 1
  );
}
