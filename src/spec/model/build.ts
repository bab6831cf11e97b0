import { groupBy, memoize } from '../../util/collections.js';
import { normalizeName } from '../../util/words.js';
import {
  type Entry,
  filterScalars,
  getEntries,
  getField,
  getFieldText,
  getItems,
  getScalarText,
  type Node,
  type ScalarNode,
  selectNodes,
} from '../../yaml/nodes.js';
import type { Diagnostic } from '../../yaml/places.js';
import { CLOUDS } from './clouds.js';
import { readLayers } from './layers.js';
import type { Resource, Service, Spec, SpecDocument } from './model.js';
import { inheritParameterDefaults, readParameters } from './parameters.js';

/** Builds the model of a parsed spec. Its `valuesFile` layers stay unread until `loadValuesFiles` runs. */
export function buildSpec(document: SpecDocument): Spec {
  const problems = [...document.problems];
  const listed = getField(document.resolved ?? document.root, 'services');
  const services =
    document.kind === 'compose'
      ? getEntries(listed).map(({ key, value }) => readService(key, value, 'x-omnistrate-api-params', 'depends_on'))
      : getItems(listed).flatMap((node) =>
          filterScalars([getField(node, 'name')]).map((name) => readService(name, node, 'apiParameters', 'dependsOn')),
        );
  inheritParameterDefaults(services, (name) => findService(services, name));
  const resources = document.kind === 'compose' ? [] : services.flatMap((service) => readResources(service, problems));
  return { ...document, problems, services, resources, accounts: readHostedAccounts(document), attachments: [] };
}

/** Returns the map that holds the Plan's `name`, `deployment` and `tenancyType`, in either kind of spec. */
export function getPlanNode({ kind, root }: SpecDocument): Node | undefined {
  return kind === 'compose' ? getField(root, 'x-omnistrate-service-plan') : root;
}

/** Returns the account block of a deployment model, under its current or its deprecated name. */
export function getAccountBlock(document: SpecDocument, model: string): Node | undefined {
  const deprecatedTags = { hosted: ['x-omnistrate-my-account', 'x-omnistrate-hosted'], byoa: ['x-omnistrate-byoa'] }[
    model
  ];
  const deprecated = document.kind === 'compose' ? deprecatedTags?.map((tag) => getField(document.root, tag)) : [];
  return getField(getPlanNode(document), 'deployment', `${model}Deployment`) ?? deprecated?.find(Boolean);
}

function readHostedAccounts(document: SpecDocument): Map<string, Entry> {
  const entries = getEntries(getAccountBlock(document, 'hosted')).filter(({ value }) => getScalarText(value));
  return new Map(
    CLOUDS.flatMap((cloud): [string, Entry][] => {
      const cloudEntries = entries.filter(({ name }) => name.toLowerCase().startsWith(cloud));
      const entry =
        cloudEntries.find(({ name }) => /(account|project|subscription|tenancy)id$/i.test(name)) ?? cloudEntries[0];
      return entry ? [[cloud, entry]] : [];
    }),
  );
}

const groupByLooseName = memoize((services: Service[]) => groupBy(services, ({ name }) => normalizeName(name)));

/** Finds a service by name or key. How the platform derives keys is unpublished, so case and separators are ignored. */
export function findService(services: Service[], name: string): Service | undefined {
  const similar = groupByLooseName(services).get(normalizeName(name));
  return similar?.find((service) => service.name === name) ?? similar?.[0];
}

/**
 * Returns false if a service may be missing from the model: the spec or a part of it does not parse, `services` is
 * misspelt, or a service has no name.
 */
export function hasCompleteServiceList({ root, resolved, isTruncated, kind, services }: Spec): boolean {
  const listed = getField(resolved ?? root, 'services');
  return kind === 'compose'
    ? listed?.kind === 'map' && !isTruncated
    : listed?.kind === 'list' && listed.items.length === services.length;
}

export function getServiceKey({ name }: Service): string {
  return name.replaceAll(' ', '').replace(/^./, (first) => first.toLowerCase());
}

function readService(nameNode: ScalarNode, node: Node, parametersField: string, dependsField: string): Service {
  const declared = readParameters(getField(node, parametersField));
  const dependencies = getField(node, dependsField);
  return {
    name: String(nameNode.value),
    nameNode,
    node,
    declared,
    parameters: new Map(declared.toReversed().map((parameter) => [parameter.key, parameter])),
    dependsOn: filterScalars([...getItems(dependencies), ...getEntries(dependencies).map(({ key }) => key)]),
  };
}

function readResources(service: Service, problems: Diagnostic[]): Resource[] {
  const serviceChart = getField(service.node, 'helmChartConfiguration');
  const dependencies = getItems(selectNodes(service.node, 'operatorCRDConfiguration.helmChartDependencies')[0]);
  return [serviceChart, ...dependencies].flatMap((chart) => {
    if (chart?.kind !== 'map') return [];
    const name = chart === serviceChart ? service.name : `${service.name}/${getFieldText(chart, 'chartName') ?? ''}`;
    return { name, service, chart, layers: readLayers(chart, service, problems) };
  });
}
