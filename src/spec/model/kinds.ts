import { entriesOf, field, fieldEntry, itemsOf, type Node, walk } from '../../yaml/nodes.js';
import type { SpecKind } from './model.js';

const COMPOSE_TAG = /^x-(omnistrate-|(customer|internal)-integrations?$)/;
const PLAN_SERVICE_KEY =
  /^(helmChartConfig|operatorCRDConfig|terraformConfig|kustomizeConfig|apiParameter|containerImagesRegistryCopy|layeredChartValues|chartValues|actionHooks|endpointConfiguration|systemWorkflows|jobResourceConfiguration|agentConfiguration)/i;
const PLAN_ROOT_KEY = /^(systemWorkflows|customWorkflows|sharedFileSystems|tenancyType|billingProviders)$/i;
const DEPLOYMENT_MODEL = /^(hosted|byoa|onPrem|onPremCopilot)Deployment$/i;
/** Plans share these keys with other formats. A file with a `name` and no other keys than these counts as a Plan. */
const COMMON_ROOT_KEY = /^(name|services|deployment|features|loadBalancers|pricing|metering|x-.*)$/i;
const COMMON_SERVICE_KEY =
  /^(name|description|image|internal|passive|dependsOn|compute|network|capabilities|environmentVariables|storage)$/i;

/** Only the platform uses these keys, so they identify a spec even if it does not parse. */
export const PLATFORM_KEY =
  /(?:helmChartConfiguration|apiParameters|layeredChartValues|operatorCRDConfiguration|terraformConfigurations|kustomizeConfiguration|(?:hosted|byoa|onPrem)Deployment|x-omnistrate-[\w-]{1,60}|x-(?:customer|internal)-integrations)["']?:/i;

/**
 * Detects the kind of a parsed spec, if it is one. Many other formats have a list of `services`, so unless `assumeSpec`
 * is set, the file must also have something platform-specific.
 */
export function detectSpecKind(root: Node, assumeSpec: boolean): SpecKind | undefined {
  const services = field(root, 'services');
  const plan = fieldEntry(field(root, 'deployment'), 'onPremDeployment') ? 'onprem' : 'plan';
  if (services?.kind === 'list' && (assumeSpec || looksLikePlan(root))) return plan;
  if (hasKey(root, COMPOSE_TAG) || (services?.kind === 'map' && hasNestedKey(services, COMPOSE_TAG))) return 'compose';
  if (services?.kind === 'map' && hasNestedKey(services, /^helmChartConfiguration$/i)) return plan;
  const hasPlanFields =
    hasKey(field(root, 'deployment'), DEPLOYMENT_MODEL) || hasKey(root, /^(system|custom)Workflows$/);
  const misnamedServices = entriesOf(root).some(({ value }) => fieldEntry(itemsOf(value)[0], 'helmChartConfiguration'));
  return (assumeSpec || fieldEntry(root, 'name')) && (hasPlanFields || misnamedServices) ? plan : undefined;
}

function looksLikePlan(root: Node): boolean {
  const services = itemsOf(field(root, 'services'));
  const hasNameAndOnly = (node: Node, keys: RegExp): boolean =>
    fieldEntry(node, 'name') !== undefined && entriesOf(node).every(({ name }) => keys.test(name));
  return (
    services.some((service) => hasKey(service, PLAN_SERVICE_KEY) || field(service, 'compute', 'instanceTypes')) ||
    hasKey(root, PLAN_ROOT_KEY) ||
    hasKey(root, COMPOSE_TAG) ||
    hasKey(field(root, 'deployment'), DEPLOYMENT_MODEL) ||
    (hasNameAndOnly(root, COMMON_ROOT_KEY) && services.every((service) => hasNameAndOnly(service, COMMON_SERVICE_KEY)))
  );
}

function hasKey(node: Node | undefined, pattern: RegExp): boolean {
  return entriesOf(node).some(({ name }) => pattern.test(name));
}

function hasNestedKey(node: Node, pattern: RegExp): boolean {
  let found = false;
  walk(node, (_node, _keys, entry) => {
    found ||= entry !== undefined && pattern.test(entry.name);
  });
  return found;
}
