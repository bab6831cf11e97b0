// Turns paths and references into the trees that a review reads.

import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, posix, resolve } from 'node:path';
import {
  createDirectoryTree,
  existsOnDisk,
  findWorkTree,
  isDirectory,
  toRelativePath,
} from '../../source/directory.js';
import { resolveCommit } from '../../source/git.js';
import { applyGitFilters } from '../../source/git-filters.js';
import { openMergeBase, openRevision } from '../../source/local-repository.js';
import { confinePath, existsInTree, isUnder, type Tree } from '../../source/tree.js';
import { ALTERNATE_SETTINGS_FILE, SETTINGS_FILE } from '../../spec/model/discover.js';
import { groupBy } from '../../util/collections.js';
import { UsageError } from '../../util/errors.js';
import type { ReviewRequest } from '../review.js';
import { findSettingsPath } from '../settings/read.js';
import { buildRequest, type DiffOptions, getWorkingDirectory, type Options } from './options.js';
import { parseRevisions } from './revisions.js';

/** A request, with a function that turns a path from its root into the path shown to the user. */
export interface Workspace {
  request: ReviewRequest;
  toDisplayPath(path: string): string;
}

/** Opens a workspace for each root that contains one of the paths: a git work tree, the working directory, or the path's folder. */
export function openPaths(paths: string[], options: Options): Workspace[] {
  const cwd = getWorkingDirectory(options);
  const located = paths.map((path) => {
    const full = resolve(cwd, path);
    if (!existsOnDisk(full)) throw new UsageError(`${path} does not exist.`);
    const folder = realpathSync(isDirectory(full) ? full : dirname(full));
    const root = findWorkTree(folder) ?? (confinePath(toRelativePath(cwd, folder)) === undefined ? folder : cwd);
    return { root, path: toRelativePath(root, isDirectory(full) ? folder : join(folder, basename(full))) };
  });
  return [...groupBy(located, ({ root }) => root)].map(([root, entries]) => {
    const inRoot = entries.map(({ path }) => path);
    const request = buildRequest(
      createDirectoryTree(root, inRoot, options.tracked),
      inRoot,
      findWorkTree(root),
      options,
    );
    return { request, toDisplayPath: (path) => toRelativePath(cwd, resolve(root, path)) };
  });
}

export async function openSides(given: DiffOptions): Promise<Workspace> {
  const cwd = getWorkingDirectory(given);
  const clone = findWorkTree(cwd);
  const options = clone ? parseRevisions(given, clone, cwd) : given;
  const asDirectory = (name: string | undefined): string | undefined => {
    if (name === undefined || !isDirectory(resolve(cwd, name))) return undefined;
    // `main` is more likely the branch than a folder of that name, and `./main` says otherwise.
    return clone && !/[/\\]|^\./.test(name) && resolveCommit(clone, name) ? undefined : resolve(cwd, name);
  };
  const requireClone = (flag: string, name: string | undefined): string => {
    if (clone) return clone;
    const problem =
      name === undefined
        ? 'This is not a git repository'
        : `${flag} ${name} is not a directory, and this is not a git repository`;
    throw new UsageError(`${problem}. Compare two directories with --base DIR --head DIR.`);
  };
  const [baseFolder, namedHeadFolder] = [asDirectory(options.base), asDirectory(options.head)];
  const headFolder = namedHeadFolder ?? (baseFolder && options.head === undefined ? cwd : undefined);

  const root = baseFolder || headFolder ? undefined : requireClone('--base', options.base);
  const paths = (options.paths?.length ? options.paths : ['.']).map((path) => {
    const inRoot = confinePath(
      root ? toRelativePath(root, resolve(cwd, path)) : posix.normalize(path.replaceAll('\\', '/')),
    );
    if (inRoot === undefined)
      throw new UsageError(`${path} is outside ${root ? 'the repository' : 'the compared directories'}.`);
    return inRoot;
  });

  let head: Tree;
  if (headFolder || options.head === undefined) head = createDirectoryTree(headFolder ?? (root as string), paths);
  else head = openRevision(requireClone('--head', options.head), options.head, '--head');
  let base: Tree;
  if (baseFolder) base = createDirectoryTree(baseFolder, paths);
  else {
    const repository = requireClone('--base', options.base);
    base =
      options.base === undefined
        ? openMergeBase(repository, options.branch, (!headFolder && options.head) || 'HEAD')
        : openRevision(repository, options.base, '--base');
  }
  if (root && options.head === undefined) ({ base, head } = await applyGitFilters(root, base, head));

  const isOnASide = (path: string): boolean =>
    [head, base].some((tree) => existsInTree(tree, path) || tree.list().some((file) => isUnder(file, path)));
  const absent = paths.find((path) => path !== '.' && !isOnASide(path));
  if (absent) throw new UsageError(`${absent} is in neither the base nor the head.`);
  return {
    request: { ...buildRequest(head, paths, clone, findLocalSettings(head, options)), base },
    toDisplayPath: (path) => path,
  };
}

/** Two directories are often copies of a part of a repository, whose settings are then in the working directory. */
function findLocalSettings(head: Tree, options: DiffOptions): Options {
  if (options.config !== undefined || existsInTree(head, findSettingsPath(head))) return options;
  return {
    ...options,
    config: [SETTINGS_FILE, ALTERNATE_SETTINGS_FILE].find((name) =>
      existsSync(join(getWorkingDirectory(options), name)),
    ),
  };
}
