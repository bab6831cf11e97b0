import { field } from '../../yaml/nodes.js';
import type { Version } from '../model/model.js';
import { slotMaker } from './stack.js';
import { compileTemplate, fillTemplate, scopeFiller } from './template.js';

/** The fields that identify the chart and the release that it is installed as. */
export const COORDINATES = [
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
export function chartField({ spec, resource }: Version, name: string): string | undefined {
  const node = field(resource.chart, name);
  if (node?.kind !== 'scalar') return undefined;
  // An unquoted `1.10` is reported by a rule. Its source text is used, so that it is not shown as `1.1`.
  if (node.plain && typeof node.value === 'number') return node.source.text.slice(node.start, node.end);
  const template = compileTemplate(node, slotMaker(spec, resource), []);
  const fillDefaults = scopeFiller(() => undefined);
  return String(fillTemplate(template, fillDefaults)) || undefined;
}
