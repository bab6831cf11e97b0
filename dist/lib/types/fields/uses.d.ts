import type { Service, Spec } from '../spec/model.js';
export interface FieldUse {
    /** Absent for the Plan's own fields. */
    service?: string;
    path: string[];
}
/** The fields that take a parameter's value: in its service, in those that it feeds, and wherever it is named in full. */
export declare function fieldsUsing(spec: Spec, service: Service, key: string): FieldUse[];
