// What loading gives to the later steps.
import type { ChartFailure, LoadedChart } from '../../modules/helm/chart/chart.js';
import type { Service, Spec, Version } from '../model/model.js';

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

export function sidesOf<T>({ base, head }: Pair<T>): T[] {
  return [base, head].filter((side) => side !== undefined);
}

/** The head, or the base of something that was removed. */
export function latest<T>({ base, head }: Pair<T>): T {
  return (head ?? base) as T;
}

export function hasCharts(pairs: SpecPair[]): boolean {
  return pairs.some(({ resources }) => resources.some(({ charts }) => charts));
}
