import { UsageError } from '../util/errors.js';
import { getGitHubServer, parseRepositoryUrl, type ReviewedRepository } from './access.js';
import { createCommitTree } from './commit.js';
import { tryGit } from './git.js';
import type { Tree } from './tree.js';

/** Returns the URLs for `OWNER/NAME` pairs. Specs refer to github.com even when another server mirrors it. */
export function buildRepositoryUrls(names: string[], server = getGitHubServer()): string[] {
  return names.flatMap((name) => [`${server}/${name}`, `https://github.com/${name}`]);
}

/** Describes a clone from its `origin` remote. `names` adds URLs, and `branch` overrides the default branch. */
export function describeLocalRepository(
  clone: string | undefined,
  names: string[],
  branch: string | undefined,
): ReviewedRepository {
  const origin = clone && tryGit(clone, ['config', '--get', 'remote.origin.url']);
  const originUrl = origin && parseRepositoryUrl(origin)?.href;
  return {
    urls: [...(originUrl ? [originUrl] : []), ...buildRepositoryUrls(names)],
    branches: [branch?.replace(/^refs\/heads\//, '') ?? (clone && findDefaultBranch(clone)) ?? 'main'],
    clone,
    checkout: clone,
  };
}

export function openRevision(clone: string, revision: string, flag: string): Tree {
  // Listing the tree also checks that the commit exists, which saves one git process.
  const tree = createCommitTree(clone, `${revision}^{commit}`);
  try {
    tree.list();
    return tree;
  } catch {
    throw new UsageError(
      `${flag} ${revision} is neither a directory nor a commit of this repository. If it is a remote branch, fetch it first.`,
    );
  }
}

/** Opens the merge base of `head` and the branch that it will be merged into. */
export function openMergeBase(clone: string, branch: string | undefined, head: string): Tree {
  const names = branch ? [branch] : ['main', 'master'];
  const references = names.flatMap((name) => [`refs/remotes/origin/${name}`, name]);
  for (const name of branch ? references : ['refs/remotes/origin/HEAD', ...references]) {
    const base = tryGit(clone, ['merge-base', '--end-of-options', name, head]);
    if (base) return createCommitTree(clone, base);
  }
  throw new UsageError(
    `There is no merge base with ${names[0]}. Name the base with --base, or fetch more history if the clone is shallow.`,
  );
}

function findDefaultBranch(clone: string): string | undefined {
  return tryGit(clone, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD'])?.replace('refs/remotes/origin/', '');
}
