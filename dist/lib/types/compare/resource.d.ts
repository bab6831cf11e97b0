import { type Matrix, type MatrixSetting, type Version } from '../render/matrix.js';
import { type Scope } from '../render/scopes.js';
import type { Secrets } from '../secrets/known.js';
import type { Pair } from './pairing.js';
import type { ResourceDiff } from './types.js';
export interface CompareOptions {
    matrix?: MatrixSetting;
    pins: Scope;
    ignore: string[][];
    secrets: Secrets;
}
export interface ComparedResource extends Pair<Version> {
    diff: ResourceDiff;
    /** Why the comparison was given up, if it was. */
    limit?: string;
}
export declare function matrixOf({ base, head }: Pair<Version>, { matrix, pins }: Pick<CompareOptions, 'matrix' | 'pins'>): Matrix;
/** `obstacle` says why the values cannot be compared at all. */
export declare function compareResource(pair: Pair<Version>, options: CompareOptions, obstacle?: string): ComparedResource;
