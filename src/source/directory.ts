import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { once } from '../util/collections.js';
import { LIMITS } from '../util/limits.js';
import { readGitIndex } from './git-index.js';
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

/**
 * Files on disk. At the top of a git work tree they are as git has them: what it ignores is listed only in folders that
 * are `wanted`, and what is not checked out is read from the index. With `tracked`, other files are not there.
 */
export function directoryTree(directory: string, wanted: string[] = [], tracked = false): Tree {
  const root = realpathSync(directory);
  const index = once(() => (existsSync(join(root, '.git')) ? readGitIndex(root) : undefined));
  const bytes: Tree['bytes'] = (path) => {
    if (tracked && index()?.untracked.has(path)) return UNTRACKED;
    const content = readConfined(root, path);
    return isUnreadable(content) && content.why === 'missing' ? (index()?.elsewhere(path) ?? content) : content;
  };
  const list = (): string[] => {
    const known = index();
    if (!known) return walk(root, '');
    if (tracked) return known.tracked;
    const listed = [...known.tracked, ...known.untracked];
    const ignored = wanted.filter(
      (path) => isDirectory(join(root, path)) && !listed.some((file) => isUnder(file, path)),
    );
    return [...listed, ...ignored.flatMap((folder) => walk(root, folder === '.' ? '' : `${folder}/`))];
  };
  return {
    list: once(() => list().sort()),
    bytes,
    read: textReader(bytes),
    preload: (paths) => index()?.preload(paths),
  };
}

const UNTRACKED: Unreadable = { why: 'missing', cause: 'is not tracked by git' };

/** The top of the git work tree that holds `directory`. */
export function findWorkTree(directory: string): string | undefined {
  if (existsSync(join(directory, '.git'))) return directory;
  return dirname(directory) === directory ? undefined : findWorkTree(dirname(directory));
}

export function isPresent(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

export function isDirectory(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/') || '.';
}

function readConfined(root: string, path: string): Buffer | Unreadable {
  if (confine(path) === undefined) return OUTSIDE;
  try {
    const real = realpathSync(join(root, path));
    const inside = relativePath(root, real);
    if (isAbsolute(inside) || confine(inside) === undefined) return OUTSIDE;
    const stats = statSync(real);
    if (stats.isDirectory()) return FOLDER;
    if (!stats.isFile()) return { why: 'unreadable', cause: 'is not a regular file' };
    return stats.size > LIMITS.fileBytes
      ? tooLarge(readStart(real), stats.size < 2 ** 31 ? () => readFileSync(real) : undefined)
      : readFileSync(real);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return code === 'ENOENT' || code === 'ENOTDIR' ? MISSING : { why: 'unreadable', cause: `cannot be read (${code})` };
  }
}

function readStart(path: string): Buffer {
  const start = Buffer.alloc(LIMITS.fileBytes);
  const descriptor = openSync(path, 'r');
  readSync(descriptor, start);
  closeSync(descriptor);
  return start;
}

function walk(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === '.git' || entry.name === 'node_modules') return [];
    return entry.isDirectory() ? walk(root, `${folder}${entry.name}/`) : [folder + entry.name];
  });
}
