import { posix } from 'node:path';
import { once, unique } from '../util/collections.js';
import { LIMITS } from '../util/limits.js';
import { git, gitBytes } from './git.js';
import {
  confine,
  FOLDER,
  isUnder,
  isUnreadable,
  MISSING,
  OUTSIDE,
  type Tree,
  textReader,
  tooLarge,
  type Unreadable,
} from './tree.js';

export interface GitEntry {
  mode: string;
  id: string;
  /** Absent where git does not list it. */
  size?: number;
}

const LINK = '120000';
export const SUBMODULE = '160000';
const MOST_LINKS = 40;

/** The files of a commit, read as blobs: nothing is checked out and no filter or hook runs. */
export function commitTree(repository: string, commit: string): Tree {
  return blobTree(repository, () => listEntries(repository, commit));
}

export function blobTree(repository: string, list: () => Map<string, GitEntry>): Tree {
  const blobs = new Map<string, Buffer>();
  const entries = once(list);
  const load = (wanted: GitEntry[]): void => {
    const ids = unique(wanted.map((entry) => entry.id)).filter((id) => !blobs.has(id));
    for (const [id, content] of readBlobs(repository, ids)) blobs.set(id, content);
  };
  const contentOf = (entry: GitEntry): Buffer => {
    load([entry]);
    return blobs.get(entry.id) as Buffer;
  };

  const find = (path: string, links: number): GitEntry | Unreadable => {
    const clean = confine(path);
    if (clean === undefined) return OUTSIDE;
    if (links > MOST_LINKS) return { why: 'unreadable', cause: 'is a loop of symbolic links' };
    const steps = clean.split('/');
    for (let count = 1; count <= steps.length; count++) {
      const above = steps.slice(0, count).join('/');
      const entry = entries().get(above);
      if (entry?.mode === SUBMODULE)
        return {
          why: 'unreadable',
          cause: 'is in a submodule that could not be read',
          submodule: { path: above, commit: entry.id },
        };
      if (entry?.mode !== LINK) continue;
      const target = contentOf(entry).toString('utf8');
      if (target.startsWith('/')) return OUTSIDE;
      return find(posix.join(...steps.slice(0, count - 1), target, ...steps.slice(count)), links + 1);
    }
    return entries().get(clean) ?? ([...entries().keys()].some((other) => isUnder(other, clean)) ? FOLDER : MISSING);
  };

  const bytes: Tree['bytes'] = (path) => {
    const entry = find(path, 0);
    if (isUnreadable(entry)) return entry;
    return (entry.size ?? contentOf(entry).length) > LIMITS.fileBytes
      ? tooLarge(contentOf(entry).subarray(0, LIMITS.fileBytes), () => contentOf(entry))
      : contentOf(entry);
  };
  return {
    list: () => [...entries().keys()],
    bytes,
    read: textReader(bytes),
    preload: (paths) =>
      load(
        paths
          .flatMap((path) => entries().get(path) ?? [])
          .filter(({ mode, size = 0 }) => mode !== SUBMODULE && size <= LIMITS.fileBytes),
      ),
  };
}

/** Paths that differ between two commits, with the symbolic links through which one of them is reached. */
export function changedPaths(repository: string, base: string, head: string): string[] {
  const changed = git(repository, ['diff-tree', '-r', '-z', '--name-only', '--no-renames', base, head])
    .split('\0')
    .filter(Boolean);
  const links = [...listEntries(repository, head)].filter(([, entry]) => entry.mode === LINK);
  const targets = readBlobs(repository, unique(links.map(([, entry]) => entry.id)));
  const reached = new Set(changed);
  for (let round = 0, known = 0; round < 3 && known < reached.size; round++) {
    known = reached.size;
    const paths = [...reached];
    for (const [link, { id }] of links) {
      const target = confine(posix.join(posix.dirname(link), String(targets.get(id))));
      if (target === undefined || isUnder(link, target)) continue;
      for (const path of paths) if (isUnder(path, target)) reached.add(link + path.slice(target.length));
    }
  }
  return [...reached];
}

function listEntries(repository: string, commit: string): Map<string, GitEntry> {
  const entries = new Map<string, GitEntry>();
  for (const row of git(repository, ['ls-tree', '-r', '-z', '-l', '--full-tree', '--end-of-options', commit]).split(
    '\0',
  )) {
    const tab = row.indexOf('\t');
    const [mode, , id, size] = row.slice(0, tab).split(/ +/);
    if (mode && id) entries.set(row.slice(tab + 1), { mode, id, size: Number(size) });
  }
  return entries;
}

function readBlobs(repository: string, ids: string[]): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  if (ids.length === 0) return blobs;
  const output = gitBytes(repository, ['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`);
  let offset = 0;
  for (const id of ids) {
    const start = output.indexOf('\n', offset) + 1;
    const size = Number(output.toString('latin1', offset, start - 1).split(' ')[2]);
    if (Number.isNaN(size)) throw new Error(`git lacks the object ${id}. Fetch the commit in full and retry.`);
    blobs.set(id, output.subarray(start, start + size));
    offset = start + size + 1;
  }
  return blobs;
}
