import type { MatrixSetting } from '../render/matrix.js';
import type { Spec } from '../spec/model.js';
import type { Place, ReadProblem } from '../yaml/places.js';
import type { LoadRequest } from './load.js';
export interface Narrowers {
    specs: string[];
    /** Where `specs` was set. */
    specsAt?: Place;
    matrix?: MatrixSetting;
}
export interface Census {
    found: number;
    selected: number;
}
export declare function checkNarrowing(request: LoadRequest, loaded: Spec[]): Promise<{
    problems: ReadProblem[];
    census?: Census;
}>;
