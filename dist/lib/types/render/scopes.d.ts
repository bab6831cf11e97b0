import type { Resource, Version } from '../spec/model.js';
import { type Matrix, type MatrixSetting } from './matrix.js';
/** A value for each dimension. */
export type Scope = Map<string, string>;
/** What a user chose to look at, out of all scopes. */
export interface Narrowing {
    matrix?: MatrixSetting;
    pins: Scope;
}
/** The matrix of a resource's versions together. The last one says how a pin is spelt. */
export declare function matrixOf(versions: Version[], { matrix, pins }: Narrowing): Matrix;
/** Narrows a matrix to what the user pinned. A value that the matrix does not list is as good as any. */
export declare function pinMatrix(matrix: Matrix, pins: Scope): Matrix;
/** Pins with each parameter's value spelt as scopes compare it. */
export declare function normalisePins(pins: Scope, resource: Resource): Scope;
/** The pins of a deployment that sets nothing else: parameters have their defaults, and a cloud has any region. */
export declare function withDefaults(pins: Scope, matrix: Matrix, resource: Resource, setting?: MatrixSetting): Scope;
export declare function listScopes(matrix: Matrix): Scope[];
