import type { Layer } from '../model/model.js';
import { DiagramManager, type ScopeSet } from './diagram.js';
import { type Matrix } from './matrix.js';
export interface CloudRegion {
    cloud: string;
    region: string;
}
/**
 * The decision diagrams over one matrix. Cloud and region form one variable, at level 0, so that no set has a region
 * under the wrong cloud. The other variables follow with the last one tested nearest the root, so that applying one
 * more layer adds only one node.
 */
export declare class ScopeSpace extends DiagramManager {
    readonly matrix: Matrix;
    readonly dimensions: Map<string, string[]>;
    readonly locations: CloudRegion[];
    /** The dimension at each level from 1 on. */
    readonly variables: string[];
    private readonly valueSets;
    private readonly layerSets;
    constructor(matrix: Matrix);
    /** Returns the scopes in which a dimension has the given value. */
    getScopesWith(dimension: string, value: string): ScopeSet;
    /** Returns the scopes in which a layer applies. */
    getLayerScopes(layer: Layer): ScopeSet;
    /** Returns the set that contains only the given scope. */
    singleton(scope: ReadonlyMap<string, string>): ScopeSet;
    /** Picks one scope from a set, which must not be empty. */
    pickScope(set: ScopeSet): Map<string, string>;
    private buildValueSets;
}
