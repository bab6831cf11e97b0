import {
  confinePath,
  createPrefixMatcher,
  existsInTree,
  hasSameContent,
  isUnder,
  type Tree,
} from '../../source/tree.js';
import { unique } from '../../util/collections.js';
import { loadComposeFiles } from '../model/compose-files.js';
import { dropFragments, listCandidatePaths, mayBeAffected } from '../model/discover.js';
import { readDocument } from '../model/document.js';
import type { SpecDocument } from '../model/model.js';
import { compileGlobs } from './globs.js';

/** Selects the specs to check. Paths start at the root of the trees. */
export interface Selection {
  /** Files and folders. Absent for everything. */
  paths?: string[];
  /** Globs, where `!` excludes. */
  globs: string[];
  /** When given, only the specs that a change to these paths may affect are selected. */
  changed?: string[];
}

export interface Documents {
  head: SpecDocument[];
  base: SpecDocument[];
  /** Specs outside the selection that exist on one side only. They are candidates for rename detection. */
  unselected: Set<SpecDocument>;
  /** Files that were named explicitly and are not specs, or do not parse. */
  nonSpecs: string[];
}

export function findDocuments(head: Tree, base: Tree | undefined, selection: Selection): Documents {
  const trees = base ? [head, base] : [head];
  const isFile = (path: string): boolean => trees.some((tree) => existsInTree(tree, path));
  const plainGlobs = selection.paths
    ? []
    : selection.globs.filter((glob) => !/[*?[{!]/.test(glob) && confinePath(glob));
  const named = new Set(
    [...(selection.paths ?? []), ...plainGlobs.map((glob) => glob.replace(/^\.\//, ''))].filter(isFile),
  );
  const paths = selectPaths(head, base, selection, named);

  const read = (tree: Tree, path: string, presumed: boolean): SpecDocument | undefined => {
    const document = existsInTree(tree, path) ? readDocument(tree, path, presumed) : undefined;
    return document && loadComposeFiles(document, tree);
  };
  const [headDocuments, baseDocuments]: [SpecDocument[], SpecDocument[]] = [[], []];
  const nonSpecs: string[] = [];
  for (const path of paths) {
    let after = read(head, path, named.has(path));
    // A spec that did not change is parsed once, and both sides share it.
    const isUnchanged =
      base && !after?.pending && (after?.inputs ?? [path]).every((input) => hasSameContent(head, base, input));
    const before = isUnchanged ? after : base && read(base, path, named.has(path) || after !== undefined);
    if (before && !after) after = read(head, path, true);
    if (after) headDocuments.push(after);
    if (before) baseDocuments.push(before);
    if (named.has(path) && !after?.root && !before?.root) nonSpecs.push(path);
  }

  const inHead = dropFragments(headDocuments, head, named);
  if (!base) return { head: inHead, base: [], unselected: new Set(), nonSpecs };
  const inBase = dropFragments(baseDocuments, base, new Set([...named, ...inHead.map(({ file }) => file)]));

  const isPartial = selection.paths !== undefined || selection.globs.length > 0;
  const selected = new Set(paths);
  const findRenameCandidates = (documents: SpecDocument[], from: Tree, other: Tree): SpecDocument[] => {
    if (!isPartial || documents.every(({ file }) => existsInTree(other, file))) return [];
    const onlyThere = listCandidatePaths(other).filter((path) => !selected.has(path) && !existsInTree(from, path));
    return onlyThere.flatMap((path) => read(other, path, false) ?? []);
  };
  const [predecessors, successors] = [
    findRenameCandidates(inHead, head, base),
    findRenameCandidates(inBase, base, head),
  ];
  return {
    head: [...inHead, ...successors],
    base: [...inBase, ...predecessors],
    unselected: new Set([...predecessors, ...successors]),
    nonSpecs,
  };
}

function selectPaths(
  head: Tree,
  base: Tree | undefined,
  { paths, globs, changed }: Selection,
  named: Set<string>,
): string[] {
  const folders = paths?.filter((path) => !named.has(path));
  const matches = compileGlobs(globs);
  const isSelected = (path: string): boolean =>
    matches(path) && (folders?.some((folder) => isUnder(path, folder)) ?? true);
  const listSelected = (tree: Tree | undefined): string[] =>
    tree && folders?.length !== 0 ? listCandidatePaths(tree).filter(isSelected) : [];

  let selected = unique([...named, ...listSelected(head), ...listSelected(base)]).sort();
  head.preload?.(selected);
  if (changed) {
    const isChanged = createPrefixMatcher(changed);
    selected = selected.filter((path) => mayBeAffected(head, path, changed, isChanged));
  }
  base?.preload?.(selected);
  return selected;
}
