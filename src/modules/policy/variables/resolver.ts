// A variable of a policy as something to ask about, one path at a time.

import { hasPlaceholder } from '../../../spec/model/expressions.js';
import type { ScopeSet } from '../../../spec/scopes/diagram.js';
import type { Value } from '../../../spec/scopes/values.js';
import type { WhenItem } from '../../../spec/scopes/when.js';
import type { Place } from '../../../yaml/places.js';
import type { Primitive } from '../../../yaml/scalars.js';

/** A key, or a position in a list. */
export type Step = string | number;

/** The scopes that one evaluation stands for. Each question narrows them to those with the same answer. */
export interface Probe {
  readonly set: ScopeSet;
  /** Which of some disjoint sets, that together hold every scope, the evaluation is in. */
  among(sets: ScopeSet[], likely?: number): number;
  valueOf(dimension: string): string | undefined;
}

/** What is at a path. `deferred`: something that only a deployment knows. `unread`: not even whether it is set is known. */
export interface Sight {
  kind: 'absent' | 'unread' | 'deferred' | 'map' | 'list' | 'scalar';
  /** Of a list, its length. */
  value?: Primitive;
  /** As it may be shown. */
  masked?(): Value | undefined;
  originIn?(set: ScopeSet): Origin | undefined;
  /** The parameters whose defaults it rests on. */
  defaults?: string[];
}

/** The line that sets something in some scopes. */
export interface Origin {
  at: Place;
  layer: number;
  /** For a field of some clouds: those of them that the user looks at. */
  holds?: WhenItem;
}

export interface Facts {
  look(path: Step[], probe: Probe): Sight;
  /** Every step that some scope has below a path. */
  stepsBelow(path: Step[]): Step[];
  /** Whether a map may have keys besides those. */
  mayHaveMore(path: Step[], probe: Probe): boolean;
}

export const ABSENT: Sight = { kind: 'absent' };
export const UNREAD: Sight = { kind: 'unread' };

/** Of a side that could not be read. */
export const NO_FACTS: Facts = { look: () => UNREAD, stepsBelow: () => [], mayHaveMore: () => true };

export function valueBelow(value: Value | undefined, path: Step[]): Value | undefined {
  return path.reduce((above, step) => {
    const fits = typeof above === 'object' && above !== null && Array.isArray(above) === (typeof step === 'number');
    return fits && Object.hasOwn(above, step) ? (above as Record<Step, Value>)[step] : undefined;
  }, value);
}

/** A part of a masked value. Where all of that is hidden, so is the part. */
export function maskedBelow(masked: Value | undefined, path: Step[]): Value | undefined {
  return path.reduce((above, step) => (typeof above === 'string' ? above : valueBelow(above, [step])), masked);
}

/** A word such as `app:${TAG}`. In a script the same signs are the shell's. */
export function awaitsCi(value: Primitive): boolean {
  if (typeof value !== 'string' || !/\$[{A-Z_]|\$file:|\{\{|__[A-Z]/.test(value)) return false;
  return hasPlaceholder(value) && !/\s/.test(value.replace(/\{\{ | \}\}/g, ''));
}
