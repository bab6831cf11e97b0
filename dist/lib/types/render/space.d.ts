import type { Layer } from '../spec/model.js';
import { Diagrams, type ScopeSet } from './diagram.js';
import { type Matrix } from './matrix.js';
export interface Location {
    cloud: string;
    region: string;
}
/**
 * Sets of scopes over one matrix. Cloud and region are one variable, at level 0, so that no set holds a region under
 * the wrong cloud. The others follow with the last tested on top: applying one more layer then costs one node.
 */
export declare class Space extends Diagrams {
    readonly matrix: Matrix;
    readonly dimensions: Map<string, string[]>;
    readonly locations: Location[];
    /** The dimension at each level from 1 on. */
    readonly variables: string[];
    private readonly levelByName;
    private readonly layerSets;
    constructor(matrix: Matrix);
    /** The scopes whose value for a dimension passes a test. */
    having(dimension: string, test: (value: string) => boolean): ScopeSet;
    /** One scope of a set that is not empty. */
    example(set: ScopeSet): Map<string, string>;
    /** The set of one scope. */
    only(scope: ReadonlyMap<string, string>): ScopeSet;
    /** The scopes in which a layer applies. */
    of(layer: Layer): ScopeSet;
}
