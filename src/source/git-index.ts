import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { GitEntry } from './commit.js';
import { blobTree, SUBMODULE } from './commit.js';
import { tryGit } from './git.js';
import type { Unreadable } from './tree.js';
import { reachedBy } from './tree.js';

/** What git knows of a work tree. */
export interface GitIndex {
  tracked: string[];
  /** Without those that git ignores. */
  untracked: Set<string>;
  /** A file that is not on disk only because of a sparse checkout, or of a submodule that is not checked out. */
  elsewhere(path: string): Buffer | Unreadable | undefined;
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
    if (mode === SUBMODULE ? isEmpty(join(root, path)) : tag === 'S') absent.set(path, { mode, id });
  }
  const tree = blobTree(root, () => absent);
  const isAbsent = reachedBy([...absent.keys()]);
  return {
    tracked: [...tracked],
    untracked,
    elsewhere: (path) => (isAbsent(path) ? tree.bytes(path) : undefined),
    preload: (paths) => tree.preload?.(paths),
  };
}

function isEmpty(folder: string): boolean {
  try {
    return readdirSync(folder).length === 0;
  } catch {
    return true;
  }
}
