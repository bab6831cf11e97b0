// Finds the files that a path may name when a part of it is filled in later.

import { posix } from 'node:path';
import { listPathsUnder } from '../../source/folders.js';
import { confinePath, type Tree } from '../../source/tree.js';
import { unique } from '../../util/collections.js';
import { matchesWildcards } from '../../util/wildcards.js';
import { isDeferred } from '../model/expressions.js';

export const WILDCARD = '*';

/** Replaces each `${…}` and `{{ … }}` with a wildcard. */
export function maskTemplates(text: string): string {
  return text.replace(/\$\{[^{}\n]{0,300}\}|\$?\{\{[^{}\n]{0,300}\}\}/g, WILDCARD);
}

/** Turns a path from a spec into a pattern. A segment with any other placeholder keeps only its extension. */
export function toPathPattern(path: string): string {
  return maskTemplates(path)
    .split('/')
    .map((segment) => (isDeferred(segment) ? WILDCARD + posix.extname(segment).replace(/^\.\w*\W.*/, '') : segment))
    .join('/');
}

/** Whether a pattern says anything about its files beyond the folder in which the search starts. */
export function namesKindOfFile(pattern: string): boolean {
  return /[\w-]/.test(pattern.slice(getFixedFolder(pattern).replace(/^\.$/, '').length));
}

/** Returns the deepest folder of a pattern that has no wildcard. */
export function getFixedFolder(pattern: string): string {
  return posix.dirname(`${pattern.split(WILDCARD, 1)[0]}x`);
}

/** Lists the files and folders that match a pattern. A wildcard matches any text, and may stand for no folder at all. */
export function findMatchingPaths(tree: Tree, pattern: string): string[] {
  const variants = unique([pattern, pattern.replace(/(?<=^|\/)\*+\//g, '')]);
  const paths = new Set<string>();
  for (const file of listPathsUnder(tree, confinePath(getFixedFolder(pattern)) ?? ''))
    for (let path = file; path !== '.' && !paths.has(path); path = posix.dirname(path)) paths.add(path);
  return [...paths].filter((path) => variants.some((variant) => matchesWildcards(variant, path, WILDCARD)));
}
