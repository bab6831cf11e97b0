import { cached, memoize, unique } from '../../util/collections.js';
import { nearest } from '../../util/words.js';
import { entriesOf, scalarsOf, select } from '../../yaml/nodes.js';
import type { Place } from '../../yaml/places.js';
import { CLOUDS, DEFAULT_CLOUDS, knownRegions, mayHaveRegion, ONPREM_PLATFORMS } from '../model/clouds.js';
import { CLOUD, OTHER, PLATFORM, parameterKeyOf, REGION } from '../model/dimensions.js';
import { hasPlaceholder } from '../model/expressions.js';
import type { Condition, Layer, Parameter, Resource, Spec, Version } from '../model/model.js';
import { scopeText } from '../model/parameters.js';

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

const CLOUD_NICKNAMES = new Map(Object.entries({ amazon: 'aws', eks: 'aws', google: 'gcp', gke: 'gcp', aks: 'azure' }));

export function inferMatrix(versions: Version[], setting?: MatrixSetting): Matrix {
  const layers = versions.flatMap(({ resource }) => resource.layers);
  const tested = new Map<string, Set<string>>();
  if (versions.some(({ spec }) => spec.kind === 'onprem')) tested.set(PLATFORM, new Set());
  for (const { dimension, value } of layers.flatMap((layer) => layer.conditions)) {
    if (dimension !== undefined) cached(tested, dimension, () => new Set()).add(value);
  }

  const regions = new Map<string, string[]>();
  if (versions.some(({ spec }) => spec.kind !== 'onprem') || tested.has(CLOUD) || tested.has(REGION)) {
    const named = [...(tested.get(CLOUD) ?? [])].filter((cloud) => cloud && cloud !== OTHER && !misspeltCloud(cloud));
    const rank = (cloud: string): number => CLOUDS.indexOf(cloud) + 1 || CLOUDS.length + 1;
    const stated = unique([...versions.flatMap(deployedClouds), ...named]);
    // Where no accounts say otherwise, to name a region is to name its cloud.
    const implied = versions.some(({ spec }) => spec.accounts.size === 0) ? cloudsOfRegions(layers, stated) : [];
    const inferred = unique([...stated, ...implied]).sort((a, b) => rank(a) - rank(b));
    for (const cloud of setting?.clouds?.keys() ?? inferred) {
      const own = setting?.clouds?.get(cloud);
      const given = own?.length ? own : setting?.regions?.filter((region) => mayHaveRegion(cloud, region));
      regions.set(cloud, given?.length ? given : unique([...namedRegions(layers, cloud), OTHER]));
    }
  }

  const others = new Map<string, string[]>();
  for (const [dimension, values] of tested) {
    if (dimension !== CLOUD && dimension !== REGION)
      others.set(dimension, inferValues(dimension, [...values], versions));
  }
  for (const [dimension, values] of setting?.others ?? []) {
    if (others.has(dimension) || versions.some(({ resource }) => parameterOf(resource, dimension))) {
      others.set(dimension, values);
    }
  }
  return { regions, others };
}

/** Each dimension with its values, the regions of all clouds together. */
export function dimensionsOf({ regions, others }: Matrix): Map<string, string[]> {
  if (regions.size === 0) return others;
  const names = unique([...regions.values()].flat());
  const ordered = [...names.filter((name) => name !== OTHER), ...names.filter((name) => name === OTHER)];
  return new Map([[CLOUD, [...regions.keys()]], [REGION, ordered], ...others]);
}

/** The matrix as a report holds it. */
export function namesOf(matrix: Matrix): Record<'dimensions' | 'regions', Record<string, string[]>> {
  return { dimensions: Object.fromEntries(dimensionsOf(matrix)), regions: Object.fromEntries(matrix.regions) };
}

export function countScopes({ regions, others }: Matrix): number {
  const locations = [...regions.values()].reduce((sum, names) => sum + names.length, 0) || 1;
  return [...others.values()].reduce((product, values) => product * values.length, locations);
}

/** Conditions are compared exactly. A `*` in a spec is no wildcard, so it does not match our own `*` either. */
export function holds({ dimension, value }: Condition, scopeValue: (dimension: string) => string | undefined): boolean {
  return dimension !== undefined && value !== OTHER && scopeValue(dimension) === value;
}

export function parameterOf({ service }: Resource, dimension: string): Parameter | undefined {
  return service.parameters.get(parameterKeyOf(dimension) ?? '');
}

/** The value of a parameter's dimension in a deployment that does not set it. */
export function defaultOf(parameter: Parameter | undefined): string | undefined {
  return parameter?.default === undefined || parameter.hidden ? undefined : scopeText(parameter.default, parameter);
}

/** All the values that a parameter can take, if there are only a few. */
export function closedValues(parameter: Parameter | undefined): string[] | undefined {
  if (parameter?.options && !parameter.hidden) return parameter.options.map((option) => scopeText(option, parameter));
  return parameter?.type === 'boolean' ? ['true', 'false'] : undefined;
}

/** The cloud that a name is a slip for. Such a name gets a finding, and no place in the matrix. */
export function misspeltCloud(name: string): string | undefined {
  if (CLOUDS.includes(name)) return undefined;
  return CLOUD_NICKNAMES.get(name.toLowerCase()) ?? nearest(name, CLOUDS);
}

/** A hosted Plan names its clouds by its accounts. Otherwise a resource's machine types tell, if it has any. */
export function deployedClouds({ spec, resource }: Version): string[] {
  if (spec.accounts.size > 0) return [...spec.accounts.keys()];
  const machines = scalarsOf(select(resource.service.node, 'compute.instanceTypes.*.cloudProvider')).map(({ value }) =>
    String(value).toLowerCase(),
  );

  const stated = machines.length > 0 && machines.every((cloud) => CLOUDS.includes(cloud));
  const clouds = [...(stated ? [] : DEFAULT_CLOUDS), ...machines, ...terraformClouds(spec)];
  return unique(clouds).filter((cloud) => CLOUDS.includes(cloud));
}

const terraformClouds = memoize(({ root }: Spec): string[] =>
  unique(
    select(root, 'services.*.terraformConfigurations.configurationPerCloudProvider')
      .flatMap(entriesOf)
      .map(({ name }) => name),
  ),
);

/** The clouds of the regions that layers test alone, and that none of `stated` has. */
function cloudsOfRegions(layers: Layer[], stated: string[]): string[] {
  return layers
    .filter(({ conditions }) => conditions.every(({ dimension }) => dimension !== CLOUD))
    .flatMap(({ conditions }) => conditions.filter(({ dimension }) => dimension === REGION))
    .map(({ value }) => knownRegions().get(value) ?? [])
    .flatMap((owners) => (owners.some((owner) => stated.includes(owner)) ? [] : owners.slice(0, 1)));
}

function namedRegions(layers: Layer[], cloud: string): string[] {
  return layers.flatMap(({ conditions }) => {
    const allowed = conditions.every(({ dimension, value }) => dimension !== CLOUD || value === cloud);
    return conditions
      .filter(({ dimension, value }) => dimension === REGION && value !== '' && value !== OTHER)
      .map(({ value }) => value)
      .filter((region) =>
        knownRegions().has(region) && CLOUDS.includes(cloud) ? mayHaveRegion(cloud, region) : allowed,
      );
  });
}

export function inferValues(dimension: string, tested: string[], versions: Version[]): string[] {
  if (dimension === PLATFORM) {
    return unique([
      ...ONPREM_PLATFORMS,
      ...tested.filter((value) => value !== OTHER && !nearest(value, ONPREM_PLATFORMS)),
    ]);
  }
  const parameters = versions.flatMap(({ resource }) => parameterOf(resource, dimension) ?? []);
  const closed = parameters.map(closedValues);
  const open = parameters.length === 0 || closed.includes(undefined);
  const defaults = parameters.flatMap((parameter) => defaultOf(parameter) ?? []);
  const listed = [
    ...closed.flatMap((values) => values ?? []),
    ...(open ? tested : tested.filter(hasPlaceholder)),
    ...defaults,
  ];
  return [...unique(listed).filter((value) => value !== OTHER), ...(open || listed.includes(OTHER) ? [OTHER] : [])];
}
