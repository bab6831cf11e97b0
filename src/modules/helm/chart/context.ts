import type { Resource, ResourceSide } from '../../../spec/model/model.js';
import { ALL_SCOPES, NO_SCOPES } from '../../../spec/scopes/diagram.js';
import { getLayerTrees, type LayerBranch } from '../../../spec/scopes/layer-trees.js';
import { countScopes } from '../../../spec/scopes/matrix.js';
import { buildFilteredMatrix, listScopes, type Scope, type ScopeFilter } from '../../../spec/scopes/scopes.js';
import { ScopeSpace } from '../../../spec/scopes/space.js';
import { resolveKnownLeaves } from '../../../spec/scopes/winners.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import { LIMITS } from '../../../util/limits.js';
import type { LoadedChart } from './chart.js';

/** A resource on one side with its chart: the input of the chart checks. */
export interface ChartContext extends LoadedChart {
  resource: Resource;
  trees: LayerBranch[];
  space: ScopeSpace;
  secrets: Secrets;
}

export function createChartContext(
  side: ResourceSide,
  loaded: LoadedChart,
  filter: ScopeFilter,
  secrets: Secrets,
): ChartContext {
  const { spec, resource } = side;
  return {
    ...loaded,
    resource,
    trees: getLayerTrees(spec, resource),
    space: new ScopeSpace(buildFilteredMatrix([side], filter)),
    secrets,
  };
}

/** Returns every scope or, if there are too many, a sample that exercises each layer. */
export function selectScopesToCheck({ space, trees }: ChartContext): { scopes: Scope[]; all: boolean } {
  if (countScopes(space.matrix) <= LIMITS.listedScopes) return { scopes: listScopes(space.matrix), all: true };
  const layerSets = [ALL_SCOPES, ...trees.map(({ layer }) => space.getLayerScopes(layer))];
  const winningSets = resolveKnownLeaves(space, trees).map(({ set }) => set);
  return {
    scopes: [...new Set([...layerSets, ...winningSets])]
      .filter((set) => set !== NO_SCOPES)
      .slice(0, LIMITS.listedScopes)
      .map((set) => space.pickScope(set)),
    all: false,
  };
}
