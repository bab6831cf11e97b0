import { cached, memoize, unique } from '../../util/collections.js';
import { findClosestName } from '../../util/words.js';
import { filterScalars, getEntries, selectNodes } from '../../yaml/nodes.js';
import type { Place } from '../../yaml/places.js';
import { CLOUDS, DEFAULT_CLOUDS, getKnownRegions, mayHaveRegion, ONPREM_PLATFORMS } from '../model/clouds.js';
import { CLOUD, getParameterKey, OTHER, PLATFORM, REGION } from '../model/dimensions.js';
import { hasPlaceholder } from '../model/expressions.js';
import type { Layer, LayerCondition, Parameter, Resource, ResourceSide, Spec } from '../model/model.js';
import { normalizeScopeValue } from '../model/parameters.js';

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

const CLOUD_NICKNAMES = new Map(Object.entries({ amazon: 'aws', eks: 'aws', google: 'gcp', gke: 'gcp', aks: 'azure' }));

export function inferMatrix(sides: ResourceSide[], setting?: MatrixSetting): Matrix {
  const layers = sides.flatMap(({ resource }) => resource.layers);
  const tested = new Map<string, Set<string>>();
  if (sides.some(({ spec }) => spec.kind === 'onprem')) tested.set(PLATFORM, new Set());
  for (const { dimension, value } of layers.flatMap((layer) => layer.conditions)) {
    if (dimension !== undefined) cached(tested, dimension, () => new Set()).add(value);
  }

  const regions = new Map<string, string[]>();
  if (sides.some(({ spec }) => spec.kind !== 'onprem') || tested.has(CLOUD) || tested.has(REGION)) {
    const named = [...(tested.get(CLOUD) ?? [])].filter(
      (cloud) => cloud && cloud !== OTHER && !correctCloudTypo(cloud),
    );
    const rank = (cloud: string): number => CLOUDS.indexOf(cloud) + 1 || CLOUDS.length + 1;
    const stated = unique([...sides.flatMap(inferDeployedClouds), ...named]);
    // Unless accounts list the clouds, a condition on a region implies that region's cloud.
    const implied = sides.some(({ spec }) => spec.accounts.size === 0) ? inferCloudsFromRegions(layers, stated) : [];
    const inferred = unique([...stated, ...implied]).sort((a, b) => rank(a) - rank(b));
    for (const cloud of setting?.clouds?.keys() ?? inferred) {
      const cloudRegions = setting?.clouds?.get(cloud);
      const configured = cloudRegions?.length
        ? cloudRegions
        : setting?.regions?.filter((region) => mayHaveRegion(cloud, region));
      regions.set(cloud, configured?.length ? configured : unique([...getTestedRegions(layers, cloud), OTHER]));
    }
  }

  const others = new Map<string, string[]>();
  for (const [dimension, values] of tested) {
    if (dimension !== CLOUD && dimension !== REGION)
      others.set(dimension, inferDimensionValues(dimension, [...values], sides));
  }
  for (const [dimension, values] of setting?.others ?? []) {
    if (others.has(dimension) || sides.some(({ resource }) => getDimensionParameter(resource, dimension))) {
      others.set(dimension, values);
    }
  }
  return { regions, others };
}

/** Returns the values of each dimension, with the regions of all clouds in one list. */
export function getDimensions({ regions, others }: Matrix): Map<string, string[]> {
  if (regions.size === 0) return others;
  const names = unique([...regions.values()].flat());
  const ordered = [...names.filter((name) => name !== OTHER), ...names.filter((name) => name === OTHER)];
  return new Map([[CLOUD, [...regions.keys()]], [REGION, ordered], ...others]);
}

/** Converts a matrix to the plain objects that a report holds. */
export function toMatrixNames(matrix: Matrix): Record<'dimensions' | 'regions', Record<string, string[]>> {
  return { dimensions: Object.fromEntries(getDimensions(matrix)), regions: Object.fromEntries(matrix.regions) };
}

export function countScopes({ regions, others }: Matrix): number {
  const locations = [...regions.values()].reduce((sum, names) => sum + names.length, 0) || 1;
  return [...others.values()].reduce((product, values) => product * values.length, locations);
}

/** Tests a condition by exact comparison. A `*` in a spec is not a wildcard, and does not match `OTHER` either. */
export function matchesCondition(
  { dimension, value }: LayerCondition,
  scopeValue: (dimension: string) => string | undefined,
): boolean {
  return dimension !== undefined && value !== OTHER && scopeValue(dimension) === value;
}

export function getDimensionParameter({ service }: Resource, dimension: string): Parameter | undefined {
  return service.parameters.get(getParameterKey(dimension) ?? '');
}

/** Returns the value of a parameter's dimension in a deployment that does not set the parameter. */
export function getDefaultScopeValue(parameter: Parameter | undefined): string | undefined {
  return parameter?.default === undefined || parameter.hidden
    ? undefined
    : normalizeScopeValue(parameter.default, parameter);
}

/** Returns every value that a parameter can take, if it is a boolean or has options. */
export function getEnumValues(parameter: Parameter | undefined): string[] | undefined {
  if (parameter?.options && !parameter.hidden)
    return parameter.options.map((option) => normalizeScopeValue(option, parameter));
  return parameter?.type === 'boolean' ? ['true', 'false'] : undefined;
}

/** Returns the cloud that a name is a typo or nickname for. Such a name is reported and left out of the matrix. */
export function correctCloudTypo(name: string): string | undefined {
  if (CLOUDS.includes(name)) return undefined;
  return CLOUD_NICKNAMES.get(name.toLowerCase()) ?? findClosestName(name, CLOUDS);
}

/** Infers a resource's clouds from the accounts of a hosted Plan, or else from its instance types, if it has any. */
export function inferDeployedClouds({ spec, resource }: ResourceSide): string[] {
  if (spec.accounts.size > 0) return [...spec.accounts.keys()];
  const instanceClouds = filterScalars(selectNodes(resource.service.node, 'compute.instanceTypes.*.cloudProvider')).map(
    ({ value }) => String(value).toLowerCase(),
  );

  const isExplicit = instanceClouds.length > 0 && instanceClouds.every((cloud) => CLOUDS.includes(cloud));
  const clouds = [...(isExplicit ? [] : DEFAULT_CLOUDS), ...instanceClouds, ...getTerraformClouds(spec)];
  return unique(clouds).filter((cloud) => CLOUDS.includes(cloud));
}

const getTerraformClouds = memoize(({ root }: Spec): string[] =>
  unique(
    selectNodes(root, 'services.*.terraformConfigurations.configurationPerCloudProvider')
      .flatMap(getEntries)
      .map(({ name }) => name),
  ),
);

/** Returns the clouds of regions that a layer tests without a cloud, unless a cloud in `stated` has the region. */
function inferCloudsFromRegions(layers: Layer[], stated: string[]): string[] {
  return layers
    .filter(({ conditions }) => conditions.every(({ dimension }) => dimension !== CLOUD))
    .flatMap(({ conditions }) => conditions.filter(({ dimension }) => dimension === REGION))
    .map(({ value }) => getKnownRegions().get(value) ?? [])
    .flatMap((owners) => (owners.some((owner) => stated.includes(owner)) ? [] : owners.slice(0, 1)));
}

function getTestedRegions(layers: Layer[], cloud: string): string[] {
  return layers.flatMap(({ conditions }) => {
    const allowed = conditions.every(({ dimension, value }) => dimension !== CLOUD || value === cloud);
    return conditions
      .filter(({ dimension, value }) => dimension === REGION && value !== '' && value !== OTHER)
      .map(({ value }) => value)
      .filter((region) =>
        getKnownRegions().has(region) && CLOUDS.includes(cloud) ? mayHaveRegion(cloud, region) : allowed,
      );
  });
}

export function inferDimensionValues(dimension: string, tested: string[], sides: ResourceSide[]): string[] {
  if (dimension === PLATFORM) {
    return unique([
      ...ONPREM_PLATFORMS,
      ...tested.filter((value) => value !== OTHER && !findClosestName(value, ONPREM_PLATFORMS)),
    ]);
  }
  const parameters = sides.flatMap(({ resource }) => getDimensionParameter(resource, dimension) ?? []);
  const enumerations = parameters.map(getEnumValues);
  const isOpenEnded = parameters.length === 0 || enumerations.includes(undefined);
  const defaults = parameters.flatMap((parameter) => getDefaultScopeValue(parameter) ?? []);
  const listed = [
    ...enumerations.flatMap((values) => values ?? []),
    ...(isOpenEnded ? tested : tested.filter(hasPlaceholder)),
    ...defaults,
  ];
  return [
    ...unique(listed).filter((value) => value !== OTHER),
    ...(isOpenEnded || listed.includes(OTHER) ? [OTHER] : []),
  ];
}
