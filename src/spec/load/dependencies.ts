// Collects everything that one side of a spec may read from the repository.

import { resolveLinks } from '../../source/folders.js';
import type { Tree } from '../../source/tree.js';
import { unique } from '../../util/collections.js';
import { type Place, toPlace } from '../../yaml/places.js';
import { type FileReference, findFileReferences } from '../model/file-references.js';
import type { Attachment, GitPathRequest, Spec } from '../model/model.js';
import { describeUnreadTarget, type ReferenceTarget, readAttachment, resolveReference } from './attachments.js';
import { findMatchingPaths, toPathPattern } from './path-patterns.js';
import type { ValuesFileLoader } from './values-files.js';

export interface Dependencies {
  /** The spec, with its attachments. */
  spec: Spec;
  /** The paths that it may read from its own side, present or not. */
  paths: string[];
  /** The files that it reads at another branch, a tag or a commit, and so not from its own side. */
  revisionReads: RevisionRead[];
}

export interface RevisionRead {
  kind: 'branch' | 'pinned';
  revision: string;
  /** The files that the reference leads to in the spec's own side. */
  paths: string[];
  at: Place;
  /** Set when the change moves the reference to or from this revision. Without a tree, the spec's own side was compared. */
  moved?: { tree?: Tree };
}

/** `other` is the same spec on the other side, from which it is told whether a reference moves to another revision. */
export async function loadDependencies(
  spec: Spec,
  tree: Tree,
  loader: ValuesFileLoader,
  other: { spec?: Spec; tree?: Tree },
): Promise<Dependencies> {
  const paths = [...spec.inputs];
  const revisionReads: RevisionRead[] = [];
  const attachments: Attachment[] = [];
  const problems = [...spec.problems];
  const attach = (reference: FileReference, from: Tree, target: ReferenceTarget): void => {
    // If only the other side is too large, attaching this one would show all its files as added or removed.
    const isComparable = from !== tree || !other.tree || !resolveReference(other.tree, reference).isTooLarge;
    const attachment = isComparable && readAttachment(spec, from, reference, target);
    if (attachment) attachments.push(attachment);
    if (reference.kind !== 'unknown') problems.push(...describeUnreadTarget(reference, target));
  };
  const isMoved = ({ revision, path }: GitPathRequest): boolean => {
    const others = (other.spec ? findFileReferences(other.spec) : []).flatMap(({ request }) =>
      request && ['side', 'pinned'].includes(loader.locate(request)) ? request : [],
    );
    return (
      others.some((request) => request.revision !== revision) &&
      !others.some((request) => request.revision === revision && request.path === path)
    );
  };

  for (const reference of findFileReferences(spec)) {
    const { request, holder } = reference;
    const kind = request ? loader.locate(request) : 'side';
    if (kind === 'elsewhere') continue;
    const target = resolveReference(tree, reference);
    if (kind === 'side' || !request) {
      // The real paths are needed too, since an edit behind a link is made there.
      for (const file of target.files) paths.push(file, resolveLinks(tree, file) ?? file);
      attach(reference, tree, target);
      continue;
    }
    const moved = kind === 'pinned' && isMoved(request) ? { tree: await loader.openRevision(request) } : undefined;
    if (moved) attach(reference, moved.tree ?? tree, resolveReference(moved.tree ?? tree, reference));
    revisionReads.push({ kind, revision: request.revision, paths: target.files, at: toPlace(holder), moved });
  }

  for (const { valuesFile: request, node } of spec.resources.flatMap(({ layers }) => layers)) {
    const kind = request && loader.locate(request);
    if (!request || !kind || kind === 'elsewhere') continue;
    const pattern = toPathPattern(request.path);
    const files = pattern === request.path ? [pattern] : findMatchingPaths(tree, pattern).filter(isValuesFile);
    if (kind === 'side') paths.push(...files);
    else revisionReads.push({ kind, revision: request.revision, paths: files, at: toPlace(node) });
  }

  const isExtended = attachments.length > 0 || problems.length > spec.problems.length;
  return { spec: isExtended ? { ...spec, attachments, problems } : spec, paths: unique(paths), revisionReads };
}

function isValuesFile(path: string): boolean {
  return /\.(ya?ml|json)$/i.test(path);
}
