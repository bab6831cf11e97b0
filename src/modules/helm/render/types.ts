// The results of rendering, as passed to the manifest diff and rules. Nothing in them is masked yet.

import type { Pair } from '../../../spec/load/pairs.js';
import type { ScopeSet } from '../../../spec/scopes/diagram.js';
import type { Space } from '../../../spec/scopes/space.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import type { ChartedPair } from '../chart/chart.js';
import type { Cluster } from './cluster.js';
import type { Doubt } from './diagnose.js';
import type { Document } from './documents.js';
import type { HelmError } from './helm-error.js';
import type { Given, HelmRelease } from './job.js';
import type { Veil } from './masking.js';
import type { ObjectPair, RenderDiff } from './pairing.js';
import type { Placeholders } from './placeholders.js';

export type RenderResult =
  | { kind: 'rendered'; documents: Document[] }
  | { kind: 'refused'; refusal: HelmError; doubt?: Doubt }
  | { kind: 'broken'; reason: string };

export interface Side extends HelmRelease {
  result: RenderResult;
}

/** The renders for a set of scopes within which each side's values are constant. */
export interface RenderedCase {
  set: ScopeSet;
  base?: Side;
  head: Side;
  /** Returns the head's inputs that are new or differ from the base's. */
  edited(): Given[];
  /** Absent when a side that exists was not rendered. */
  objects?: ObjectPair[];
  unseen?: Omit<RenderDiff, 'pairs'>;
  /** The error of a head that renders as an install but not as an upgrade, while the base does. */
  upgrade?: RenderResult;
  veil(secrets: Secrets): Veil;
}

export interface Rendering {
  space: Space;
  cases: RenderedCase[];
  standIns: Placeholders;
  cluster: Cluster;
  /** The number of Helm runs. */
  renders: number;
  sampled: boolean;
  /** Returns the scopes that the given cases represent: their union or, after sampling, a generalization. */
  spread(sets: ScopeSet[]): ScopeSet;
  /** The scopes in which each side is deployed. */
  deployed: Pair<ScopeSet>;
}

/** A string gives the reason why a resource was not rendered. */
export type Renderings = Map<ChartedPair, Rendering | string>;
