import { getEntries, getField, getFieldEntry, getItems, type Node, walkNodes } from '../../yaml/nodes.js';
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
  const services = getField(root, 'services');
  const plan = getFieldEntry(getField(root, 'deployment'), 'onPremDeployment') ? 'onprem' : 'plan';
  if (services?.kind === 'list' && (assumeSpec || looksLikePlan(root))) return plan;
  if (hasKey(root, COMPOSE_TAG) || (services?.kind === 'map' && hasNestedKey(services, COMPOSE_TAG))) return 'compose';
  if (services?.kind === 'map' && hasNestedKey(services, /^helmChartConfiguration$/i)) return plan;
  const hasPlanFields =
    hasKey(getField(root, 'deployment'), DEPLOYMENT_MODEL) || hasKey(root, /^(system|custom)Workflows$/);
  const misnamedServices = getEntries(root).some(({ value }) =>
    getFieldEntry(getItems(value)[0], 'helmChartConfiguration'),
  );
  return (assumeSpec || getFieldEntry(root, 'name')) && (hasPlanFields || misnamedServices) ? plan : undefined;
}

function looksLikePlan(root: Node): boolean {
  const services = getItems(getField(root, 'services'));
  const hasNameAndOnly = (node: Node, keys: RegExp): boolean =>
    getFieldEntry(node, 'name') !== undefined && getEntries(node).every(({ name }) => keys.test(name));
  return (
    services.some((service) => hasKey(service, PLAN_SERVICE_KEY) || getField(service, 'compute', 'instanceTypes')) ||
    hasKey(root, PLAN_ROOT_KEY) ||
    hasKey(root, COMPOSE_TAG) ||
    hasKey(getField(root, 'deployment'), DEPLOYMENT_MODEL) ||
    (hasNameAndOnly(root, COMMON_ROOT_KEY) && services.every((service) => hasNameAndOnly(service, COMMON_SERVICE_KEY)))
  );
}

function hasKey(node: Node | undefined, pattern: RegExp): boolean {
  return getEntries(node).some(({ name }) => pattern.test(name));
}

function hasNestedKey(node: Node, pattern: RegExp): boolean {
  let found = false;
  walkNodes(node, (_node, _keys, entry) => {
    found ||= entry !== undefined && pattern.test(entry.name);
  });
  return found;
}
