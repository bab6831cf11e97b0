// A policy as the settings state it. All else in this folder is loaded only when there is one.

import type { FilterSettings, LoadRequest } from '../../spec/load/load.js';
import type { Choice } from '../../spec/scopes/matrix.js';
import type { Place, ReadProblem, Severity, Span } from '../../yaml/places.js';

export interface PolicyRequest extends LoadRequest {
  settings: FilterSettings & { policies: Policy[] };
  proposed?: FilterSettings & { policies: Policy[] };
  /** Set when the settings come from the base. `unapplied` is a mistake in them that keeps a policy from being applied. */
  inherited?: { unapplied?: ReadProblem };
}

export interface Policy {
  id: string;
  /** Globs of names. None is all. */
  resources: string[];
  /** The dimensions that it is limited to, each with its values. `*` is any value. */
  scope: Choice[];
  assert: string;
  /** Where `assert` is written. */
  written: Span;
  message?: string;
  severity: Severity | 'off';
  at: Place;
}

/** The rule of what a policy would find that is not in force yet. */
export const PREVIEW = 'policy-preview';
const PREFIX = 'policy/';

export function ruleOf({ id }: Pick<Policy, 'id'>): string {
  return PREFIX + id;
}

export function isPolicyRule(rule: string): boolean {
  return rule.startsWith(PREFIX);
}

/** Equal for two policies that find and say the same, wherever they are written. */
export function essenceOfPolicy({ id, resources, scope, assert, message, severity }: Policy): string {
  return JSON.stringify([id, resources, scope.map((one) => [one.dimension, one.value]), assert, message, severity]);
}

export function readsBase({ assert }: Policy): boolean {
  return /\bold(Values|Service)\b/.test(assert);
}

/** How an expression uses a dimension of `scope`. */
export interface DimensionUse {
  /** The texts that it is compared with. */
  literals: string[];
  /** It is only compared with those, so one `*` can stand for every other value. */
  isExact: boolean;
}
