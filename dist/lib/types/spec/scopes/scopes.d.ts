import type { Resource, ResourceSide } from '../model/model.js';
import { type Matrix, type MatrixSetting } from './matrix.js';
/** A value for each dimension. */
export type Scope = Map<string, string>;
/** The scopes that the user selected, with the `matrix` setting and with `--scope`. */
export interface ScopeFilter {
    matrix?: MatrixSetting;
    /** The dimensions that are fixed to one value. */
    pins: Scope;
}
/** Builds the filtered matrix that covers all sides of a resource. Pins are normalized against the last side. */
export declare function buildFilteredMatrix(sides: ResourceSide[], { matrix, pins }: ScopeFilter): Matrix;
/** Restricts a matrix to the pinned values. A pinned value need not be listed in the matrix. */
export declare function pinMatrix(matrix: Matrix, pins: Scope): Matrix;
/** Converts each pinned parameter value to the form in which scopes compare it. */
export declare function normalizePins(pins: Scope, resource: Resource): Scope;
/** Completes the pins: other parameters take their defaults, and a pinned cloud takes the region `*`. */
export declare function addDefaultPins(pins: Scope, matrix: Matrix, resource: Resource, setting?: MatrixSetting): Scope;
export declare function listScopes(matrix: Matrix): Scope[];
