import type { Place } from '../../yaml/places.js';
import type { LayerCondition, Parameter, Resource, ResourceSide } from '../model/model.js';
/** Every scope of a resource: each region of each cloud, with each combination of the other dimensions. */
export interface Matrix {
    /** The regions of each cloud. The map is empty for an on-prem spec. */
    regions: Map<string, string[]>;
    others: Map<string, string[]>;
}
/** The `matrix` setting. Dimensions that it omits are inferred from the spec. */
export interface MatrixSetting {
    /** A cloud with no regions keeps the inferred ones. */
    clouds?: Map<string, string[]>;
    /** Regions for the clouds that have none of their own. */
    regions?: string[];
    others: Map<string, string[]>;
    /** Each region and value with its location in the settings, for validation. */
    choices?: MatrixChoice[];
}
export interface MatrixChoice {
    dimension: string;
    value: string;
    /** The cloud that a region is listed under. */
    cloud?: string;
    at: Place;
}
export declare function inferMatrix(sides: ResourceSide[], setting?: MatrixSetting): Matrix;
/** Returns the values of each dimension, with the regions of all clouds in one list. */
export declare function getDimensions({ regions, others }: Matrix): Map<string, string[]>;
/** Converts a matrix to the plain objects that a report holds. */
export declare function toMatrixNames(matrix: Matrix): Record<'dimensions' | 'regions', Record<string, string[]>>;
export declare function countScopes({ regions, others }: Matrix): number;
/** Tests a condition by exact comparison. A `*` in a spec is not a wildcard, and does not match `OTHER` either. */
export declare function matchesCondition({ dimension, value }: LayerCondition, scopeValue: (dimension: string) => string | undefined): boolean;
export declare function getDimensionParameter({ service }: Resource, dimension: string): Parameter | undefined;
/** Returns the value of a parameter's dimension in a deployment that does not set the parameter. */
export declare function getDefaultScopeValue(parameter: Parameter | undefined): string | undefined;
/** Returns every value that a parameter can take, if it is a boolean or has options. */
export declare function getEnumValues(parameter: Parameter | undefined): string[] | undefined;
/** Returns the cloud that a name is a typo or nickname for. Such a name is reported and left out of the matrix. */
export declare function correctCloudTypo(name: string): string | undefined;
/** Infers a resource's clouds from the accounts of a hosted Plan, or else from its instance types, if it has any. */
export declare function inferDeployedClouds({ spec, resource }: ResourceSide): string[];
export declare function inferDimensionValues(dimension: string, tested: string[], sides: ResourceSide[]): string[];
