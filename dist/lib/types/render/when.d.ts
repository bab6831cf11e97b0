import { type ScopeSet } from './diagram.js';
import type { Space } from './space.js';
/** A set of scopes as data: a scope is in it if it fits any one item. What an item leaves out may be anything. */
export type When = WhenItem[];
export type WhenItem = Record<string, string[]>;
export declare function whenOf(space: Space, set: ScopeSet, most?: number): When;
