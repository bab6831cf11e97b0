import type { ComparedSpec } from './compare.js';
import type { FieldOptions } from './fields.js';
import type { CompareOptions } from './resource.js';
/** How many changes each setting keeps out of the report. */
export type Hidden = Partial<Record<'ignore' | 'ignore-fields' | 'matrix', number>>;
/** Compares again without the settings that narrow, and counts what only that shows. */
export declare function countHidden(compared: ComparedSpec[], options: CompareOptions & FieldOptions): Hidden | undefined;
