import { type ResourcePair } from '../spec/load/pairs.js';
import { type ScopeFilter } from '../spec/scopes/scopes.js';
import type { Secrets } from '../spec/secrets/known.js';
import type { ReplacedList, ResourceDiff } from './types.js';
export interface CompareOptions extends ScopeFilter {
    ignore: string[][];
    secrets: Secrets;
    /** Keeps every value of the head, for the HTML page. */
    withValues?: boolean;
}
export interface ComparedResource extends ResourcePair {
    diff: ResourceDiff;
    /** The limit that stopped the comparison, if one did. */
    limit?: string;
    /** Set when a side of the resource's spec does not parse. */
    isUnreadable?: true;
    replacedLists?: ReplacedList[];
}
/** `unreadable` says why the values cannot be compared at all. */
export declare function compareResource(pair: ResourcePair, options: CompareOptions, unreadable?: string): ComparedResource;
