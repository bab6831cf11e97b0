import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createBlobTree, type GitEntry, SUBMODULE } from './commit.js';
import { tryGit } from './git.js';
import { createPrefixMatcher, type Unreadable } from './tree.js';

/** The files of a work tree, as `git ls-files` reports them. */
export interface GitIndex {
  tracked: string[];
  /** The untracked files that git does not ignore. */
  untracked: Set<string>;
  /** Reads a file that is not on disk because of a sparse checkout, or a submodule that is not checked out. */
  readAbsent(path: string): Buffer | Unreadable | undefined;
  preload(paths: string[]): void;
}

export function readGitIndex(root: string): GitIndex | undefined {
  const rows = tryGit(root, ['ls-files', '-z', '-t', '--stage', '--others', '--exclude-standard'])?.split('\0');
  if (!rows) return undefined;
  const [tracked, untracked] = [new Set<string>(), new Set<string>()];
  const absent = new Map<string, GitEntry>();
  for (const row of rows.filter(Boolean)) {
    if (row.startsWith('? ')) {
      untracked.add(row.slice(2));
      continue;
    }
    const tab = row.indexOf('\t');
    const [[tag, mode = '', id = ''], path] = [row.slice(0, tab).split(' '), row.slice(tab + 1)];
    tracked.add(path);
    if (mode === SUBMODULE ? isEmptyFolder(join(root, path)) : tag === 'S') absent.set(path, { mode, id });
  }
  const tree = createBlobTree(root, () => absent);
  const isAbsent = createPrefixMatcher([...absent.keys()]);
  return {
    tracked: [...tracked],
    untracked,
    readAbsent: (path) => (isAbsent(path) ? tree.bytes(path) : undefined),
    preload: (paths) => tree.preload?.(paths),
  };
}

function isEmptyFolder(folder: string): boolean {
  try {
    return readdirSync(folder).length === 0;
  } catch {
    return true;
  }
}
