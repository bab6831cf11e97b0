// Tells which files differ between two trees.

import { cached, memoize } from '../util/collections.js';
import { sha256 } from '../util/hash.js';
import { listPathsUnder, resolveLinks } from './folders.js';
import { git } from './git.js';
import { createPrefixMatcher, isUnreadable, type Tree } from './tree.js';

/** Below this many files, reading them is faster than starting git. */
const MIN_FILES_FOR_GIT = 100;

const getDigestCache = memoize((_tree: Tree) => new Map<string, string>());

/** Hashes a file's content. Line endings are normalised, since git changes them on checkout. */
export function hashFile(tree: Tree, path: string): string {
  return cached(getDigestCache(tree), path, () => {
    const content = tree.bytes(path);
    if (isUnreadable(content))
      return sha256(content.readAll?.() ?? content.submodule?.commit ?? tree.readLink?.(path) ?? content.why);
    return sha256(content.includes(0) ? content : content.toString('latin1').replaceAll('\r\n', '\n'));
  });
}

/** Returns those of `paths` that were added, removed or edited. */
export function filterChangedFiles(base: Tree, head: Tree, paths: string[]): string[] {
  const isInDiff = paths.length >= MIN_FILES_FOR_GIT ? getGitDiff(base)(head) : undefined;
  // Git's diff says nothing about untracked files, or about paths through a link.
  const isTracked = (path: string): boolean =>
    listPathsUnder(base, path).length > 0 && resolveLinks(base, path) === path;
  const candidates = isInDiff ? paths.filter((path) => isInDiff(path) || !isTracked(path)) : paths;
  for (const tree of [base, head]) tree.preload?.(candidates);
  return candidates.filter(
    (path) => hashFile(base, path) !== hashFile(head, path) || isScriptChanged(base, head, path),
  );
}

/** Whether a script's line endings or mode change. Either decides whether it runs, and the hash ignores both. */
function isScriptChanged(base: Tree, head: Tree, path: string): boolean {
  const [before, after] = [base.bytes(path), head.bytes(path)];
  if (isUnreadable(before) || isUnreadable(after) || after.toString('latin1', 0, 2) !== '#!') return false;
  // A checkout may convert line endings, so a commit cannot be compared with files on disk in this way.
  if (Boolean(base.git?.commit) !== Boolean(head.git?.commit)) return false;
  return !before.equals(after) || base.isExecutable?.(path) !== head.isExecutable?.(path);
}

const getGitDiff = memoize((base: Tree) =>
  memoize((head: Tree) => {
    if (!base.git?.commit || base.git.repository !== head.git?.repository) return undefined;
    const commits = [base.git.commit, head.git.commit ?? []].flat();
    // `diff-index` compares with the work tree. It may list a file that was only touched, which the hashes then rule out.
    const command = commits.length > 1 ? ['diff-tree', '-r'] : ['diff-index'];
    const paths = git(base.git.repository, [...command, '-z', '--name-only', '--no-renames', ...commits, '--']);
    return createPrefixMatcher(paths.split('\0'));
  }),
);
