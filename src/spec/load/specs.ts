import type { Access } from '../../source/access.js';
import { reachedBy, sameContent, type Tree } from '../../source/tree.js';
import { memoize, unique } from '../../util/collections.js';
import { buildSpec } from '../model/build.js';
import type { Spec } from '../model/model.js';
import { pointersOf } from '../model/pointers.js';
import { valuesFileRequests } from '../model/values-files.js';
import { attachedFiles, readAttachments, withNamedFiles } from './attachments.js';
import { findDocuments, type Selection } from './documents.js';
import type { BranchRead, Gap } from './gaps.js';
import { findGaps } from './gaps.js';
import { pairSpecs } from './pairing.js';
import type { Pair, Sides } from './pairs.js';
import type { ValuesFileLoader } from './values-files.js';
import { valuesFileLoader } from './values-files.js';

interface LoadedSpecs {
  /** Each selected spec with its earlier self. Where nothing changed, the two are one object. */
  pairs: Pair<Spec>[];
  nonSpecs: string[];
  gaps: Gap[];
}

/** The selected specs of both sides, with the files that they read. */
export async function loadSpecs(
  { head, base }: Sides,
  selection: Selection,
  access: Access,
  withAttachments: boolean,
): Promise<LoadedSpecs> {
  const build = memoize(buildSpec);
  let documents = findDocuments(head, base, selection);
  if (documents.strays.length > 0 && selection.paths) {
    const paths = withPartsReplaced(selection.paths, documents.strays, head, access);
    documents = findDocuments(head, base, { ...selection, paths });
  }
  const unselected = new Set([...documents.unselected].map(build));
  const loader = valuesFileLoader(access, documents.base.map(build), base);

  const isChanged = selection.changed && reachedBy(selection.changed);
  const branchReads = (spec: Spec): BranchRead[] => [
    ...valuesFileRequests(spec)
      .filter(loader.isAtOtherBranch)
      .map(({ path, revision }) => ({ paths: [path], revision })),
    ...pointersOf(spec).flatMap(({ request, places }) =>
      request && loader.isAtOtherBranch(request)
        ? {
            revision: request.revision,
            paths: unique([head, base ?? head].flatMap((tree) => withNamedFiles(tree, places[0] as string))),
          }
        : [],
    ),
  ];
  const attach = (spec: Spec | undefined, tree: Tree | undefined): Spec | undefined => {
    const attachments = spec && tree && withAttachments ? readAttachments(spec, tree, loader.mayBeLocal) : [];
    return spec && attachments.length > 0 ? { ...spec, attachments } : spec;
  };
  const isAffected = (spec: Spec): boolean =>
    !isChanged || [...pathsOf(spec, loader), ...branchReads(spec).flatMap(({ paths }) => paths)].some(isChanged);
  const digests = (spec: Spec | undefined): string =>
    attachedFiles(spec?.attachments ?? [])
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
      digests(old) === digests(current) &&
      loader.localPaths(old).every((path) => sameContent(head, base, path));
    pairs.push({ head: loaded, base: same ? loaded : await loader.load(old, base) });
  }

  const specFiles = new Set([...documents.head, ...documents.base].map(({ file }) => file));
  const gaps = base
    ? pairs.flatMap((pair) => findGaps(pair, { base, head }, pair.head ? branchReads(pair.head) : []))
    : [];
  return { pairs, nonSpecs: documents.strays.filter((path) => !specFiles.has(path)), gaps };
}

/** The paths of its own tree on which a spec depends. */
function pathsOf(spec: Spec, loader: ValuesFileLoader): string[] {
  return [...spec.inputs, ...loader.localPaths(spec), ...attachedFiles(spec.attachments).map(({ path }) => path)];
}

/** Every spec of a tree, without its values files. */
export function allSpecs(tree: Tree, changed?: string[]): Spec[] {
  return findDocuments(tree, undefined, { globs: [], changed }).head.map(buildSpec);
}

/** A named file that is an include or a values file stands for the specs that use it. */
function withPartsReplaced(paths: string[], strays: string[], head: Tree, access: Access): string[] {
  const specs = allSpecs(head, strays);
  const loader = valuesFileLoader(access, []);
  // A file that an include may only come to name is not read as a part of that spec.
  const reads = (spec: Spec, path: string): boolean =>
    pathsOf(spec, loader).includes(path) && !spec.pending?.some(({ candidates }) => candidates.includes(path));
  return paths.flatMap((path) => {
    const users = specs.filter((spec) => spec.file !== path && reads(spec, path));
    return strays.includes(path) && users.length > 0 ? users.map(({ file }) => file) : path;
  });
}
