import type { Tree } from '../../source/tree.js';
import type { ResourceSide, Service, Spec } from '../model/model.js';
export type Side = 'base' | 'head';
export interface Trees {
    head: Tree;
    /** Absent to validate without comparing. */
    base?: Tree;
}
/** The same thing in the base and in the head. One of the two may be absent, never both. */
export interface Pair<T> {
    base?: T;
    head?: T;
}
/** When nothing changed, the two specs are one object. */
export interface SpecPair extends Pair<Spec> {
    services: Pair<Service>[];
    resources: ResourcePair[];
}
export type ResourcePair = Pair<ResourceSide>;
export declare function listSides<T>({ base, head }: Pair<T>): T[];
/** Returns the head, or the base of something that was removed. */
export declare function getLatest<T>({ base, head }: Pair<T>): T;
