// Checks that each changed file that a spec may read takes part in the comparison. A way of reading a file that the
// comparison does not know therefore gives a finding, and never "no change".

import { posix } from 'node:path';
import { filterChangedFiles } from '../../source/changes.js';
import { resolveLinks } from '../../source/folders.js';
import { isUnreadable, type Tree } from '../../source/tree.js';
import { memoize, unique } from '../../util/collections.js';
import { toPlace } from '../../yaml/places.js';
import { walkLeafFields } from '../fields/field.js';
import { getPlanFields, getServiceFields } from '../fields/roots.js';
import { hasCompleteServiceList } from '../model/build.js';
import type { AttachedFile, Spec } from '../model/model.js';
import { listAttachedFiles } from './attachments.js';
import type { Dependencies } from './dependencies.js';
import type { Pair, Trees } from './pairs.js';

/** Lists the changed files that a side may read, and whose content is not in what is compared for that side. */
export function findUnaccountedFiles(
  specs: Pair<Spec>,
  dependencies: Pair<Dependencies>,
  trees: Required<Trees>,
): string[] {
  // A spec that is added, removed or does not parse is reported as a whole.
  if (![specs.base, specs.head].every((spec) => spec && hasCompleteServiceList(spec))) return [];
  const unaccounted = (['head', 'base'] as const).flatMap((side) => {
    const [spec, tree] = [specs[side] as Spec, trees[side]];
    const parsed = new Set(listParsedFiles(spec));
    const unparsed = (dependencies[side] as Dependencies).paths.filter((path) => !parsed.has(path));
    const changed = filterChangedFiles(trees.base, trees.head, unparsed).filter((path) =>
      mayHaveEffect(spec, tree, path),
    );
    if (changed.length === 0) return [];
    const resolve = (path: string): string => resolveLinks(tree, path) ?? path;
    const compared = new Set([...parsed, ...listFieldSources(spec)].map(resolve));
    return changed.filter((path) => !compared.has(resolve(path)) || looksUnchanged(specs, path)).map(resolve);
  });
  return unique(unaccounted);
}

/** Lists the files that are compared by their meaning, so that an edit which the diff does not show has no effect. */
function listParsedFiles({ files, envFiles, dotEnv, resources, pending = [] }: Spec): string[] {
  const layers = resources
    .flatMap((resource) => resource.layers)
    .filter(({ unread, remote }) => unread === undefined && !remote);
  return [
    ...[...files, ...(envFiles?.values() ?? []), ...(dotEnv ? [dotEnv] : [])].map(({ path }) => path),
    ...layers.flatMap(({ valuesFile }) => valuesFile?.path ?? []),
    // These are reported at the include.
    ...pending.flatMap(({ candidates }) => candidates),
  ];
}

/** Lists the files from which the compared fields come. */
function listFieldSources(spec: Spec): string[] {
  const roots = [getPlanFields(spec), ...spec.services.map((service) => getServiceFields(spec, service))];
  return unique(roots.flatMap((root) => [...walkLeafFields(root)].map(({ node }) => toPlace(node).file)));
}

/** Whether a changed file has the same content in both sides' fields, as when only its encoding or mode changes. */
function looksUnchanged({ base, head }: Pair<Spec>, path: string): boolean {
  const [before, after] = [base, head].map((spec) => getAttachedFiles(spec as Spec).get(path));
  const getContent = ({ text, digest }: AttachedFile): string => text?.text.replaceAll('\r\n', '\n') ?? digest;
  return before !== undefined && after !== undefined && getContent(before) === getContent(after);
}

const getAttachedFiles = memoize(
  ({ attachments }: Spec) => new Map(listAttachedFiles(attachments).map((file) => [file.path, file])),
);

function mayHaveEffect({ file, inputs }: Spec, tree: Tree, path: string): boolean {
  const isAbsent = (candidate: string): boolean => {
    const content = tree.bytes(candidate);
    // A submodule that could not be read is reported as a whole.
    return isUnreadable(content) && (content.why === 'missing' || content.submodule !== undefined);
  };
  // A path is looked up beside the spec first, so a file there hides the one at the repository's root.
  const beside = posix.join(posix.dirname(file), path);
  return !isAbsent(path) && (beside === path || !inputs.includes(beside) || isAbsent(beside));
}
