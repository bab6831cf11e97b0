import { type SpecPair } from '../spec/load/pairs.js';
import type { ScopeFilter } from '../spec/scopes/scopes.js';
import type { Secrets } from '../spec/secrets/known.js';
import type { FieldOverride, ReplacedList, ServiceDiff } from './types.js';
export interface FieldOptions extends ScopeFilter {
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
/** Compares everything but the Helm values: the Plan's own fields and those of each service. Both sides must have parsed. */
export declare function compareFields(specs: SpecPair, options: FieldOptions): ComparedFields;
