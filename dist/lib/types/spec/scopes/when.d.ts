import { type ScopeSet } from './diagram.js';
import type { ScopeSpace } from './space.js';
/** A set of scopes as data. A scope is in the set if it matches any item. An omitted dimension matches any value. */
export type When = WhenItem[];
export type WhenItem = Record<string, string[]>;
export declare function toWhen(space: ScopeSpace, set: ScopeSet, maxItems?: number): When;
