import { type Alias } from '../../yaml/composer.js';
import { type Place, type Span } from '../../yaml/places.js';
import type { Spec } from '../model/model.js';
import { type Field } from './field.js';
export interface FieldOrigin extends Place {
    /** The anchor that contains the line, if an alias refers to it. */
    anchor?: string;
}
export declare function getFieldOrigin(span: Span, spec: Spec): FieldOrigin;
/** Finds the alias that supplies a field. If its anchor is the same in the other spec, the alias was edited. */
export declare function findEditedAlias(field: Field, spec: Spec, other: Spec | undefined): Alias | undefined;
/** Finds where a field first differs from its other side, down to a list item or a line of text. */
export declare function findFirstDifference(field: Field, other: Field | undefined): Span;
