import type { Pair, ResourcePair } from '../../../spec/load/pairs.js';
import type { ValueMap } from '../../../spec/scopes/values.js';

/** As much of a Helm chart as the checks need. */
export interface Chart {
  name: string;
  version: string;
  appVersion?: string;
  library: boolean;
  defaults: ValueMap;
  /** The text of `values.schema.json`. */
  schema?: string;
  dependencies: Dependency[];
  /** What Helm would load, by path from the chart's folder. */
  files: ReadonlyMap<string, Buffer>;
}

export interface Dependency {
  /** Its alias, or else its name: the key under which the parent holds its values. */
  key: string;
  /** Absent when it is not packed with its parent. */
  chart?: Chart;
  /** Paths in the parent's values. The first that holds a boolean decides whether it is installed. */
  conditions: string[][];
  tags: string[];
  /** Values that the parent takes from it. */
  imports: { child: string[]; parent: string[] }[];
}

export interface ChartAddress {
  url: string;
  name: string;
  version: string;
}

export interface LoadedChart {
  chart: Chart;
  /** Read with credentials that the report's readers may not have. */
  confidential: boolean;
}

/** Why there is no chart. `missing` takes firm evidence: the repository answered, and does not have it. */
export class ChartFailure extends Error {
  constructor(
    message: string,
    readonly kind: 'missing-chart' | 'missing-version' | 'unchecked' | 'deferred' | 'limit' = 'unchecked',
  ) {
    super(message);
  }
}

export function ifLoaded(result: LoadedChart | ChartFailure | undefined): LoadedChart | undefined {
  return result instanceof ChartFailure ? undefined : result;
}

export function withSubcharts(chart: Chart): Chart[] {
  return [
    chart,
    ...chart.dependencies.flatMap((dependency) => (dependency.chart ? withSubcharts(dependency.chart) : [])),
  ];
}

export interface ChartedPair extends ResourcePair {
  /** Absent for a removed resource. A side is absent when its chart is not fully named. */
  charts?: Pair<LoadedChart | ChartFailure>;
}
