import type { Resource, Service, Spec } from '../spec/model.js';
/** Something and its earlier self. One of the two may be absent, never both. */
export interface Pair<T> {
    base?: T;
    head?: T;
}
export declare function pairSpecs(base: Spec[], head: Spec[]): Pair<Spec>[];
export declare function pairServices(base: Service[], head: Service[]): Pair<Service>[];
export declare function pairResources(base: Spec | undefined, head: Spec | undefined): Pair<Resource>[];
