import { memoize } from '../collections.js';
import type { Access } from '../source/access.js';
import { isUnder, sameContent, type Tree } from '../source/tree.js';
import { artifactPath, chartLocations } from '../spec/artifacts.js';
import { buildSpec } from '../spec/build.js';
import type { Spec } from '../spec/model.js';
import { code } from '../words.js';
import { type ReadProblem, startOf } from '../yaml/places.js';
import { findDocuments, type Selection } from './documents.js';
import { pairSpecs } from './pairing.js';
import type { Pair } from './pairs.js';
import { valuesFileLoader } from './values-files.js';

export interface Sides {
  head: Tree;
  /** Absent to validate without comparing. */
  base?: Tree;
}

interface LoadedSpecs {
  /** Each selected spec with its earlier self. Where nothing changed, the two are one object. */
  pairs: Pair<Spec>[];
  problems: ReadProblem[];
}

/** The selected specs of both sides, with their includes and values files. */
export async function loadSpecs(
  { head, base }: Sides,
  selection: Selection,
  access: Access,
  withCharts = false,
): Promise<LoadedSpecs> {
  const build = memoize(buildSpec);
  let documents = await findDocuments(head, base, selection);
  if (documents.strays.length > 0 && selection.paths) {
    const paths = await withPartsReplaced(selection.paths, documents.strays, head, access);
    documents = await findDocuments(head, base, { ...selection, paths });
  }
  const unselected = new Set([...documents.unselected].map(build));
  const loader = valuesFileLoader(access, documents.base.map(build), base);

  const changed = selection.changed && new Set(selection.changed);
  const isAffected = (spec: Spec): boolean => {
    if (!changed) return true;
    const charts = withCharts ? spec.resources.flatMap(({ chart }) => chartLocations(spec, artifactPath(chart))) : [];
    return (
      [...spec.inputs, ...loader.localPaths(spec)].some((path) => changed.has(path)) ||
      charts.some((folder) => selection.changed?.some((path) => isUnder(path, folder)))
    );
  };

  const pairs: Pair<Spec>[] = [];
  for (const pair of pairSpecs(documents.base.map(build), documents.head.map(build))) {
    if (![pair.head, pair.base].some((spec) => spec && !unselected.has(spec) && isAffected(spec))) continue;
    const current = pair.head && (await loader.load(pair.head, head));
    if (!base || !pair.base) {
      pairs.push({ head: current });
      continue;
    }
    const same = pair.base === pair.head && loader.localPaths(pair.base).every((path) => sameContent(head, base, path));
    pairs.push({ head: current, base: same ? current : await loader.load(pair.base, base) });
  }

  const specFiles = new Set([...documents.head, ...documents.base].map(({ file }) => file));
  return { pairs, problems: documents.strays.filter((path) => !specFiles.has(path)).map(notASpec) };
}

/** Every spec of a tree, without its values files. */
export async function allSpecs(tree: Tree, changed?: string[]): Promise<Spec[]> {
  return (await findDocuments(tree, undefined, { globs: [], changed })).head.map(buildSpec);
}

/** A named file that is an include or a values file stands for the specs that use it. */
async function withPartsReplaced(paths: string[], strays: string[], head: Tree, access: Access): Promise<string[]> {
  const specs = await allSpecs(head, strays);
  const loader = valuesFileLoader(access, []);
  return paths.flatMap((path) => {
    const users = specs.filter(
      (spec) => spec.file !== path && [...spec.inputs, ...loader.localPaths(spec)].includes(path),
    );
    return strays.includes(path) && users.length > 0 ? users.map(({ file }) => file) : path;
  });
}

function notASpec(path: string): ReadProblem {
  const message = `${code(path)} is not an Omnistrate spec: it has neither a list of \`services\` nor an \`x-omnistrate-\` tag.`;
  return { rule: 'not-a-spec', message, at: startOf(path) };
}
