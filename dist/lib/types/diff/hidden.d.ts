import { type FieldOptions } from './fields.js';
import { type CompareOptions } from './resource.js';
import type { ComparedSpec } from './spec.js';
/** How many changes each setting keeps out of the report. */
export type HiddenCounts = Partial<Record<'ignore' | 'ignore-fields' | 'matrix', number>>;
/** Compares again without `ignore`, `ignore-fields` and `matrix`, and counts the changes that only then appear. */
export declare function countHidden(compared: ComparedSpec[], options: CompareOptions & FieldOptions): HiddenCounts | undefined;
