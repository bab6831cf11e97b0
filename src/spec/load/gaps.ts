// Finds the edits that reach a spec in a way that no comparison shows. `not-compared` and `not-deployed` report them.

import { filterChangedFiles } from '../../source/changes.js';
import { hasSameContent, isUnreadable, type Tree } from '../../source/tree.js';
import { groupBy, unique, uniqueBy } from '../../util/collections.js';
import { createLinePlace, type Diagnostic, type Place } from '../../yaml/places.js';
import { parseValuesFile } from '../model/layers.js';
import type { Spec } from '../model/model.js';
import type { PendingInclude } from '../model/pending-includes.js';
import { getValuesFileRequests } from '../model/values-files.js';
import { findUnaccountedFiles } from './accounting.js';
import type { Dependencies, RevisionRead } from './dependencies.js';
import { getLatest, listSides, type Pair, type Trees } from './pairs.js';

export type Gap = { at: Place } & (
  | { kind: 'later-document' }
  | { kind: 'include-added-or-removed'; path: string }
  | { kind: 'include-candidates'; files: string[] }
  | { kind: 'submodule'; path: string }
  | { kind: 'other-branch'; spec: string; path: string; revision: string; diagnostics: Diagnostic[] }
  | { kind: 'pinned'; revision: string; files: string[] }
  | { kind: 'new-revision-missing'; revision: string }
  | { kind: 'old-revision-missing'; revision: string; files: string[] }
  | { kind: 'unaccounted'; files: string[] }
);

export function findGaps(specs: Pair<Spec>, dependencies: Pair<Dependencies>, trees: Required<Trees>): Gap[] {
  const { base, head } = trees;
  const { file } = getLatest(specs);
  const files = findUnaccountedFiles(specs, dependencies, trees);
  return [
    ...findInLaterDocuments(specs),
    ...findInPendingIncludes(specs, base, head),
    ...findInSubmodules(specs, base, head),
    ...findAtOtherRevisions(getLatest(specs), dependencies, base, head),
    ...(files.length > 0 ? [{ kind: 'unaccounted' as const, files, at: createLinePlace(file) }] : []),
  ];
}

function findInLaterDocuments({ base, head }: Pair<Spec>): Gap[] {
  if (!base || !head || base === head) return [];
  const listSkipped = ({ problems }: Spec): Map<string, Place> =>
    new Map(
      problems.flatMap(({ skipped, at }) =>
        skipped === undefined ? [] : [[skipped.replace(/^[ \t]*(#.*)?\r?\n/gm, '').trim(), at] as const],
      ),
    );
  const [before, after] = [listSkipped(base), listSkipped(head)];
  const edited = [...after].filter(([text]) => !before.has(text)).map(([, at]) => at);
  const dropped = [...before]
    .filter(([text, { file }]) => !after.has(text) && !edited.some((at) => at.file === file))
    .map(([, { file }]) => createLinePlace(file));
  return [...edited, ...dropped].map((at) => ({ kind: 'later-document', at }));
}

function findInPendingIncludes(specs: Pair<Spec>, base: Tree, head: Tree): Gap[] {
  if (!specs.base || !specs.head) return [];
  const [before, after] = [specs.base.pending ?? [], specs.head.pending ?? []];
  const lacks = (side: PendingInclude[], path: string): boolean => side.every((other) => other.path !== path);
  return uniqueBy([...after, ...before], ({ path }) => path).flatMap(({ at, path, candidates }): Gap | [] => {
    if (lacks(after, path))
      return { kind: 'include-added-or-removed', path, at: createLinePlace(getLatest(specs).file) };
    if (lacks(before, path)) return { kind: 'include-added-or-removed', path, at };
    const earlier = before.find((other) => other.path === path)?.candidates ?? [];
    const files = unique([...candidates, ...earlier]).filter((file) => !hasSameContent(base, head, file));
    return files.length > 0 ? { kind: 'include-candidates', files, at } : [];
  });
}

function findInSubmodules(specs: Pair<Spec>, base: Tree, head: Tree): Gap[] {
  const moved = listSides(specs)
    .flatMap(({ inputs }) => inputs)
    .flatMap((path) => {
      const unread = [base.read(path), head.read(path)].flatMap((side) => (isUnreadable(side) && side.submodule) || []);
      return unread[0] && !hasSameContent(base, head, path) ? unread[0].path : [];
    });
  return unique(moved).map((path) => ({ kind: 'submodule', path, at: createLinePlace(getLatest(specs).file) }));
}

function findAtOtherRevisions(spec: Spec, dependencies: Pair<Dependencies>, base: Tree, head: Tree): Gap[] {
  const [before = [], after = []] = [dependencies.base, dependencies.head].map((side) => side?.revisionReads);
  // The base's reads add the files that the change deletes.
  const listChanged = (reads: RevisionRead[]): string[] =>
    filterChangedFiles(base, head, unique(reads.flatMap(({ paths }) => paths)));

  const ofHead = [...groupBy(after, ({ revision, moved }) => `${revision} ${Boolean(moved)}`).values()].flatMap(
    (reads): Gap[] => {
      const [{ kind, revision, at, moved }] = reads;
      if (moved && !moved.tree) return [{ kind: 'new-revision-missing', revision, at }];
      const edited = listChanged([...reads, ...before.filter((read) => read.revision === revision && !read.moved)]);
      if (kind === 'branch') return edited.map((path) => createBranchGap(spec, path, revision, head));
      const files = moved?.tree ? filterChangedFiles(moved.tree, head, edited) : edited;
      return files.length > 0 ? [{ kind, revision, files, at }] : [];
    },
  );
  const unread = before.filter(({ moved }) => moved && !moved.tree);
  const ofBase = [...groupBy(unread, ({ revision }) => revision)].map(([revision, reads]): Gap => {
    const at = after.find(({ moved }) => moved)?.at ?? createLinePlace(spec.file);
    return { kind: 'old-revision-missing', revision, files: listChanged(reads), at };
  });
  return [...ofHead, ...ofBase];
}

function createBranchGap(spec: Spec, path: string, revision: string, head: Tree): Gap {
  const file = head.read(path);
  const isValues = getValuesFileRequests(spec).some((request) => request.path === path);
  const parsed = isValues && !isUnreadable(file) ? parseValuesFile(file) : undefined;
  const diagnostics = parsed && !parsed.read ? parsed.problems : [];
  return { kind: 'other-branch', spec: spec.file, path, revision, diagnostics, at: createLinePlace(path) };
}
