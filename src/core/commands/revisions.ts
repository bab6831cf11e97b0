import { resolve } from 'node:path';
import { existsOnDisk } from '../../source/directory.js';
import { resolveCommit, tryGit } from '../../source/git.js';
import { UsageError } from '../../util/errors.js';
import type { DiffOptions } from './options.js';

/** Parses leading operands as revisions, as git does: `main`, `A B`, `A..B` and `A...B`. A path of that name wins. */
export function parseRevisions(options: DiffOptions, clone: string, cwd: string): DiffOptions {
  const [first, second, ...rest] = options.paths ?? [];
  const isRevision = (name: string | undefined): name is string =>
    name !== undefined && !existsOnDisk(resolve(cwd, name)) && resolveCommit(clone, name) !== undefined;
  if (first === undefined || options.base !== undefined || existsOnDisk(resolve(cwd, first))) return options;
  const after = options.paths?.slice(1);
  const [, left, dots, right] = /^(.*?)(\.{2,3})([^./].*|)$/.exec(first) ?? [];
  if (dots) {
    const [from, to] = [left || 'HEAD', right || 'HEAD'];
    const base = dots === '...' ? tryGit(clone, ['merge-base', '--end-of-options', from, to]) : from;
    if (!base) throw new UsageError(`${from} and ${to} have no merge base. Check both names, or fetch more history.`);
    return { ...options, base, head: options.head ?? to, paths: after };
  }
  if (!isRevision(first)) return options;
  if (options.head === undefined && isRevision(second)) return { ...options, base: first, head: second, paths: rest };
  return { ...options, base: first, paths: after };
}
