import { posix } from 'node:path';
import { cached } from '../util/collections.js';
import { formatMegabytes, LIMITS } from '../util/limits.js';
import { type Decoded, decode } from './decode.js';

export interface TextFile extends Decoded {
  /** From the tree's root, with `/`. */
  path: string;
}

export interface Unreadable {
  why: 'missing' | 'outside' | 'too-large' | 'encoding' | 'unreadable';
  /** Completes a sentence that starts with the file's name. */
  cause: string;
  line?: number;
  /** Some of the text, where there is any. */
  guess?: string;
  /** The submodule that it is in, which was not read. */
  submodule?: Submodule;
  /** All of a file that is too large, only to tell whether it changed. */
  whole?(): Buffer;
}

export interface Submodule {
  path: string;
  commit: string;
}

/** One side of a comparison: a directory or a commit. Paths run from its root and never leave it. */
export interface Tree {
  list(): string[];
  bytes(path: string): Buffer | Unreadable;
  read(path: string): TextFile | Unreadable;
  /** Says that these files are about to be read, so that they can be fetched together. */
  preload?(paths: string[]): void;
}

export const MISSING: Unreadable = { why: 'missing', cause: 'does not exist' };
export const FOLDER: Unreadable = { why: 'missing', cause: 'is a folder, not a file' };
export const OUTSIDE: Unreadable = {
  why: 'outside',
  cause: 'leads out of the repository or into `.git`, so it is not read',
};

export function tooLarge(start?: Buffer, whole?: () => Buffer): Unreadable {
  return {
    whole,
    why: 'too-large',
    cause: `is larger than the limit of ${formatMegabytes(LIMITS.fileBytes)} a file`,
    guess: start?.toString('latin1').replaceAll('\0', ''),
  };
}

export function isUnreadable(result: object): result is Unreadable {
  return 'why' in result;
}

/** The cleaned path, unless it leaves the root or enters `.git`. */
export function confine(path: string): string | undefined {
  const clean = posix.normalize(path).replace(/\/$/, '');
  const steps = clean.toLowerCase().split(/[/\\]/);
  return path.startsWith('/') || path.includes('\0') || steps.includes('..') || steps.includes('.git')
    ? undefined
    : clean;
}

export function isUnder(path: string, folder: string): boolean {
  return folder === '.' || path === folder || path.startsWith(`${folder}/`);
}

/** Whether a change to some paths reaches another. A submodule that moves is one path, with all below it. */
export function reachedBy(changed: string[]): (path: string) => boolean {
  const paths = new Set(changed);
  const isReached = (path: string): boolean =>
    paths.has(path) || (path.includes('/') && isReached(path.slice(0, path.lastIndexOf('/'))));
  return isReached;
}

/** A tree that reads its files in another way. */
export function withBytes(tree: Tree, bytes: Tree['bytes']): Tree {
  return { ...tree, bytes, read: textReader(bytes) };
}

/** Builds a tree's `read` from its `bytes`, so that text is decoded in one place, and once. */
export function textReader(bytes: Tree['bytes']): Tree['read'] {
  const files = new Map<string, TextFile | Unreadable>();
  return (path) => cached(files, path, () => toText(path, bytes(path)));
}

export function toText(path: string, content: Buffer | Unreadable): TextFile | Unreadable {
  if (isUnreadable(content)) return content;
  const decoded = decode(content);
  if ('text' in decoded) return { path, ...decoded };
  return { why: 'encoding', ...decoded, cause: `${decoded.cause}. Save it as UTF-8` };
}

/** A tree over text that is already in memory. */
export function memoryTree(files: Record<string, string | Buffer>): Tree {
  const bytes: Tree['bytes'] = (path) => {
    const clean = confine(path);
    if (clean === undefined) return OUTSIDE;
    const content = Object.hasOwn(files, clean) ? Buffer.from(files[clean] as string) : undefined;
    if (!content) return MISSING;
    return content.length > LIMITS.fileBytes ? tooLarge(content.subarray(0, 65536)) : content;
  };
  return { list: () => Object.keys(files).sort(), bytes, read: textReader(bytes) };
}

export function exists(tree: Tree, path: string): boolean {
  const file = tree.read(path);
  return !isUnreadable(file) || file.why !== 'missing';
}

export function sameContent(a: Tree, b: Tree, path: string): boolean {
  const [first, second] = [a.read(path), b.read(path)];
  if (isUnreadable(first) || isUnreadable(second))
    return (
      isUnreadable(first) &&
      isUnreadable(second) &&
      first.cause === second.cause &&
      (first.why === 'missing' ||
        (first.submodule !== undefined && first.submodule.commit === second.submodule?.commit))
    );
  return first.text === second.text && first.encoding === second.encoding && first.bom === second.bom;
}
