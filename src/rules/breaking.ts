import { accountBlock, planNode, serviceKey } from '../spec/model/build.js';
import { expressionsIn, firstStep, isDeferred, parseInterpolation } from '../spec/model/expressions.js';
import type { Spec } from '../spec/model/model.js';
import { code, codeList } from '../util/words.js';
import { field, fieldEntry, fieldText, type Node, scalarText, walk } from '../yaml/nodes.js';
import { narrow, type Place, placeOf, startOf } from '../yaml/places.js';
import { survivingServices } from './parameter-changed.js';
import type { Rule } from './rule.js';
import { hasOwnVariables, pointAtUse, usesOf } from './shared/expressions.js';

export const resourceRemoved: Rule = {
  id: 'resource-removed',
  severity: 'warning',
  breaking: true,
  summary: 'A resource is removed or renamed.',
  reason:
    'The platform keeps the old resource in the Plan until someone removes it, and takes a new name for a new resource.',
  example: {
    change: true,
    in: 'file',
    diff: ' name: Example\n services:\n-  - name: Cache\n+  - name: Redis\n     image: redis:7',
  },
  *compare({ base, head, services }) {
    if (!head) {
      const names = base.services.map(({ name }) => name);
      if (names.length > 0)
        yield {
          message: `This spec is deleted, with ${codeList(names)}. Its Plan stays on the platform.`,
          at: startOf(base.file),
        };
      return;
    }
    for (const { base: old, head: current } of services) {
      if (old && !current) {
        yield {
          message: `${code(old.name)} is removed. It stays in the Plan until it is removed there too.`,
          at: placeOfField(head, head.root, 'services'),
        };
      } else if (old && current && serviceKey(old) !== serviceKey(current)) {
        const message = `${code(old.name)} is renamed to ${code(current.name)}. To the platform that is a new resource, and the old one stays.`;
        yield { message, at: placeOf(current.nameNode) };
      }
    }
  },
};

export const deploymentTargetChanged: Rule = {
  id: 'deployment-target-changed',
  severity: 'error',
  breaking: true,
  summary: 'The `deploymentTarget` of an existing resource changes.',
  reason: 'The vendor documents it as fixed once the resource exists. Leaving it out means `DataPlane`.',
  example: { change: true, in: 'service', diff: '+deploymentTarget: { account: ControlPlane }' },
  *compare(change) {
    for (const [base, head] of survivingServices(change)) {
      const [before = '', after = ''] = [base, head].map(
        ({ node }) => fieldText(node, 'deploymentTarget', 'account') ?? 'DataPlane',
      );
      const valid = [before, after].every((account) => /^(data|control)plane$/i.test(account));
      if (before.toLowerCase() === after.toLowerCase() || !valid || serviceKey(base) !== serviceKey(head)) continue;
      const message = `${code(head.name)} moves from ${code(before)} to ${code(after)}, which the platform refuses. Add a new resource instead.`;
      yield { message, at: placeOf(field(head.node, 'deploymentTarget', 'account') ?? head.nameNode) };
    }
  },
};

export const cloudDropped: Rule = {
  id: 'cloud-dropped',
  severity: 'warning',
  breaking: true,
  summary: 'A hosted Plan drops or replaces its account for a cloud.',
  reason: 'The instances in that account can no longer be managed through this Plan.',
  example: {
    change: true,
    in: 'plan top',
    diff: ' deployment:\n   hostedDeployment:\n     awsAccountId: "111122223333"\n-    gcpProjectId: shop-prod',
  },
  *compare({ base, head }) {
    if (!head || deploymentModel(base) !== deploymentModel(head)) return;
    for (const [cloud, old] of base.accounts) {
      const current = head.accounts.get(cloud);
      const [before = '', after = ''] = [scalarText(old.value), scalarText(current?.value)];
      if (!current) {
        const at = placeOfField(head, field(planNode(head), 'deployment'), 'hostedDeployment');
        yield { message: `The account for ${code(cloud)} is removed, so the Plan no longer deploys there.`, at };
      } else if (
        before !== after &&
        old.name.toLowerCase() === current.name.toLowerCase() &&
        !isDeferred(before) &&
        !isDeferred(after)
      ) {
        yield {
          message: `The account for ${code(cloud)} changes from ${code(before)} to ${code(after)}.`,
          at: placeOf(current.value),
        };
      }
    }
  },
};

export const cloudAdded: Rule = {
  id: 'cloud-added',
  severity: 'notice',
  summary: 'A hosted Plan gets an account for another cloud.',
  reason: 'Every layer without a cloud in its scope now applies there too.',
  example: {
    change: true,
    in: 'plan top',
    diff: ' deployment:\n   hostedDeployment:\n     awsAccountId: "111122223333"\n+    gcpProjectId: shop-prod',
  },
  *compare({ base, head }) {
    for (const [cloud, { key }] of head?.accounts ?? []) {
      if (!base.accounts.has(cloud)) yield { message: `The Plan now deploys to ${code(cloud)}.`, at: placeOf(key) };
    }
  },
};

export const planChanged: Rule = {
  id: 'plan-changed',
  severity: 'warning',
  breaking: true,
  summary: "The Plan's name, deployment model or tenancy changes.",
  reason: 'A new name makes the build create another Plan, and a Plan has one model and one tenancy.',
  example: {
    change: true,
    in: 'plan top',
    diff: '-tenancyType: CUSTOM_TENANCY\n+tenancyType: OMNISTRATE_MULTI_TENANCY',
  },
  *compare({ base, head }) {
    if (!head) return;
    const aspects: [string, string, (spec: Spec) => string | undefined][] = [
      ['name', 'name', (spec) => fieldText(planNode(spec), 'name')],
      ['deployment model', 'deployment', deploymentModel],
      [
        'tenancy',
        'tenancyType',
        (spec) =>
          /^(OMNISTRATE_(DEDICATED|MULTI)|CUSTOM)_TENANCY$/.exec(fieldText(planNode(spec), 'tenancyType') ?? '')?.[0],
      ],
    ];
    for (const [what, key, read] of aspects) {
      const [before, after] = [read(base), read(head)];
      if (!before || !after || before === after || isDeferred(before) || isDeferred(after)) continue;
      const message = `The Plan's ${what} changes from ${code(before)} to ${code(after)}. Running instances do not follow.`;
      yield { message, at: placeOfField(head, planNode(head), key) };
    }
  },
};

export const newSecret: Rule = {
  id: 'new-secret',
  severity: 'warning',
  breaking: true,
  summary: 'An existing spec starts to use a `$secret`.',
  reason:
    'The secret must exist in every environment before the release, and nothing in the repository shows whether it does.',
  example: { change: true, in: 'values', diff: ' replicas: 1\n+apiKey: "{{ $secret.API_KEY }}"' },
  *compare({ base, head }) {
    const known = secretsOf(base);
    for (const [name, at] of head ? secretsOf(head) : []) {
      if (!known.has(name))
        yield {
          message: `${code(`$secret.${name}`)} is new. Create it in every environment before this is released.`,
          at,
        };
    }
  },
};

/** Each secret's name with its first use. */
function secretsOf(spec: Spec): Map<string, Place> {
  const found: [string, Place][] = [];
  for (const use of usesOf(spec)) {
    if (use.expression.kind === 'reference' && use.expression.root === 'secret')
      found.push([firstStep(use.expression.path), pointAtUse(use).at]);
  }
  walk(spec.root?.source.text.includes('$secret.') ? spec.root : undefined, (node) => {
    if (
      node.kind !== 'scalar' ||
      typeof node.value !== 'string' ||
      !node.value.includes('$secret.') ||
      hasOwnVariables(node.value)
    )
      return;
    for (const expression of expressionsIn(parseInterpolation(node.value)?.segments ?? [])) {
      if (expression.kind !== 'reference' || expression.root !== 'secret') continue;
      found.push([firstStep(expression.path), placeOf(narrow(node, `$secret.${expression.path}`) ?? node)]);
    }
  });
  return new Map(found.reverse());
}

function deploymentModel(spec: Spec): string {
  const models = ['hosted', 'byoa', 'onPrem', 'onPremCopilot'].filter((model) => accountBlock(spec, model));
  return `${models[0] ?? 'hosted'}Deployment`;
}

function placeOfField(spec: Spec, node: Node | undefined, name: string): Place {
  const key = fieldEntry(node, name)?.key;
  return key ? placeOf(key) : startOf(spec.file);
}
