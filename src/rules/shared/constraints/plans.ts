import { accountBlock, planNode } from '../../../spec/model/build.js';
import { isDeferred } from '../../../spec/model/expressions.js';
import { code } from '../../../util/words.js';
import {
  field,
  fieldEntry,
  fieldIsTrue,
  fieldText,
  hasContent,
  type Node,
  scalarText,
  select,
} from '../../../yaml/nodes.js';
import type { Constraint } from './constraint.js';
import { reportConflict, reportInvalid, reportMissing } from './constraint.js';

const PRICING_UNITS: Record<string, string> = { cpu: 'cores', memory: 'GiB', storage: 'GiB', replica: 'replicas' };

export const checkAccounts: Constraint = function* (spec) {
  const services = field(spec.root, 'services');
  if (services && services.kind !== 'scalar' && !hasContent(services))
    yield reportMissing(services, '`services` is empty, so the Plan deploys nothing.');
  for (const model of ['hosted', 'byoa', 'onPrem']) {
    const block = accountBlock(spec, model);
    const [id = '', arn] = [fieldText(block, 'awsAccountId'), field(block, 'awsBootstrapRoleAccountArn')];
    const owner = /^arn:[\w-]+:iam::(\d{12}):/.exec(scalarText(arn) ?? '')?.[1];
    if (arn && owner && /^\d{12}$/.test(id) && owner !== id)
      yield reportInvalid(arn, `This role is in the account ${code(owner)}, but the account id is ${code(id)}.`);
  }
};

export const checkParameterTypes: Constraint = function* (spec) {
  for (const { key, type, node } of spec.services.flatMap(({ declared }) => declared)) {
    if (type === 'secret')
      yield reportInvalid(
        field(node, 'type') as Node,
        `The vendor no longer lists the type \`Secret\`. Use \`Password\` for ${code(key)}.`,
      );
  }
};

export const checkBilling: Constraint = function* (spec) {
  const providers = select(planNode(spec), 'billingProviders.*');
  for (const extra of providers.filter((provider) => fieldIsTrue(provider, 'isDefault')).slice(1))
    yield reportInvalid(field(extra, 'isDefault') ?? extra, 'Only one billing provider can be the default.');
  for (const provider of providers) {
    const name = fieldText(provider, 'name');
    if (!name || name.toLowerCase() === 'stripe' || isDeferred(name)) continue;
    for (const entry of ['externalProductID', 'enablePaywall'].flatMap((key) => fieldEntry(provider, key) ?? [])) {
      if (hasContent(entry.value) && scalarText(entry.value) !== 'false')
        yield reportConflict(entry.key, `${code(entry.name)} is only for Stripe, and this provider is ${code(name)}.`);
    }
  }
  for (const price of select(planNode(spec), 'pricing.*')) {
    const dimension = fieldText(price, 'dimension')?.toLowerCase() ?? '';
    const [unit, expectedUnit] = [
      fieldText(price, 'unit'),
      Object.hasOwn(PRICING_UNITS, dimension) && PRICING_UNITS[dimension],
    ];
    if (
      unit &&
      expectedUnit &&
      !isDeferred(unit) &&
      !expectedUnit.toLowerCase().startsWith(unit.toLowerCase().replace(/s$/, ''))
    )
      yield reportInvalid(
        field(price, 'unit') as Node,
        `${code(dimension)} is priced only in ${code(expectedUnit)}, not in ${code(unit)}.`,
      );
  }
};
