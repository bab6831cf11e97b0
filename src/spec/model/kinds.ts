import { entriesOf, field, fieldEntry, itemsOf, type Node, walk } from '../../yaml/nodes.js';
import type { SpecKind } from './model.js';

const COMPOSE_TAG = /^x-(omnistrate-|(customer|internal)-integrations?$)/;
const PLAN_SERVICE_KEY =
  /^(helmChartConfig|operatorCRDConfig|terraformConfig|kustomizeConfig|apiParameter|containerImagesRegistryCopy|layeredChartValues|chartValues|actionHooks|endpointConfiguration|systemWorkflows|jobResourceConfiguration|agentConfiguration)/i;
const PLAN_ROOT_KEY = /^(systemWorkflows|customWorkflows|sharedFileSystems|tenancyType|billingProviders)$/i;
const DEPLOYMENT_MODEL = /^(hosted|byoa|onPrem|onPremCopilot)Deployment$/i;
/** Keys that Plans share with other formats. A file with a name and only these is taken for a Plan. */
const COMMON_ROOT_KEY = /^(name|services|deployment|features|loadBalancers|pricing|metering|x-.*)$/i;
const COMMON_SERVICE_KEY =
  /^(name|description|image|internal|passive|dependsOn|compute|network|capabilities|environmentVariables|storage)$/i;

/** Keys that only the platform uses. They mark a file that does not parse as one of ours. */
export const PLATFORM_KEY =
  /(?:helmChartConfiguration|apiParameters|layeredChartValues|operatorCRDConfiguration|terraformConfigurations|kustomizeConfiguration|(?:hosted|byoa|onPrem)Deployment|x-omnistrate-[\w-]{1,60}|x-(?:customer|internal)-integrations)["']?:/i;

/**
 * What kind of spec a parsed file is, if any. Many other formats have a list of `services`, so unless the file is
 * already `presumed` to be a spec, it must also show something of the platform's.
 */
export function kindOf(root: Node, presumed: boolean): SpecKind | undefined {
  const services = field(root, 'services');
  const plan = fieldEntry(field(root, 'deployment'), 'onPremDeployment') ? 'onprem' : 'plan';
  if (services?.kind === 'list' && (presumed || looksLikePlan(root))) return plan;
  if (hasKey(root, COMPOSE_TAG) || (services?.kind === 'map' && hasKeyBelow(services, COMPOSE_TAG))) return 'compose';
  if (services?.kind === 'map' && hasKeyBelow(services, /^helmChartConfiguration$/i)) return plan;
  const hasPlanFields =
    hasKey(field(root, 'deployment'), DEPLOYMENT_MODEL) || hasKey(root, /^(system|custom)Workflows$/);
  const misnamedServices = entriesOf(root).some(({ value }) => fieldEntry(itemsOf(value)[0], 'helmChartConfiguration'));
  return (presumed || fieldEntry(root, 'name')) && (hasPlanFields || misnamedServices) ? plan : undefined;
}

function looksLikePlan(root: Node): boolean {
  const services = itemsOf(field(root, 'services'));
  const only = (node: Node, keys: RegExp): boolean =>
    fieldEntry(node, 'name') !== undefined && entriesOf(node).every(({ name }) => keys.test(name));
  return (
    services.some((service) => hasKey(service, PLAN_SERVICE_KEY) || field(service, 'compute', 'instanceTypes')) ||
    hasKey(root, PLAN_ROOT_KEY) ||
    hasKey(root, COMPOSE_TAG) ||
    hasKey(field(root, 'deployment'), DEPLOYMENT_MODEL) ||
    (only(root, COMMON_ROOT_KEY) && services.every((service) => only(service, COMMON_SERVICE_KEY)))
  );
}

function hasKey(node: Node | undefined, pattern: RegExp): boolean {
  return entriesOf(node).some(({ name }) => pattern.test(name));
}

function hasKeyBelow(node: Node, pattern: RegExp): boolean {
  let found = false;
  walk(node, (_node, _keys, entry) => {
    found ||= entry !== undefined && pattern.test(entry.name);
  });
  return found;
}
