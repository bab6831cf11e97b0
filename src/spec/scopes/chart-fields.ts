import { field } from '../../yaml/nodes.js';
import type { Version } from '../model/model.js';
import { slotMaker } from './stack.js';
import { compileTemplate, fillTemplate, scopeFiller } from './template.js';

/** The fields that say which chart is installed, and as what. */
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

/** A field of the chart's configuration with parameter defaults filled in. */
export function chartField({ spec, resource }: Version, name: string): string | undefined {
  const node = field(resource.chart, name);
  if (node?.kind !== 'scalar') return undefined;
  // `1.10` is an error of its own, and must not be shown as `1.1` meanwhile.
  if (node.plain && typeof node.value === 'number') return node.source.text.slice(node.start, node.end);
  const template = compileTemplate(node, slotMaker(spec, resource), []);
  return (
    String(
      fillTemplate(
        template,
        scopeFiller(() => undefined),
      ),
    ) || undefined
  );
}
