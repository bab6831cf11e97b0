// Lists the files of a folder as a program that follows symbolic links sees them.

import { posix } from 'node:path';
import { cached, memoize } from '../util/collections.js';
import { LIMITS } from '../util/limits.js';
import { confinePath, isUnder, isUnreadable, LINK_LOOP, MAX_LINK_HOPS, OUTSIDE_ROOT, type Tree } from './tree.js';

export interface FolderListing {
  /** Paths from the tree's root. A file behind a link to a folder has the path through that link. */
  files: string[];
  /** The links among `files` that form a loop or leave the repository. */
  brokenLinks: { path: string; cause: string }[];
  /** Set when the folder exceeds the limit. `files` then has the real path of each file, however many links lead to it. */
  isTooLarge: boolean;
}

/** Maps each folder, and each file, to the paths that the tree lists at or below it. */
const getIndex = memoize((tree: Tree) => {
  const index = new Map<string, string[]>([['.', tree.list()]]);
  for (const path of tree.list())
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1))
      cached(index, path.slice(0, end), () => []).push(path);
  return index;
});

/** Lists the paths at or below a path, without following links or reading anything. */
export function listPathsUnder(tree: Tree, path: string): string[] {
  return getIndex(tree).get(path) ?? [];
}

/** Resolves the symbolic links in a path. Returns undefined if they form a loop or leave the repository. */
export function resolveLinks(tree: Tree, path: string, hops = 0): string | undefined {
  const segments = confinePath(path)?.split('/');
  if (!segments || hops > MAX_LINK_HOPS) return undefined;
  for (let count = 1; count <= segments.length; count++) {
    const target = tree.readLink?.(segments.slice(0, count).join('/'));
    if (target === undefined) continue;
    if (posix.isAbsolute(target)) return undefined;
    return resolveLinks(tree, posix.join(...segments.slice(0, count - 1), target, ...segments.slice(count)), hops + 1);
  }
  return segments.join('/');
}

const getListingCache = memoize((_tree: Tree) => new Map<string, FolderListing>());

/** Lists the files of a folder, or the one file at that path. Links inside the repository are followed. */
export function listFolder(tree: Tree, folder: string): FolderListing {
  return cached(getListingCache(tree), folder, () => {
    const listing = walkFolder(tree, folder);
    // A few links can multiply into billions of paths, so the second walk enters each folder only once.
    return listing.isTooLarge ? { ...walkFolder(tree, folder, new Set()), isTooLarge: true } : listing;
  });
}

function walkFolder(tree: Tree, folder: string, visited?: Set<string>): FolderListing {
  const listing: FolderListing = { files: [], brokenLinks: [], isTooLarge: false };
  const addBrokenLink = (path: string, cause: string): void => {
    listing.files.push(path);
    listing.brokenLinks.push({ path, cause });
  };
  let count = 0;
  // `links` holds the real paths of the links that lead here. A folder that contains one of them closes a loop.
  const enter = (path: string, links: string[]): void => {
    const unresolved = links.at(-1) ?? path;
    const real = resolveLinks(tree, unresolved);
    if (real === undefined) {
      const content = tree.bytes(unresolved);
      addBrokenLink(path, isUnreadable(content) && content.why === 'unreadable' ? LINK_LOOP.cause : OUTSIDE_ROOT.cause);
    } else if (links.some((link) => isUnder(link, real))) addBrokenLink(path, LINK_LOOP.cause);
    else if (!visited?.has(real)) addEntries(path, real, links);
  };
  const addEntries = (path: string, real: string, links: string[]): void => {
    visited?.add(real);
    const entries = listPathsUnder(tree, real);
    count += entries.length;
    listing.isTooLarge ||= !visited && count > LIMITS.folderFiles;
    if (listing.isTooLarge) return;
    if (!visited) tree.preload?.(entries);
    // A submodule is listed as one path, which stands for every path in it.
    if (entries.length === 0 && isPresent(tree, real)) listing.files.push(path);
    for (const entry of entries) {
      const shown = posix.join(path, real === '.' ? entry : entry.slice(real.length));
      if (tree.readLink?.(entry) !== undefined) enter(shown, [...links, entry]);
      else if (visited) listing.files.push(entry);
      else if (isPresent(tree, entry)) listing.files.push(shown);
    }
  };
  if (confinePath(folder) !== undefined) enter(folder, []);
  return listing;
}

/** Git still lists a file that was deleted from the work tree, and it lists no file that it ignores. */
function isPresent(tree: Tree, path: string): boolean {
  const content = tree.bytes(path);
  return !isUnreadable(content) || content.why !== 'missing';
}
