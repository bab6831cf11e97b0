import { findService } from '../../../spec/model/build.js';
import { CLOUDS } from '../../../spec/model/clouds.js';
import { isDeferred, parseInterpolation, spell } from '../../../spec/model/expressions.js';
import type { Parameter, Service, Spec } from '../../../spec/model/model.js';
import { PULL_MODES } from '../../../spec/schema/plan.js';
import { code, codeList } from '../../../util/words.js';
import type { Entry, Node } from '../../../yaml/nodes.js';
import {
  entriesOf,
  field,
  fieldEntry,
  fieldIsTrue,
  isNull,
  scalarsOf,
  scalarText,
  select,
} from '../../../yaml/nodes.js';
import type { ReadProblem } from '../../../yaml/places.js';
import { isInChartValues, usesOf } from '../expressions.js';
import { mappedKeys } from '../parameters.js';
import type { Constraint } from './constraint.js';
import { conflicting, invalid, isWritten, missing } from './constraint.js';

const COPY = 'containerImagesRegistryCopyConfiguration';

export const installer: Constraint = function* (spec) {
  const account = fieldEntry(field(spec.root, 'deployment'), 'onPremDeployment') as Entry;
  const namesAccount = entriesOf(account.value).some(({ name }) =>
    CLOUDS.some((cloud) => name.toLowerCase().startsWith(cloud)),
  );
  if (!namesAccount && (account.value.kind === 'map' || isNull(account.value)))
    yield missing(
      account.key,
      'An installer needs the account that hosts it: `awsAccountId` and `awsBootstrapRoleAccountArn`.',
    );
  const [, second] = spec.services.flatMap(({ node }) => fieldEntry(node, 'helmChartConfiguration') ?? []);
  if (second)
    yield conflicting(
      second.key,
      "One of the vendor's pages allows an installer only one Helm chart, and this is a second.",
      'notice',
    );

  for (const service of spec.services) {
    yield* imageSync(spec, service);
    yield* unforwarded(spec, service);
  }
  for (const { expression, service, ...site } of usesOf(spec)) {
    const isOwn = expression.kind === 'reference' && expression.root === 'var';
    const exported = isOwn && field(service.parameters.get(expression.path)?.node, 'export');
    if (exported && scalarText(exported) === 'false' && isInChartValues({ ...site, service }))
      yield invalid(
        exported,
        `An installer may pass only exported parameters to Helm, and the values use ${code(spell(expression))}.`,
        'notice',
      );
  }
};

/** The parameter that a field takes its whole value from. */
function feederOf({ parameters }: Service, node: Node | undefined): Parameter | undefined {
  const { whole, segments: [only] = [] } = parseInterpolation(scalarText(node) ?? '') ?? {};
  const isParameter = whole && typeof only === 'object' && only.kind === 'reference' && only.root === 'var';
  return isParameter ? parameters.get(only.path) : undefined;
}

/** Parameters that feed a field with few values. A Plan that is no installer may have these too. */
export const switches: Constraint = (spec) => spec.services.flatMap((service) => [...switchesOf(service)]);

function* switchesOf(service: Service): Iterable<ReadProblem> {
  const disable = field(service.node, 'disable');
  const toggle = feederOf(service, disable);
  const isYesOrNo =
    toggle?.type === 'boolean' ||
    (toggle?.options ?? [toggle?.default]).every((value) => /^(true|false)$/.test(value ?? ''));
  if (disable && toggle && !isYesOrNo)
    yield invalid(disable, `\`disable\` takes a Boolean, and ${code(toggle.key)} is of type ${code(toggle.type)}.`);
  const mode = feederOf(service, field(service.node, COPY, 'pullMode'));
  const offered = ['options.*', 'labeledOptions.*'].flatMap((path) => select(mode?.node, path));
  for (const value of scalarsOf(offered.length > 0 ? offered : [field(mode?.node, 'defaultValue')])) {
    const text = String(value.value);
    if (!PULL_MODES.includes(text) && !isDeferred(text))
      yield invalid(
        value,
        `This parameter feeds \`pullMode\`, which takes ${codeList(PULL_MODES, 'or')}, not ${code(text)}.`,
      );
  }
}

function* imageSync(spec: Spec, service: Service): Iterable<ReadProblem> {
  const copy = fieldEntry(service.node, COPY);
  if (copy?.value.kind !== 'map') return;
  const absent = ['pullSource', 'pushTarget'].filter((name) => !isWritten(copy.value, name));
  if (absent.length > 0) yield missing(copy.key, `Copying images needs ${codeList(absent)}.`);
  const charts = spec.services.filter(({ node }) => field(node, 'helmChartConfiguration'));
  if (
    !isWritten(copy.value, 'images') &&
    !charts.some(({ node }) => field(node, 'helmChartConfiguration', 'autoDiscoverImagesTag'))
  )
    yield missing(
      copy.key,
      'Nothing says which images to copy. List `images`, or give a chart `autoDiscoverImagesTag`.',
    );
  const isAwaited = spec.services.some(({ dependsOn }) =>
    dependsOn.some(({ value }) => (findService(spec.services, String(value)) ?? service) === service),
  );
  if (!isAwaited && charts.length > 0 && !charts.includes(service))
    yield missing(
      service.nameNode,
      `No service has ${code(service.name)} in \`dependsOn\`, so a chart may be installed before its images are copied.`,
    );
}

/** Customers never see an internal service, so only a parent can give it a value. */
function* unforwarded(spec: Spec, service: Service): Iterable<ReadProblem> {
  if (!fieldIsTrue(service.node, 'internal')) return;
  for (const { key, keyNode, required, defaultNode } of service.declared) {
    if (required && !defaultNode && !mappedKeys(spec).get(service)?.has(key))
      yield missing(
        keyNode,
        `${code(service.name)} is internal and requires ${code(key)}, but no \`parameterDependencyMap\` sends it.`,
      );
  }
}
