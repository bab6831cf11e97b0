// Finds the changed files in the context of a compose `build`. They are the application's source, so they are only counted.

import { posix } from 'node:path';
import picomatch from 'picomatch';
import { filterChangedFiles } from '../../source/changes.js';
import { listPathsUnder, resolveLinks } from '../../source/folders.js';
import { existsInTree, isUnreadable, type Tree } from '../../source/tree.js';
import { unique } from '../../util/collections.js';
import { findBuildContexts, findFileReferences } from '../model/file-references.js';
import type { Spec } from '../model/model.js';
import type { Trees } from './pairs.js';

export function findChangedContextFiles(spec: Spec, { base, head }: Required<Trees>): string[] {
  // `Dockerfile.dockerignore` replaces `.dockerignore` for its own build. Every file then counts.
  const overrides = findFileReferences(spec)
    .flatMap(({ kind, paths }) => (kind === 'dockerfile' ? paths.map((path) => `${path}.dockerignore`) : []))
    .filter((path) => existsInTree(head, path) || existsInTree(base, path));
  return findBuildContexts(spec).flatMap((paths) => {
    const folder = paths
      .flatMap((path) => resolveLinks(head, path) ?? [])
      .find((path) => listPathsUnder(head, path).length > 0);
    if (folder === undefined) return [];
    const files = unique([...overrides, ...listPathsUnder(head, folder), ...listPathsUnder(base, folder)]);
    const isIgnored = overrides.length > 0 ? () => false : parseDockerignore(head, folder);
    return filterChangedFiles(base, head, files).filter((file) => !isIgnored(posix.relative(`/${folder}`, `/${file}`)));
  });
}

/** Patterns start at the context and cover all that is below a match. The last one that matches decides. */
function parseDockerignore(tree: Tree, folder: string): (path: string) => boolean {
  const file = tree.read(posix.join(folder, '.dockerignore'));
  const lines = isUnreadable(file) ? [] : file.text.split('\n').map((line) => line.trim());
  // A pattern with many wildcards can take exponential time. Without the whole list, every file counts.
  const patterns = lines.filter((line) => line && !line.startsWith('#'));
  if (patterns.length > 1000 || patterns.some((line) => line.length > 300 || line.split(/\*+/).length > 4))
    return () => false;
  const rules = patterns.map((line) => {
    const glob = posix.normalize(line.replace(/^!\s*/, '')).replace(/^\/|\/$/g, '') || '.';
    const options = { dot: true, nobrace: true, noextglob: true, nonegate: true };
    return { isException: line.startsWith('!'), matches: picomatch([glob, `${glob}/**`], options) };
  });
  // An edit to the list changes the context, even if the list excludes itself.
  return (path) => path !== '.dockerignore' && rules.findLast(({ matches }) => matches(path))?.isException === false;
}
