import { accountBlock, planNode } from '../spec/model/build.js';
import type { Spec } from '../spec/model/model.js';
import { code } from '../util/words.js';
import {
  type Entry,
  entriesOf,
  field,
  fieldEntry,
  fieldIsTrue,
  fieldText,
  hasContent,
  type Node,
  select,
} from '../yaml/nodes.js';
import { type Problem, placeOf, type Severity } from '../yaml/places.js';
import type { Rule } from './rule.js';
import { serviceBlock } from './shared/constraints/constraint.js';
import { selectDiagnostics } from './shared/diagnostics.js';

export const conflictingKeys: Rule = {
  id: 'conflicting-keys',
  severity: 'error',
  summary: 'Two keys exclude each other, such as `chartValues` and `layeredChartValues`.',
  reason:
    'The platform refuses the pair. It is a warning where the vendor only advises against it, or where its sources disagree.',
  *check(spec) {
    yield* selectDiagnostics(spec, 'conflicting-keys');
    const models = entriesOf(field(planNode(spec), 'deployment')).filter(({ name }) =>
      /^(hosted|byoa|onPrem)Deployment$/i.test(name),
    );
    yield* exclusive(models, 'warning', 'Make one Plan for each deployment model.');

    for (const { node, declared } of spec.services) {
      const capabilities = serviceBlock(spec, node, 'capabilities');
      yield* exclusive(switchedOn(capabilities, 'enableMultiZone', 'enableCustomZone'));
      // One of the vendor's guides forbids this pair, and one of its examples has it.
      yield* exclusive(
        [...set(serviceBlock(spec, node, 'compute'), 'replicaCountAPIParam'), ...set(capabilities, 'autoscaling')],
        'warning',
      );
      for (const parameter of declared) yield* exclusive(set(parameter.node, 'options', 'labeledOptions'), 'warning');
      if (spec.kind !== 'compose') yield* planConflicts(spec, node);
    }
  },
};

function* planConflicts(spec: Spec, service: Node): Iterable<Problem> {
  const chart = field(service, 'helmChartConfiguration');
  const artifacts = ['artifactRelativePath', 'artifactsLocalPath'];
  yield* exclusive(set(chart, 'chartValues', 'layeredChartValues'), 'error', 'Make the plain values the first layer.');
  yield* exclusive(set(chart, ...artifacts));
  yield* exclusive([
    ...set(chart, ...artifacts).slice(0, 1),
    ...set(chart, 'chartRepoURL', 'chartRepoName').slice(0, 1),
  ]);
  const login = set(field(chart, 'authProvider'), 'username', 'password').length > 0 ? set(chart, 'authProvider') : [];
  yield* exclusive([...set(chart, ...artifacts).slice(0, 1), ...login], 'error', 'A local chart takes no login.');
  const kinds = set(service, 'helmChartConfiguration', 'terraformConfigurations', 'kustomizeConfiguration');
  yield* exclusive(kinds, 'warning', 'Make each a resource of its own.');
  for (const layer of select(chart, 'layeredChartValues.*')) {
    yield* exclusive(set(layer, 'values', 'valuesFile'), 'error', 'Split the layer in two.');
  }

  const runtime = field(chart, 'runtimeConfiguration');
  yield* exclusive(switchedOn(runtime, 'resetValues', 'reuseValues', 'resetThenReuseValues'), 'warning');
  for (const { key } of fieldIsTrue(runtime, 'wait') ? [] : switchedOn(runtime, 'waitForJobs')) {
    yield { severity: 'warning', message: '`waitForJobs` does nothing without `wait: true`.', at: placeOf(key) };
  }
  for (const stack of select(service, 'terraformConfigurations.*.*')) {
    yield* exclusive([...set(stack, 'gitConfiguration'), ...set(stack, ...artifacts).slice(0, 1)]);
  }
  const supported = field(service, 'terraformConfigurations') && accountBlock(spec, 'byoa');
  if (fieldText(service, 'deploymentTarget', 'account') === 'ControlPlane' && !supported) {
    const message = '`ControlPlane` is supported only for a Terraform resource under `byoaDeployment`.';
    yield { severity: 'warning', message, at: placeOf(field(service, 'deploymentTarget', 'account') as Node) };
  }
}

function set(node: Node | undefined, ...names: string[]): Entry[] {
  return names.flatMap((name) => (hasContent(field(node, name)) ? (fieldEntry(node, name) ?? []) : []));
}

function switchedOn(node: Node | undefined, ...names: string[]): Entry[] {
  return set(node, ...names.filter((name) => fieldIsTrue(node, name)));
}

function exclusive(entries: Entry[], severity: Severity = 'error', advice = 'Keep one of them.'): Problem[] {
  const [first, second] = entries.toSorted((a, b) => a.key.start - b.key.start);
  if (!first || !second) return [];
  const message = `${code(second.name)} cannot be used together with ${code(first.name)}. ${advice}`;
  return [{ severity, message, at: placeOf(second.key), related: placeOf(first.key) }];
}
