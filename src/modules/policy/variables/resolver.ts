// The interface through which a policy reads a variable, one path at a time.

import { hasPlaceholder } from '../../../spec/model/expressions.js';
import type { ScopeSet } from '../../../spec/scopes/diagram.js';
import type { Value } from '../../../spec/scopes/values.js';
import type { WhenItem } from '../../../spec/scopes/when.js';
import type { Place } from '../../../yaml/places.js';
import type { Primitive } from '../../../yaml/scalars.js';

/** A key of a map, or an index of a list. */
export type PathStep = string | number;

/** The scopes that one evaluation covers. Each call narrows them to those that give the same answer. */
export interface ScopeCursor {
  readonly set: ScopeSet;
  /** Narrows the cursor to one set of a partition of all scopes, and returns its index. `likely` is tried first. */
  splitBy(sets: ScopeSet[], likely?: number): number;
  getDimensionValue(dimension: string): string | undefined;
}

/**
 * What a variable holds at a path. Two kinds are unknowns: a `deferred` value is set but known only at deployment, and
 * an `unread` one may not even be set.
 */
export interface LookupResult {
  kind: 'absent' | 'unread' | 'deferred' | 'map' | 'list' | 'scalar';
  /** A scalar's value, or a list's length. */
  value?: Primitive;
  /** A Helm value of null, which removes its key. It is not set, though reading it gives null. */
  isRemoved?: boolean;
  /** Returns the value with its secrets masked. */
  getMasked?(): Value | undefined;
  findOrigin?(set: ScopeSet): LookupOrigin | undefined;
  /** The parameters whose defaults filled the value. */
  defaults?: string[];
}

/** The line that sets a value in some scopes. */
export interface LookupOrigin {
  at: Place;
  layer: number;
  /** For a field that is specific to some clouds, those of them that pass the scope filter. */
  scopes?: WhenItem;
}

export interface VariableResolver {
  lookup(path: PathStep[], cursor: ScopeCursor): LookupResult;
  /** Lists the keys or indexes that a path has in any scope. */
  listSteps(path: PathStep[]): PathStep[];
  /** Whether a map may have keys that `listSteps` does not list. */
  mayHaveOtherKeys(path: PathStep[], cursor: ScopeCursor): boolean;
}

export const ABSENT: LookupResult = { kind: 'absent' };
export const UNREAD: LookupResult = { kind: 'unread' };

/** The resolver for a spec that could not be read. Every path is unknown. */
export const UNREAD_RESOLVER: VariableResolver = {
  lookup: () => UNREAD,
  listSteps: () => [],
  mayHaveOtherKeys: () => true,
};

export function getValueBelow(value: Value | undefined, path: PathStep[]): Value | undefined {
  return path.reduce((parent, step) => {
    const isTraversable =
      typeof parent === 'object' && parent !== null && Array.isArray(parent) === (typeof step === 'number');
    return isTraversable && Object.hasOwn(parent, step) ? (parent as Record<PathStep, Value>)[step] : undefined;
  }, value);
}

export function listStepsBelow(data: Value, path: PathStep[]): PathStep[] {
  const value = getValueBelow(data, path);
  return Array.isArray(value) ? [...value.keys()] : typeof value === 'object' ? Object.keys(value ?? {}) : [];
}

/** Finds the paths below `within` that match a pattern in any scope. `*` matches one step, and `**` any number. */
export function findMatchingPaths(
  listSteps: VariableResolver['listSteps'],
  within: PathStep[],
  pattern: string[],
): PathStep[][] {
  const found: PathStep[][] = [];
  const visit = (path: PathStep[], positions: number[]): void => {
    const reached = new Set(positions);
    for (const position of reached) if (pattern[position] === '**') reached.add(position + 1);
    if (reached.has(pattern.length) && path !== within) found.push(path);
    for (const step of listSteps(path)) {
      const next = [...reached].flatMap((position) => {
        const wanted = pattern[position];
        return wanted === '**' ? position : wanted === '*' || wanted === String(step) ? position + 1 : [];
      });
      if (next.length > 0) visit([...path, step], next);
    }
  };
  visit(within, [0]);
  return found;
}

/** Returns a part of a masked value. If an ancestor is masked whole, so is the part. */
export function getMaskedBelow(masked: Value | undefined, path: PathStep[]): Value | undefined {
  return path.reduce((parent, step) => (typeof parent === 'string' ? parent : getValueBelow(parent, [step])), masked);
}

/**
 * Detects a word that CI fills in, such as `app:${TAG}`. Text with spaces may be a script, where `$` is the shell's.
 */
export function isCiPlaceholder(value: Primitive): boolean {
  if (typeof value !== 'string' || !/\$[{A-Z_]|\$file:|\{\{|__[A-Z]/.test(value)) return false;
  return hasPlaceholder(value) && !/\s/.test(value.replace(/\{\{ | \}\}/g, ''));
}
