import type { SpecPair } from '../load/pairs.js';
import type { ComparedResource, CompareOptions } from './resource.js';
export interface ComparedSpec extends SpecPair {
    resources: ComparedResource[];
}
/** The second step: what changes in each pair, and in which scopes. */
export declare function compare(pairs: SpecPair[], options: CompareOptions): Promise<ComparedSpec[]>;
