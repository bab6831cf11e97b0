// Where in a spec the module's problems are reported.

import type { Resource } from '../../spec/model/model.js';
import type { LayerNode } from '../../spec/scopes/layer-trees.js';
import { findFieldOrSelf, getField, type Node } from '../../yaml/nodes.js';
import { type Place, toPlace } from '../../yaml/places.js';

/** Returns the place of `node`, or else of the key. A value from another repository is reported at its `valuesFile`. */
export function locateLayerNode({ layer, entry }: LayerNode, node?: Node): Place {
  return toPlace(
    layer.remote ? (getField(layer.node, 'valuesFile', 'path') ?? layer.node) : (node ?? entry?.key ?? layer.node),
  );
}

/** Returns the place of the first of `fields` that the chart's configuration has, or else of the configuration. */
export function locateChartField({ chart }: Resource, ...fields: string[]): Place {
  return toPlace(findFieldOrSelf(chart, fields));
}

/** Returns the place that says where the chart comes from. */
export function locateChartSource(resource: Resource): Place {
  return locateChartField(resource, 'artifactRelativePath', 'artifactsLocalPath', 'chartRepoURL');
}

/** Returns the place that selects the chart's version. */
export function locateChartVersion(resource: Resource): Place {
  return locateChartField(resource, 'chartVersion', 'artifactRelativePath', 'artifactsLocalPath', 'chartName');
}
