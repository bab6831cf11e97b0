import type { RemoteAccess } from '../../source/access.js';
import { createPrefixMatcher, hasSameContent, type Tree } from '../../source/tree.js';
import { memoize, unique } from '../../util/collections.js';
import { buildSpec } from '../model/build.js';
import { findFileReferences } from '../model/file-references.js';
import type { Spec } from '../model/model.js';
import { getValuesFileRequests } from '../model/values-files.js';
import { listAttachedFiles, listReferencedFiles, readAttachments } from './attachments.js';
import { findDocuments, type Selection } from './documents.js';
import { type BranchRead, findGaps, type Gap } from './gaps.js';
import { pairSpecs } from './pairing.js';
import type { Pair, Trees } from './pairs.js';
import { createValuesFileLoader, type ValuesFileLoader } from './values-files.js';

interface LoadedSpecs {
  /** Each selected spec with its base. When nothing changed, the two are one object. */
  pairs: Pair<Spec>[];
  nonSpecs: string[];
  gaps: Gap[];
}

/** Loads the selected specs of both sides, with the files that they read. */
export async function loadSpecs(
  { head, base }: Trees,
  selection: Selection,
  access: RemoteAccess,
  withAttachments: boolean,
): Promise<LoadedSpecs> {
  const build = memoize(buildSpec);
  let documents = findDocuments(head, base, selection);
  if (documents.nonSpecs.length > 0 && selection.paths) {
    const paths = replaceIncludesWithSpecs(selection.paths, documents.nonSpecs, head, access);
    documents = findDocuments(head, base, { ...selection, paths });
  }
  const unselected = new Set([...documents.unselected].map(build));
  const loader = createValuesFileLoader(access, documents.base.map(build), base);

  const isChanged = selection.changed && createPrefixMatcher(selection.changed);
  const listBranchReads = (spec: Spec): BranchRead[] => [
    ...getValuesFileRequests(spec)
      .filter(loader.isAtOtherBranch)
      .map(({ path, revision }) => ({ paths: [path], revision })),
    ...findFileReferences(spec).flatMap(({ request, paths }) =>
      request && loader.isAtOtherBranch(request)
        ? {
            revision: request.revision,
            paths: unique([head, base ?? head].flatMap((tree) => listReferencedFiles(tree, paths[0] as string))),
          }
        : [],
    ),
  ];
  const attach = (spec: Spec | undefined, tree: Tree | undefined): Spec | undefined => {
    const attachments = spec && tree && withAttachments ? readAttachments(spec, tree, loader.mayBeLocal) : [];
    return spec && attachments.length > 0 ? { ...spec, attachments } : spec;
  };
  const isAffected = (spec: Spec): boolean =>
    !isChanged ||
    [...listDependencies(spec, loader), ...listBranchReads(spec).flatMap(({ paths }) => paths)].some(isChanged);
  const joinDigests = (spec: Spec | undefined): string =>
    listAttachedFiles(spec?.attachments ?? [])
      .map(({ path, digest }) => path + digest)
      .join();

  const pairs: Pair<Spec>[] = [];
  for (const pair of pairSpecs(documents.base.map(build), documents.head.map(build))) {
    const [old, current] = [attach(pair.base, base), attach(pair.head, head)];
    const isWanted = (side: Spec | undefined, written: Spec | undefined): boolean =>
      side !== undefined && !unselected.has(written as Spec) && isAffected(side);
    if (!isWanted(current, pair.head) && !isWanted(old, pair.base)) continue;
    const loaded = current && (await loader.load(current, head));
    if (!base || !old) {
      pairs.push({ head: loaded });
      continue;
    }
    const same =
      pair.base === pair.head &&
      joinDigests(old) === joinDigests(current) &&
      loader.listLocalPaths(old).every((path) => hasSameContent(head, base, path));
    pairs.push({ head: loaded, base: same ? loaded : await loader.load(old, base) });
  }

  const specFiles = new Set([...documents.head, ...documents.base].map(({ file }) => file));
  const gaps = base
    ? pairs.flatMap((pair) => findGaps(pair, { base, head }, pair.head ? listBranchReads(pair.head) : []))
    : [];
  return { pairs, nonSpecs: documents.nonSpecs.filter((path) => !specFiles.has(path)), gaps };
}

/** Lists the paths in its own tree on which a spec depends. */
function listDependencies(spec: Spec, loader: ValuesFileLoader): string[] {
  return [
    ...spec.inputs,
    ...loader.listLocalPaths(spec),
    ...listAttachedFiles(spec.attachments).map(({ path }) => path),
  ];
}

/** Reads every spec of a tree, without its values files. */
export function readAllSpecs(tree: Tree, changed?: string[]): Spec[] {
  return findDocuments(tree, undefined, { globs: [], changed }).head.map(buildSpec);
}

/** Replaces each named include or values file with the specs that use it. */
function replaceIncludesWithSpecs(paths: string[], nonSpecs: string[], head: Tree, access: RemoteAccess): string[] {
  const specs = readAllSpecs(head, nonSpecs);
  const loader = createValuesFileLoader(access, []);
  // A file that only matches a placeholder in an include's path is not a part of that spec.
  const reads = (spec: Spec, path: string): boolean =>
    listDependencies(spec, loader).includes(path) && !spec.pending?.some(({ candidates }) => candidates.includes(path));
  return paths.flatMap((path) => {
    const users = specs.filter((spec) => spec.file !== path && reads(spec, path));
    return nonSpecs.includes(path) && users.length > 0 ? users.map(({ file }) => file) : path;
  });
}
