import { memoize } from '../collections.js';
import { type Pair, pairSpecs } from '../compare/pairing.js';
import { loadRegexEngine } from '../rules/regex.js';
import type { Access } from '../source/access.js';
import { isUnder, type Tree } from '../source/tree.js';
import { artifactPath, chartLocations } from '../spec/artifacts.js';
import { buildSpec } from '../spec/build.js';
import type { Spec } from '../spec/model.js';
import { field } from '../spec/nodes.js';
import type { ReadProblem } from '../spec/places.js';
import { findDocuments, type Selection, sameContent } from './documents.js';
import { valuesFileLoader } from './values-files.js';

export interface Sides {
  head: Tree;
  /** Absent to validate without comparing. */
  base?: Tree;
}

export interface LoadedSpecs {
  /** Each selected spec with its earlier self. Where nothing changed, the two are one object. */
  pairs: Pair<Spec>[];
  problems: ReadProblem[];
}

/** Everything that a review reads: the selected specs of both sides, with their includes and values files. */
export async function loadSpecs(
  { head, base }: Sides,
  selection: Selection,
  access: Access,
  withCharts = false,
): Promise<LoadedSpecs> {
  const documents = await findDocuments(head, base, selection);
  const build = memoize(buildSpec);
  const [selected, predecessors] = [documents.base.map(build), new Set(documents.predecessors.map(build))];
  const loader = valuesFileLoader(access, [...selected, ...predecessors]);

  const changed = selection.changed && new Set(selection.changed);
  const isAffected = (spec: Spec | undefined): boolean => {
    if (!spec || !changed) return spec !== undefined;
    const charts = withCharts ? spec.resources.flatMap(({ chart }) => chartLocations(spec, artifactPath(chart))) : [];
    return (
      [...spec.inputs, ...loader.localPaths(spec)].some((path) => changed.has(path)) ||
      charts.some((folder) => selection.changed?.some((path) => isUnder(path, folder)))
    );
  };

  const pairs: Pair<Spec>[] = [];
  for (const pair of pairSpecs([...selected, ...predecessors], documents.head.map(build))) {
    if ((!pair.head && predecessors.has(pair.base as Spec)) || !(isAffected(pair.head) || isAffected(pair.base)))
      continue;
    const current = pair.head && (await loader.load(pair.head, head));
    if (!base || !pair.base) {
      pairs.push({ head: current });
      continue;
    }
    const same = pair.base === pair.head && loader.localPaths(pair.base).every((path) => sameContent(head, base, path));
    pairs.push({ head: current, base: same ? current : await loader.load(pair.base, base) });
  }

  const parameters = pairs
    .flatMap((pair) => [pair.base, pair.head])
    .flatMap((spec) => spec?.services ?? [])
    .flatMap(({ declared }) => declared);
  if (parameters.some(({ node }) => field(node, 'regex'))) await loadRegexEngine();
  return { pairs, problems: documents.problems };
}
