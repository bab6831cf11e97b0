import type { SpecPair } from '../load/pairs.js';
import type { ComparedFields, FieldOptions } from './fields.js';
import type { Hidden } from './hidden.js';
import type { Renderings } from './manifests/types.js';
import type { ComparedResource, CompareOptions } from './resource.js';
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
export declare function compare(pairs: SpecPair[], options: CompareOptions & FieldOptions & {
    renderings?: Renderings;
}): Promise<Compared>;
