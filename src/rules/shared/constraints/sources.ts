// Where a resource of a Plan comes from: a chart, an operator or a Terraform stack.

import { artifactPath } from '../../../spec/model/artifacts.js';
import { CLOUDS } from '../../../spec/model/clouds.js';
import { code, codeList, didYouMean, nearest } from '../../../util/words.js';
import { mendSlip } from '../../../yaml/edits.js';
import type { Entry } from '../../../yaml/nodes.js';
import {
  entriesOf,
  field,
  fieldEntry,
  fieldText,
  hasContent,
  isNull,
  scalarsOf,
  scalarText,
} from '../../../yaml/nodes.js';
import type { ReadProblem } from '../../../yaml/places.js';
import type { Constraint } from './constraint.js';
import { conflicting, invalid, missing } from './constraint.js';

const CHART_SOURCE = ['chartName', 'chartVersion', 'chartRepoName', 'chartRepoURL'];

const IDENTITIES = [
  ['aws', /\.gserviceaccount\.com$/, "a role's ARN"],
  ['gcp', /^arn:/, "a service account's email"],
] as const;

export const charts: Constraint = function* (spec) {
  const copiesImages = spec.services.some(({ node }) => field(node, 'containerImagesRegistryCopyConfiguration'));
  for (const { node } of spec.services) {
    const chart = fieldEntry(node, 'helmChartConfiguration');
    if (!chart) continue;
    if (!artifactPath(chart.value)) yield* lacking(chart, CHART_SOURCE, 'A chart from a repository');
    if (isNull(chart.value) && fieldEntry(node, 'chartName'))
      yield missing(
        chart.key,
        '`helmChartConfiguration` is empty, so there is no chart. Indent the keys below it.',
        'error',
      );
    const discovery = fieldEntry(chart.value, 'autoDiscoverImagesTag');
    if (discovery && !copiesImages)
      yield missing(
        discovery.key,
        'No service has `containerImagesRegistryCopyConfiguration`, so the discovered images are copied nowhere.',
      );
    const [timeout] = scalarsOf([field(chart.value, 'runtimeConfiguration', 'timeoutNanos')]);
    if (typeof timeout?.value === 'number' && timeout.value > 0 && timeout.value < 1e9)
      yield invalid(
        timeout,
        `\`timeoutNanos\` counts nanoseconds, so ${timeout.value} is under a second. Five minutes is 300000000000.`,
      );
  }
};

export const operators: Constraint = function* (spec) {
  for (const { node } of spec.services) {
    const operator = field(node, 'operatorCRDConfiguration');
    if (!operator) continue;
    const workflows = [node, spec.root].flatMap((holder) => field(holder, 'systemWorkflows') ?? []);
    const has = (verb: string): boolean => workflows.some((verbs) => field(verbs, verb));
    const backups = fieldEntry(field(node, 'capabilities'), 'backupConfiguration');
    const absent = ['backup', 'restore', 'deleteBackup'].filter((verb) => !has(verb));
    if (backups && absent.length > 0) {
      const message = `Backups of an operator's resource need ${codeList(absent)} under \`systemWorkflows\`.`;
      yield missing(backups.key, message, workflows.length > 0 ? 'error' : 'warning');
    }
    const outputs = fieldEntry(operator, 'outputParameters');
    if (outputs && hasContent(outputs.value) && has('create'))
      yield conflicting(
        outputs.key,
        "Beside a `create` workflow, the build is said to refuse an operator's `outputParameters`. Move them into the workflow.",
      );
  }
};

export const terraform: Constraint = function* (spec) {
  for (const { node } of spec.services) {
    const stacks = fieldEntry(field(node, 'terraformConfigurations'), 'configurationPerCloudProvider');
    if (!stacks) continue;
    yield* lacking(
      fieldEntry(stacks.value, 'nebius'),
      ['serviceAccountID', 'publicKeyID', 'privateKeyPEM'],
      'Terraform on Nebius',
    );
    for (const [cloud, foreign, wanted] of IDENTITIES) {
      const identity = field(stacks.value, cloud, 'terraformExecutionIdentity');
      if (identity && foreign.test(scalarText(identity) ?? ''))
        yield invalid(identity, `On ${code(cloud)}, \`terraformExecutionIdentity\` is ${wanted}.`);
    }
    const clouds = entriesOf(stacks.value).map(({ name }) => name.toLowerCase());
    if (clouds.length === 0 || !clouds.every((cloud) => CLOUDS.includes(cloud))) continue;
    if (fieldText(node, 'deploymentTarget', 'account') === 'ControlPlane') {
      if (!clouds.includes('aws'))
        yield missing(stacks.key, '`ControlPlane` runs only on AWS, so it needs a stack for `aws`.');
    } else if (spec.accounts.size > 0 && !clouds.some((cloud) => spec.accounts.has(cloud))) {
      const [first] = entriesOf(stacks.value) as [Entry];
      yield missing(
        first.key,
        `The Plan deploys to ${codeList(spec.accounts.keys())}, and there is a stack only for ${codeList(clouds)}.`,
      );
    }
  }
};

function* lacking(entry: Entry | undefined, names: string[], subject: string): Iterable<ReadProblem> {
  if (entry?.value.kind !== 'map') return;
  const { value } = entry;
  const absent = names.filter((name) => !field(value, name) || fieldText(value, name)?.trim() === '');
  if (absent.length === 0) return;
  const slip = entriesOf(value).find(({ name }) => !names.includes(name) && nearest(name, absent));
  if (!slip) {
    yield missing(entry.key, `${subject} needs ${codeList(absent)}.`, 'error');
    return;
  }
  const intended = nearest(slip.name, absent);
  const message = `${subject} needs ${codeList(absent)}, and ${code(slip.name)} is not a key.${didYouMean(intended)}`;
  yield { ...missing(slip.key, message, 'error'), fix: mendSlip(slip.key, intended) };
}
