import type { Spec } from '../spec/model.js';
import { type Pair } from './pairing.js';
import { type ComparedResource, type CompareOptions } from './resource.js';
export interface ComparedSpec extends Pair<Spec> {
    resources: ComparedResource[];
}
export declare function compareSpecs({ base, head }: Pair<Spec>, options: CompareOptions): ComparedSpec;
