import { posix } from 'node:path';
import { isUnreadable, type Tree } from '../../source/tree.js';
import { cached, once } from '../../util/collections.js';
import { directivesIn, includedPath, MARK } from './directives.js';
import { readDocument } from './document.js';
import { PLATFORM_KEY } from './kinds.js';
import type { SpecDocument } from './model.js';
import { POINTER_KEY } from './pointers.js';

export const SETTINGS_FILE = '.scopediff.yaml';
export const OTHER_SETTINGS_FILE = '.scopediff.yml';

/** The YAML files of a tree that could be specs by their name and folder. */
export function candidatePaths(tree: Tree): string[] {
  const paths = tree.list();
  const charts = new Set(paths.filter((path) => posix.basename(path) === 'Chart.yaml').map(posix.dirname));
  const isChartTemplate = (path: string): boolean =>
    [...`/${path}`.matchAll(/\/templates(?=\/)/g)].some(({ index }) =>
      charts.has(path.slice(0, Math.max(0, index - 1)) || '.'),
    );
  return paths.filter(
    (path) =>
      /\.ya?ml$/i.test(path) &&
      !/(^|\/)(\.github\/workflows\/|node_modules\/|\.scopediff\.ya?ml$)/.test(path) &&
      !isChartTemplate(path),
  );
}

/** The paths that a file includes, at any depth, without parsing anything. The file itself comes first. */
function includeClosure(tree: Tree, path: string): string[] {
  const closure = new Set([path]);
  for (const current of closure) {
    const file = tree.read(current);
    if (isUnreadable(file)) continue;
    for (const directive of directivesIn(file.text)) closure.add(includedPath(current, directive));
  }
  return [...closure];
}

/** The specs of a tree. One that plainly is a spec is not parsed, so that a large repository can be counted. */
export function specPaths(tree: Tree): string[] {
  const candidates = candidatePaths(tree);
  tree.preload?.(candidates);
  const specs = candidates.filter((path) => {
    const file = tree.read(path);
    const isPlain =
      !isUnreadable(file) && /^services:/m.test(file.text) && PLATFORM_KEY.test(file.text.replace(/^[ \t]*#.*/gm, ''));
    return isPlain || readDocument(tree, path, false) !== undefined;
  });
  const parts = new Set(specs.flatMap((path) => includeClosure(tree, path).slice(1)));
  return specs.filter((path) => !parts.has(path));
}

/** Drops the documents that are only a part of another spec. Files that include each other both stay. */
export function withoutFragments(documents: SpecDocument[], tree: Tree, named: Set<string>): SpecDocument[] {
  if (documents.every(({ file }) => named.has(file))) return documents;
  const candidates = candidatePaths(tree);
  tree.preload?.(candidates);
  const includers = new Map<string, string[]>();
  for (const path of candidates) {
    for (const part of includeClosure(tree, path).slice(1)) cached(includers, part, () => []).push(path);
  }
  const specs = new Map(documents.map(({ file }) => [file, true]));
  const isSpec = (path: string): boolean => cached(specs, path, () => readDocument(tree, path, false) !== undefined);
  return documents.filter(
    ({ file, inputs }) =>
      named.has(file) || (includers.get(file) ?? []).every((other) => inputs.includes(other) || !isSpec(other)),
  );
}

/**
 * Whether a change to some paths may reach a file, judged by text alone so that a large repository is not parsed.
 * It errs towards yes: the parsed spec's own `inputs` have the last word.
 */
export function mayBeAffected(
  tree: Tree,
  path: string,
  changed: string[],
  isChanged: (path: string) => boolean,
): boolean {
  const closure = includeClosure(tree, path);
  if (closure.some(isChanged)) return true;
  const text = closure.map((part) => (tree.read(part) as { text?: string }).text ?? '').join('\n');
  if (POINTER_KEY.test(text.replaceAll(MARK, '')) || /\$file:[^\s{]{0,300}\{/.test(text)) return true;
  if (!/valuesFile/i.test(text)) return false;
  // An escape in a quoted path hides its name from a text search.
  if (/\\[xuU/]/.test(text)) return true;
  for (const other of changed) if (other.split('/').every((step) => text.includes(step))) return true;
  return false;
}

/** Tells whether a file is read by any YAML file beside some specs and their parts. It looks only when asked. */
export function unselectedReaders(tree: Tree, specs: SpecDocument[]): (file: string) => boolean {
  const texts = once(() => {
    const known = new Set(specs.flatMap(({ files }) => files.map(({ path }) => path)));
    const others = candidatePaths(tree).filter((path) => !known.has(path));
    tree.preload?.(others);
    return others.map((path) => ({ parts: includeClosure(tree, path).slice(1), file: tree.read(path) }));
  });
  const answers = new Map<string, boolean>();
  return (path) =>
    cached(answers, path, () =>
      texts().some(
        ({ parts, file }) =>
          parts.includes(path) || (!isUnreadable(file) && /valuesFile/i.test(file.text) && file.text.includes(path)),
      ),
    );
}
