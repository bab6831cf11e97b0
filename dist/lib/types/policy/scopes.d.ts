import { type ScopeSet } from '../render/diagram.js';
import { type Matrix, type MatrixSetting } from '../render/matrix.js';
import { type Narrowing } from '../render/scopes.js';
import { Space } from '../render/space.js';
import type { Version } from '../spec/model.js';
import type { Program } from './cel.js';
import { type Facts } from './facts.js';
import type { Policy } from './policy.js';
export interface CompiledPolicy extends Policy {
    program: Program;
}
/** The matrix of some versions, with each dimension and value that the policy tells from the others. It adds no cloud. */
export declare function matrixFor({ scope, program }: CompiledPolicy, versions: Version[], narrowing: Narrowing): Matrix;
/** The scopes of a space in which a version is deployed and the policy applies to it. */
export declare function reachIn(space: Space, policy: CompiledPolicy, version: Version, narrowing: Narrowing): ScopeSet;
export declare function appliesIn(policy: CompiledPolicy, version: Version, matrix: MatrixSetting | undefined): boolean;
export declare function scopeFacts(space: Space, { dimensions }: Program): Facts;
