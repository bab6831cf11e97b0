// What rendering hands to the description of changes and to the rules. Nothing in it is masked yet.

import type { Pair } from '../../../spec/load/pairs.js';
import type { ScopeSet } from '../../../spec/scopes/diagram.js';
import type { Space } from '../../../spec/scopes/space.js';
import type { Secrets } from '../../../spec/secrets/known.js';
import type { ChartedPair } from '../chart/chart.js';
import type { Cluster } from './cluster.js';
import type { Doubt } from './diagnose.js';
import type { Document } from './documents.js';
import type { Refusal } from './helm-error.js';
import type { Given, Release } from './job.js';
import type { Veil } from './masking.js';
import type { Difference, ObjectPair } from './pairing.js';
import type { StandIns } from './placeholders.js';

export type Result =
  | { kind: 'rendered'; documents: Document[] }
  | { kind: 'refused'; refusal: Refusal; doubt?: Doubt }
  | { kind: 'broken'; reason: string };

export interface Side extends Release {
  result: Result;
}

/** Scopes in which each side has one set of values. */
export interface RenderedCase {
  set: ScopeSet;
  base?: Side;
  head: Side;
  /** The leaves of the head that the base does not have so. */
  edited(): Given[];
  /** Absent when a side that exists was not rendered. */
  objects?: ObjectPair[];
  unseen?: Omit<Difference, 'pairs'>;
  /** Why the head installs and yet cannot be upgraded to, where the base can. */
  upgrade?: Result;
  veil(secrets: Secrets): Veil;
}

export interface Rendering {
  space: Space;
  cases: RenderedCase[];
  standIns: StandIns;
  cluster: Cluster;
  /** How often Helm ran. */
  renders: number;
  sampled: boolean;
  /** The scopes that some of the cases stand for. */
  spread(sets: ScopeSet[]): ScopeSet;
  /** The scopes in which each side is deployed. */
  deployed: Pair<ScopeSet>;
}

/** A text says why there is no rendering. */
export type Renderings = Map<ChartedPair, Rendering | string>;
