import { getField } from '../../yaml/nodes.js';
import type { ResourceSide } from '../model/model.js';
import { createSlotResolver } from './layer-trees.js';
import { compileTemplate, createScopeFiller, fillTemplate } from './template.js';

/** The fields that identify the chart and the release that it is installed as. */
export const CHART_COORDINATES = [
  'chartName',
  'chartVersion',
  'chartRepoURL',
  'chartRepoName',
  'artifactRelativePath',
  'artifactsLocalPath',
  'releaseName',
  'namespace',
];

/** Reads a field of the chart's configuration, with parameter defaults filled in. */
export function getChartField({ spec, resource }: ResourceSide, name: string): string | undefined {
  const node = getField(resource.chart, name);
  if (node?.kind !== 'scalar') return undefined;
  // An unquoted `1.10` is reported by a rule. Its source text is used, so that it is not shown as `1.1`.
  if (node.plain && typeof node.value === 'number') return node.source.text.slice(node.start, node.end);
  const template = compileTemplate(node, createSlotResolver(spec, resource), []);
  const fillDefaults = createScopeFiller(() => undefined);
  return String(fillTemplate(template, fillDefaults)) || undefined;
}
