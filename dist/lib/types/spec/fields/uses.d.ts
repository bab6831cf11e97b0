import type { Service, Spec } from '../model/model.js';
export interface FieldUse {
    /** The service's name, which is absent for a Plan-level field. */
    service?: string;
    path: string[];
}
/** Finds the fields that use a parameter: in its service, in those it is passed to, and as `$service.var.key`. */
export declare function findFieldsUsingParameter(spec: Spec, service: Service, key: string): FieldUse[];
