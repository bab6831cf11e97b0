import type { Loaded } from '../../spec/load/load.js';
import type { Analysis } from '../module.js';
import { withChartChanges } from './chart/diff-defaults.js';
import { loadCharts } from './fetch/loader.js';
import { judgeManifests } from './kubernetes/check.js';
import { withManifests } from './kubernetes/diff-objects.js';
import { renderManifests } from './render/render.js';
import type { HelmRequest } from './request.js';
import { withoutRepeats } from './rules/repeats.js';
import { judgeCharts } from './values/check.js';

/** Loads the chart of each resource, and renders it if manifests are asked for. */
export async function load(request: HelmRequest, { pairs }: Loaded): Promise<Analysis<never>> {
  const { settings, pins = new Map(), helm, onProgress } = request;
  const options = { matrix: settings.matrix, pins, ignore: settings.ignore };
  const resources = await loadCharts(pairs, request);
  const compares = request.base !== undefined;
  const renderings = settings.manifests
    ? await renderManifests(resources, { ...options, cluster: settings, compares, helm, onProgress })
    : undefined;
  const byHead = new Map(resources.map((pair) => [pair.head, pair]));

  return {
    diff({ head, diff, isUnreadable }, secrets) {
      const pair = head && byHead.get(head);
      if (!pair) return diff;
      const withChart = withChartChanges(diff, pair, { ...options, secrets });
      const rendering = isUnreadable ? undefined : renderings?.get(pair);
      return rendering ? withManifests(withChart, pair, rendering, secrets) : withChart;
    },
    inspect: (side, { secrets }) => ({
      targets: [],
      problems: withoutRepeats(
        judgeCharts(resources, options, secrets)[side],
        renderings ? judgeManifests(renderings, secrets)[side] : [],
      ),
    }),
  };
}
