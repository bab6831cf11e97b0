import type { ResourcePair } from '../load/pairs.js';
import type { Narrowing } from '../render/scopes.js';
import type { Secrets } from '../secrets/known.js';
import type { ChartDifferences, ReplacedList, ResourceDiff } from './types.js';
export interface CompareOptions extends Narrowing {
    ignore: string[][];
    secrets: Secrets;
    /** Keeps every value of the head, for the HTML page. */
    withValues?: boolean;
}
export interface ComparedResource extends ResourcePair {
    diff: ResourceDiff;
    /** Why the comparison was given up, if it was. */
    limit?: string;
    replacedLists?: ReplacedList[];
}
/** `obstacle` says why the values cannot be compared at all. */
export declare function compareResource(pair: ResourcePair, options: CompareOptions, chart: ChartDifferences, obstacle?: string): ComparedResource;
