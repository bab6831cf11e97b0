import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { LIMITS } from '../limits.js';
import { tryGit } from './git.js';
import {
  confine,
  FOLDER,
  isUnder,
  MISSING,
  OUTSIDE,
  type Tree,
  textReader,
  tooLarge,
  type Unreadable,
} from './tree.js';

/** Files on disk. At the top of a git work tree, what git ignores is listed only in folders that are `wanted`. */
export function directoryTree(directory: string, wanted: string[] = []): Tree {
  const root = realpathSync(directory);
  let listing: string[] | undefined;
  const bytes: Tree['bytes'] = (path) => readConfined(root, path);
  return {
    list: () => {
      listing ??= listFiles(root, wanted).sort();
      return listing;
    },
    bytes,
    read: textReader(bytes),
  };
}

/** The top of the git work tree that holds `directory`. */
export function findWorkTree(directory: string): string | undefined {
  if (existsSync(join(directory, '.git'))) return directory;
  return dirname(directory) === directory ? undefined : findWorkTree(dirname(directory));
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

function listFiles(root: string, wanted: string[]): string[] {
  const listed = listedByGit(root);
  if (!listed) return walk(root, '');
  const ignored = wanted.filter((path) => isDirectory(join(root, path)) && !listed.some((file) => isUnder(file, path)));
  return [...listed, ...ignored.flatMap((folder) => walk(root, folder === '.' ? '' : `${folder}/`))];
}

function listedByGit(root: string): string[] | undefined {
  if (!existsSync(join(root, '.git'))) return undefined;
  const listed = tryGit(root, ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--deduplicate']);
  return listed?.split('\0').filter(Boolean);
}

function walk(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === '.git' || entry.name === 'node_modules') return [];
    return entry.isDirectory() ? walk(root, `${folder}${entry.name}/`) : [folder + entry.name];
  });
}
