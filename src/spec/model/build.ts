import { groupBy, memoize } from '../../util/collections.js';
import { looseName } from '../../util/words.js';
import {
  type Entry,
  entriesOf,
  field,
  fieldText,
  itemsOf,
  type Node,
  type ScalarNode,
  scalarsOf,
  scalarText,
  select,
} from '../../yaml/nodes.js';
import type { ReadProblem } from '../../yaml/places.js';
import { CLOUDS } from './clouds.js';
import { readLayers } from './layers.js';
import type { Resource, Service, Spec, SpecDocument } from './model.js';
import { feedParameters, readParameters } from './parameters.js';

/** The model of a document. Its `valuesFile` layers are still unread. */
export function buildSpec(document: SpecDocument): Spec {
  const problems = [...document.problems];
  const listed = field(document.root, 'services');
  const services =
    document.kind === 'compose'
      ? entriesOf(listed).map(({ key, value }) => readService(key, value, 'x-omnistrate-api-params', 'depends_on'))
      : itemsOf(listed).flatMap((node) =>
          scalarsOf([field(node, 'name')]).map((name) => readService(name, node, 'apiParameters', 'dependsOn')),
        );
  feedParameters(services, (name) => findService(services, name));
  const resources = document.kind === 'compose' ? [] : services.flatMap((service) => readResources(service, problems));
  return { ...document, problems, services, resources, accounts: hostedAccounts(document), attachments: [] };
}

/** The map that holds a Plan's `name`, `deployment` and `tenancyType`, in either kind of spec. */
export function planNode({ kind, root }: SpecDocument): Node | undefined {
  return kind === 'compose' ? field(root, 'x-omnistrate-service-plan') : root;
}

/** The account block of a deployment model, under its current or its deprecated name. */
export function accountBlock(document: SpecDocument, model: string): Node | undefined {
  const formerTags = { hosted: ['x-omnistrate-my-account', 'x-omnistrate-hosted'], byoa: ['x-omnistrate-byoa'] }[model];
  const former = document.kind === 'compose' ? formerTags?.map((tag) => field(document.root, tag)) : [];
  return field(planNode(document), 'deployment', `${model}Deployment`) ?? former?.find(Boolean);
}

function hostedAccounts(document: SpecDocument): Map<string, Entry> {
  const entries = entriesOf(accountBlock(document, 'hosted')).filter(({ value }) => scalarText(value));
  return new Map(
    CLOUDS.flatMap((cloud): [string, Entry][] => {
      const own = entries.filter(({ name }) => name.toLowerCase().startsWith(cloud));
      const entry = own.find(({ name }) => /(account|project|subscription|tenancy)id$/i.test(name)) ?? own[0];
      return entry ? [[cloud, entry]] : [];
    }),
  );
}

const byLooseName = memoize((services: Service[]) => groupBy(services, ({ name }) => looseName(name)));

/** By name, or else by key. How the platform derives a key is not published, so case and separators are ignored. */
export function findService(services: Service[], name: string): Service | undefined {
  const similar = byLooseName(services).get(looseName(name));
  return similar?.find((service) => service.name === name) ?? similar?.[0];
}

/** False when the spec does not parse, or its services are misspelt or nameless: then any may only be out of sight. */
export function listsAllServices({ root, kind, services }: Spec): boolean {
  const listed = field(root, 'services');
  return kind === 'compose'
    ? listed?.kind === 'map'
    : listed?.kind === 'list' && listed.items.length === services.length;
}

export function serviceKey({ name }: Service): string {
  return name.replaceAll(' ', '').replace(/^./, (first) => first.toLowerCase());
}

function readService(nameNode: ScalarNode, node: Node, parametersField: string, dependsField: string): Service {
  const declared = readParameters(field(node, parametersField));
  const dependencies = field(node, dependsField);
  return {
    name: String(nameNode.value),
    nameNode,
    node,
    declared,
    parameters: new Map(declared.toReversed().map((parameter) => [parameter.key, parameter])),
    dependsOn: scalarsOf([...itemsOf(dependencies), ...entriesOf(dependencies).map(({ key }) => key)]),
  };
}

function readResources(service: Service, problems: ReadProblem[]): Resource[] {
  const own = field(service.node, 'helmChartConfiguration');
  const dependencies = itemsOf(select(service.node, 'operatorCRDConfiguration.helmChartDependencies')[0]);
  return [own, ...dependencies].flatMap((chart) => {
    if (chart?.kind !== 'map') return [];
    const name = chart === own ? service.name : `${service.name}/${fieldText(chart, 'chartName') ?? ''}`;
    return { name, service, chart, layers: readLayers(chart, service, problems) };
  });
}
