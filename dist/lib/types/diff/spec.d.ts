import type { SpecPair } from '../spec/load/pairs.js';
import { type ComparedFields, type FieldOptions } from './fields.js';
import { type ComparedResource, type CompareOptions } from './resource.js';
export interface ComparedSpec extends SpecPair {
    resources: ComparedResource[];
    /** Absent when a side does not parse. */
    fields?: ComparedFields;
}
/** Compares the Helm values and the other fields of a spec with those of its base. */
export declare function compareSpec(pair: SpecPair, options: CompareOptions & FieldOptions): ComparedSpec;
