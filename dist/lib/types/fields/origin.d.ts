import type { Spec } from '../spec/model.js';
import { type Alias } from '../yaml/linker.js';
import type { Place, Span } from '../yaml/places.js';
import type { Field } from './field.js';
export interface FieldOrigin extends Place {
    /** The anchor that holds the line, if an alias uses it. */
    anchor?: string;
}
export declare function originAt(span: Span, { links }: Spec): FieldOrigin;
/** The alias through which a field came, if its anchor is the same on the other side. That alias is then what was edited. */
export declare function switchedAlias(field: Field, own: Spec, other: Spec | undefined): Alias | undefined;
/** Where a field first differs from its other side: an item of a list, or a line of a text. */
export declare function firstDifference(field: Field, other: Field | undefined): Span;
