// The part of the module that only `--manifests` imports.

import type { ResourceDiff } from '../../../diff/types.js';
import type { Side } from '../../../spec/load/pairs.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import type { PairWithCharts } from '../chart/chart.js';
import type { ManifestFacts } from '../facts.js';
import { type RenderOptions, renderManifests } from '../render/render.js';
import { addManifestChanges } from './diff-objects.js';
import { inspectManifests } from './inspect.js';

interface ManifestAnalysis {
  diff(diff: ResourceDiff, pair: PairWithCharts, secrets: Secrets): ResourceDiff;
  inspect(pair: PairWithCharts, side: Side, secrets: Secrets): ManifestFacts | undefined;
}

export async function loadManifests(resources: PairWithCharts[], options: RenderOptions): Promise<ManifestAnalysis> {
  const renderings = await renderManifests(resources, options);
  return {
    diff(diff, pair, secrets) {
      const rendering = renderings.get(pair);
      return rendering ? addManifestChanges(diff, pair, rendering, secrets) : diff;
    },
    inspect: (pair, side, secrets) => inspectManifests(pair, side, renderings.get(pair), secrets),
  };
}
