import type { SpecPair } from '../load/pairs.js';
import type { Narrowing } from '../render/scopes.js';
import type { Secrets } from '../secrets/known.js';
import type { FieldOverride, ReplacedList, ServiceDiff } from './types.js';
export interface FieldOptions extends Narrowing {
    ignoreFields: string[][];
    secrets: Secrets;
}
export interface ComparedFields {
    services: ServiceDiff[];
    overrides: FieldOverride[];
    replacedLists: (ReplacedList & {
        name?: string;
    })[];
}
/** What changes outside the Helm values, in the Plan's own fields and in each service. Both sides must have parsed. */
export declare function compareFields(specs: SpecPair, options: FieldOptions): ComparedFields;
