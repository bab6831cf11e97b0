import type { Renderings } from '../modules/helm/render/types.js';
import type { SpecPair } from '../spec/load/pairs.js';
import { hasCharts } from '../spec/load/pairs.js';
import { listsAllServices } from '../spec/model/build.js';
import type { ComparedFields, FieldOptions } from './fields.js';
import { compareFields } from './fields.js';
import type { Hidden } from './hidden.js';
import { countHidden } from './hidden.js';
import type { ComparedResource, CompareOptions } from './resource.js';
import { compareResource } from './resource.js';

export interface ComparedSpec extends SpecPair {
  resources: ComparedResource[];
  /** Absent when a side does not parse. */
  fields?: ComparedFields;
}

export interface Compared {
  specs: ComparedSpec[];
  hidden?: Hidden;
}

/** The second step: what changes in each pair, and in which scopes. */
export async function compare(
  pairs: SpecPair[],
  options: CompareOptions & FieldOptions & { renderings?: Renderings },
): Promise<Compared> {
  const { renderings } = options;
  const inManifests = renderings && (await import('../modules/helm/kubernetes/diff-objects.js'));
  const inCharts = hasCharts(pairs) ? await import('../modules/helm/chart/diff-defaults.js') : undefined;
  const specs = pairs.map((pair) => {
    const obstacle = obstacleOf(pair);
    const resources = pair.resources.map((resource) => {
      const compared = compareResource(resource, options, inCharts?.compareCharts(resource, options) ?? {}, obstacle);
      const rendering = obstacle ? undefined : renderings?.get(resource);
      return rendering && inManifests
        ? { ...compared, diff: inManifests.withManifests(compared.diff, resource, rendering) }
        : compared;
    });
    return { ...pair, resources, fields: obstacle ? undefined : compareFields(pair, options) };
  });
  return { specs, hidden: countHidden(specs, options) };
}

/** A side that does not parse says nothing about its resources: they are neither removed nor added. */
function obstacleOf({ base, head }: SpecPair): string | undefined {
  if (head && !listsAllServices(head)) return 'the spec cannot be read until its error is fixed';
  return base && !listsAllServices(base) ? 'the spec cannot be read in the base' : undefined;
}
