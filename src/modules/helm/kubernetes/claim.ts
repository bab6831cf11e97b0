import type { Resource } from '../../../spec/model/model.js';
import { firstFieldOr } from '../../../yaml/nodes.js';
import { type Place, placeOf, type Severity } from '../../../yaml/places.js';
import type { Given } from '../render/job.js';
import { placeOfWrite } from '../values/schema-check.js';

/** What is wrong in one case. Its message is `lead`, the scopes, and `tail`. */
export interface Claim {
  rule: string;
  severity?: Severity;
  lead: string;
  tail: string;
  at: Place;
}

/** The line of a value, or else of the chart. */
export function placeFor(given: Given | undefined, { chart }: Resource): Place {
  return given
    ? placeOfWrite(given.leaf)
    : placeOf(firstFieldOr(chart, ['chartVersion', 'artifactRelativePath', 'artifactsLocalPath', 'chartName']));
}
