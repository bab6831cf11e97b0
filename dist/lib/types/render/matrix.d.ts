import type { Condition, Parameter, Resource, Version } from '../spec/model.js';
import type { Place } from '../yaml/places.js';
/** Every scope of a resource: each region of each cloud, with each combination of the other dimensions. */
export interface Matrix {
    /** Each cloud with its regions. Empty for an on-prem spec. */
    regions: Map<string, string[]>;
    others: Map<string, string[]>;
}
/** The `matrix` setting. What it leaves out is inferred. */
export interface MatrixSetting {
    /** A cloud with no regions keeps the inferred ones. */
    clouds?: Map<string, string[]>;
    /** Regions for the clouds that have none of their own. */
    regions?: string[];
    others: Map<string, string[]>;
    /** Each region and value as it was written, so that it can be checked. */
    choices?: Choice[];
}
export interface Choice {
    dimension: string;
    value: string;
    /** The cloud that a region is listed under. */
    cloud?: string;
    at: Place;
}
export declare function inferMatrix(versions: Version[], setting?: MatrixSetting): Matrix;
/** Each dimension with its values, the regions of all clouds together. */
export declare function dimensionsOf({ regions, others }: Matrix): Map<string, string[]>;
/** The matrix as a report holds it. */
export declare function namesOf(matrix: Matrix): Record<'dimensions' | 'regions', Record<string, string[]>>;
export declare function countScopes({ regions, others }: Matrix): number;
/** Conditions are compared exactly. A `*` in a spec is no wildcard, so it does not match our own `*` either. */
export declare function holds({ dimension, value }: Condition, scopeValue: (dimension: string) => string | undefined): boolean;
export declare function parameterOf({ service }: Resource, dimension: string): Parameter | undefined;
/** The value of a parameter's dimension in a deployment that does not set it. */
export declare function defaultOf(parameter: Parameter | undefined): string | undefined;
/** All the values that a parameter can take, if there are only a few. */
export declare function closedValues(parameter: Parameter | undefined): string[] | undefined;
/** The cloud that a name is a slip for. Such a name gets a finding, and no place in the matrix. */
export declare function misspeltCloud(name: string): string | undefined;
/** A hosted Plan names its clouds by its accounts. Otherwise a resource's machine types tell, if it has any. */
export declare function deployedClouds({ spec, resource }: Version): string[];
export declare function inferValues(dimension: string, tested: string[], versions: Version[]): string[];
