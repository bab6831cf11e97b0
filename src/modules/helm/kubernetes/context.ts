import type { Resource } from '../../../spec/model/model.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import type { Place } from '../../../yaml/places.js';
import { locateChartVersion, locateLayerNode } from '../places.js';
import type { InputValue } from '../render/job.js';
import type { RenderedCase, RenderedRelease, Rendering } from '../render/types.js';

/** One side of one rendered case of a resource. */
export interface CaseContext {
  resource: Resource;
  baseResource?: Resource;
  rendering: Rendering;
  renderedCase: RenderedCase;
  release: RenderedRelease;
  secrets: Secrets;
}

/** Returns the place of the value that is to blame, or else of the chart's version. */
export function locateCause(input: InputValue | undefined, resource: Resource): Place {
  return input ? locateLayerNode(input.leaf) : locateChartVersion(resource);
}
