// What a schema cannot say: keys and values that are needed or wrong only together with others.

import { artifactPath } from '../spec/artifacts.js';
import { accountBlock, planNode } from '../spec/build.js';
import { isDeferred } from '../spec/expressions.js';
import type { Spec } from '../spec/model.js';
import { code, codeList, didYouMean, nearest } from '../words.js';
import { respell } from '../yaml/edits.js';
import {
  entriesOf,
  field,
  fieldEntry,
  fieldIsTrue,
  fieldText,
  isNull,
  type Node,
  scalarsOf,
  select,
} from '../yaml/nodes.js';
import { type Problem, placeOf, type Severity } from '../yaml/places.js';

const CHART_SOURCE = ['chartName', 'chartVersion', 'chartRepoName', 'chartRepoURL'];
const INSTALLER_HOOKS = ['VALIDATE', 'PRE_INSTALL', 'POST_INSTALL', 'BACKUP'];
const HOOK_SCOPES: Record<string, string[]> = {
  NODE: ['ADD', 'REMOVE', 'PROMOTE', 'DEMOTE', 'HEALTH_CHECK', 'READINESS_CHECK', 'STARTUP_CHECK'],
  CLUSTER: ['PRE_START', 'PRE_STOP', 'POST_STOP', 'PRE_UPGRADE', 'POST_UPGRADE', ...INSTALLER_HOOKS],
};

/** A block of a service, under its Plan name or its compose tag. */
export function serviceBlock(
  spec: Spec,
  node: Node,
  name: 'compute' | 'capabilities' | 'actionHooks',
): Node | undefined {
  return field(node, spec.kind === 'compose' ? `x-omnistrate-${name.toLowerCase()}` : name);
}

export function* conditionalKeys(spec: Spec): Iterable<Problem> {
  const copiesImages = spec.services.some(({ node }) => field(node, 'containerImagesRegistryCopyConfiguration'));
  for (const { node } of spec.kind === 'compose' ? [] : spec.services) {
    if (!artifactPath(field(node, 'helmChartConfiguration'))) {
      yield* lacking(node, 'helmChartConfiguration', CHART_SOURCE, 'A chart from a repository');
    }
    const chart = fieldEntry(node, 'helmChartConfiguration');
    if (chart && isNull(chart.value) && fieldEntry(node, 'chartName')) {
      yield {
        message: '`helmChartConfiguration` is empty, so there is no chart. Indent the keys below it.',
        at: placeOf(chart.key),
      };
    }
    const stacks = field(node, 'terraformConfigurations', 'configurationPerCloudProvider');
    yield* lacking(stacks, 'nebius', ['serviceAccountID', 'publicKeyID', 'privateKeyPEM'], 'Terraform on Nebius');
    const workflows = field(node, 'systemWorkflows') ?? field(spec.root, 'systemWorkflows');
    const backups = fieldEntry(field(node, 'capabilities'), 'backupConfiguration');
    const absent = ['backup', 'restore', 'deleteBackup'].filter((verb) => !field(workflows, verb));
    if (backups && field(node, 'operatorCRDConfiguration') && absent.length > 0) {
      const message = `Backups of an operator's resource need ${codeList(absent)} under \`systemWorkflows\`.`;
      yield { message, at: placeOf(backups.key), severity: workflows ? 'error' : 'warning' };
    }
    const discovery = fieldEntry(field(node, 'helmChartConfiguration'), 'autoDiscoverImagesTag');
    if (discovery && !copiesImages) {
      const message =
        'No service has `containerImagesRegistryCopyConfiguration`, so the discovered images are copied nowhere.';
      yield { message, at: placeOf(discovery.key), severity: 'warning' };
    }
  }
  for (const { name, nameNode, node } of spec.kind === 'compose' ? spec.services : []) {
    if (node.kind === 'map' && !['image', 'build', 'extends'].some((key) => isWritten(node, key))) {
      yield {
        message: `${code(name)} has neither \`image\` nor \`build\`.`,
        at: placeOf(nameNode),
        severity: 'warning',
      };
    }
  }
}

export function* doubtfulValues(spec: Spec): Iterable<Problem> {
  const warn = (node: Node, message: string, severity: Severity = 'warning'): Problem => ({
    message,
    at: placeOf(node),
    severity,
  });
  for (const model of ['hosted', 'byoa', 'onPrem']) {
    const block = accountBlock(spec, model);
    const id = field(block, 'awsAccountId');
    if (id?.kind !== 'scalar' || typeof id.value !== 'string' || !/^\d+$/.test(id.value)) continue;
    const arn = field(block, 'awsBootstrapRoleAccountArn');
    const arnAccount = /^arn:[\w-]+:iam::(\d{12}):/.exec(fieldText(block, 'awsBootstrapRoleAccountArn') ?? '')?.[1];
    if (id.value.length !== 12)
      yield warn(id, `An AWS account id has 12 digits, and ${code(id.value)} has ${id.value.length}.`);
    else if (arn && arnAccount && arnAccount !== id.value) {
      yield warn(arn, `This role is in the account ${code(arnAccount)}, but the account id is ${code(id.value)}.`);
    }
  }
  const defaults = select(planNode(spec), 'billingProviders.*').filter((provider) =>
    fieldIsTrue(provider, 'isDefault'),
  );
  for (const extra of defaults.slice(1))
    yield warn(field(extra, 'isDefault') ?? extra, 'Only one billing provider can be the default.');

  for (const { node, declared } of spec.services) {
    for (const hook of select(serviceBlock(spec, node, 'actionHooks'), '*')) {
      const [type = '', scope = ''] = [fieldText(hook, 'type'), fieldText(hook, 'scope')];
      const [proper] = Object.entries(HOOK_SCOPES).find(([, types]) => types.includes(type)) ?? [];
      if (proper && proper !== scope && Object.hasOwn(HOOK_SCOPES, scope)) {
        // The vendor's own examples use these four in both scopes.
        const severity = /^(ADD|REMOVE|PROMOTE|DEMOTE)$/.test(type) ? 'notice' : 'warning';
        yield warn(
          field(hook, 'type') as Node,
          `${code(type)} is documented for scope ${code(proper)}, not ${code(scope)}.`,
          severity,
        );
      }
    }
    for (const url of scalarsOf(select(node, 'helmChartConfiguration.chartRepoURL'))) {
      const text = String(url.value);
      if (text.trim() && !text.includes('://') && !isDeferred(text))
        yield warn(url, '`chartRepoURL` lacks its `https://` or `oci://`.');
    }
    const [timeout] = scalarsOf([field(node, 'helmChartConfiguration', 'runtimeConfiguration', 'timeoutNanos')]);
    if (typeof timeout?.value === 'number' && timeout.value > 0 && timeout.value < 1e9) {
      yield warn(
        timeout,
        `\`timeoutNanos\` counts nanoseconds, so ${timeout.value} is under a second. Five minutes is 300000000000.`,
      );
    }
    for (const port of scalarsOf(spec.kind === 'compose' ? select(node, 'ports.*') : select(node, 'network.ports.*'))) {
      if (!isDeferred(String(port.value)) && !isPort(String(port.value))) {
        const message = `${code(String(port.value))} is not a port from 1 to 65535, nor a range${spec.kind === 'compose' ? ' or mapping' : ''} of such ports.`;
        yield warn(port, message, spec.kind === 'compose' ? 'error' : 'warning');
      }
    }
    for (const { keyNode, node: parameter } of declared) {
      if (fieldText(parameter, 'type')?.toLowerCase() !== 'secret') continue;
      const message = `The vendor no longer lists the type \`Secret\`. Use \`Password\` for ${code(String(keyNode.value))}.`;
      yield warn(field(parameter, 'type') as Node, message);
    }
  }
}

/** `[[address:]host:]container[/protocol]`, where each port may be a range. */
function isPort(text: string): boolean {
  const [container = '', host = ''] = text
    .replace(/\/(tcp|udp|sctp)$/i, '')
    .split(':')
    .reverse();
  const fits = (range: string): boolean =>
    /^\d{1,5}(-\d{1,5})?$/.test(range) && range.split('-').every((port) => Number(port) <= 65535);
  return fits(container) && (host === '' || fits(host));
}

/** A key that is misspelt counts as written, since the slip has a finding of its own. */
function isWritten(node: Node, name: string): boolean {
  return (
    field(node, name) !== undefined ||
    entriesOf(node).some((entry) => nearest(entry.name, [name]) && entry.name.toLowerCase() !== name.toLowerCase())
  );
}

function* lacking(parent: Node | undefined, block: string, names: string[], subject: string): Iterable<Problem> {
  const entry = fieldEntry(parent, block);
  if (entry?.value.kind !== 'map') return;
  const { value } = entry;
  const absent = names.filter((name) => !field(value, name) || fieldText(value, name)?.trim() === '');
  if (absent.length === 0) return;
  const slip = entriesOf(value).find(({ name }) => !names.includes(name) && nearest(name, absent));
  if (!slip) {
    yield { message: `${subject} needs ${codeList(absent)}.`, at: placeOf(entry.key) };
    return;
  }
  const intended = nearest(slip.name, absent) as string;
  const message = `${subject} needs ${codeList(absent)}, and ${code(slip.name)} is not a key.${didYouMean(intended)}`;
  yield { message, at: placeOf(slip.key), fix: respell(slip.key, intended) };
}
