// The form of an outline. In its sentences, only text from a spec is between backticks.

import type { Origin } from '../../spec/scopes/stack.js';
import type { Place } from '../../yaml/places.js';
import type { Line } from './diff/lines.js';

/** Writes a place, as a link where the format has them. */
export type PlaceWriter = (place: Place | Origin, spec: string) => string;

/** What there is to say about one resource, or about some services that change alike. */
export interface Card {
  /** `strong` marks what is new. Empty for a card that is only a fold. */
  heading(strong: (text: string) => string): string;
  /** The services that it is about. */
  names?: string[];
  callouts: Callout[];
  table?: string[][];
  /** The title of a fold that holds all its diffs. */
  fold?: string;
  diffs: Diff[];
}

export interface Callout {
  alarming: boolean;
  text: string;
}

export interface Diff {
  /** Empty where the card says it all. */
  title: string;
  count: number;
  noun: 'value' | 'field' | 'object';
  /** A sentence that is shown in place of the lines. `**` marks what is strong in it. */
  remark?: string;
  lines(): Line[];
  /** Where there are some, they are shown in place of the lines. The first is the head. */
  rows?: string[][];
  notes: string[];
  mayOpen: boolean;
}
