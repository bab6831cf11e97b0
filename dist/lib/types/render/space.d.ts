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
    private readonly valueSets;
    private readonly layerSets;
    constructor(matrix: Matrix);
    /** The scopes in which a dimension has a value. */
    having(dimension: string, value: string): ScopeSet;
    /** The scopes in which a layer applies. */
    of(layer: Layer): ScopeSet;
    /** The set of one scope. */
    only(scope: ReadonlyMap<string, string>): ScopeSet;
    /** One scope of a set that is not empty. */
    example(set: ScopeSet): Map<string, string>;
    private setsByValue;
}
