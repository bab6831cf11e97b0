import type { ChartFailure, LoadedChart } from '../chart/chart.js';
import type { Service, Spec, Version } from '../spec/model.js';
/** Something and its earlier self. One of the two may be absent, never both. */
export interface Pair<T> {
    base?: T;
    head?: T;
}
/** Where nothing changed, the two specs are one object. */
export interface SpecPair extends Pair<Spec> {
    services: Pair<Service>[];
    resources: ResourcePair[];
}
export interface ResourcePair extends Pair<Version> {
    /** Absent unless charts are asked for. A side is absent where its chart is not fully named. */
    charts?: Pair<LoadedChart | ChartFailure>;
}
export declare function sidesOf<T>({ base, head }: Pair<T>): T[];
/** The head, or the base of something that was removed. */
export declare function latest<T>({ base, head }: Pair<T>): T;
export declare function hasCharts(pairs: SpecPair[]): boolean;
