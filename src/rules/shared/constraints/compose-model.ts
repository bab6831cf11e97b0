// What compose-go v1.20.2 asks of a file that fits its schema, and what the vendor's CLI then reads from it.

import { isDeferred } from '../../../spec/model/expressions.js';
import type { Service, Spec } from '../../../spec/model/model.js';
import { code, didYouMean } from '../../../util/words.js';
import type { Node } from '../../../yaml/nodes.js';
import {
  entriesOf,
  field,
  fieldEntry,
  fieldIsTrue,
  fieldText,
  hasContent,
  isNull,
  itemsOf,
  scalarsOf,
  scalarText,
  select,
} from '../../../yaml/nodes.js';
import type { ReadProblem, Severity } from '../../../yaml/places.js';
import { placeOf } from '../../../yaml/places.js';
import { closeName, suggestionBudget } from '../suggestions.js';
import type { Constraint } from './constraint.js';
import { conflicting, invalid, isWritten, missing } from './constraint.js';

type Use = [name: string, node: Node];

export const composeModel: Constraint = function* (spec) {
  for (const service of spec.services) {
    yield* exclusions(service);
    yield* reservations(service.node);
    yield* extension(spec, service);
  }
  // The CLI uploads the file of each, whatever else it has.
  for (const section of ['configs', 'secrets']) {
    for (const { name, key, value } of entriesOf(field(spec.root, section))) {
      if (value.kind !== 'scalar' ? !isWritten(value, 'file') : isNull(value))
        yield missing(
          key,
          `The vendor's CLI reads the \`file\` of every entry of ${code(section)}, and ${code(name)} has none.`,
          'error',
        );
    }
  }
  for (const volume of select(spec.root, 'volumes.*')) {
    const own = ['driver', 'driver_opts', 'labels'].flatMap(
      (name) => (hasContent(field(volume, name)) && fieldEntry(volume, name)) || [],
    );
    if (own[0] && fieldIsTrue(volume, 'external'))
      yield conflicting(own[0].key, `An \`external\` volume takes no ${code(own[0].name)}. Keep one of them.`, 'error');
  }
  // Another file may define anything.
  if (field(spec.root, 'include')) return;
  const services = spec.services.map(({ node }) => node);
  yield* undefinedNames(spec, 'volumes', services.flatMap(namedVolumes));
  yield* undefinedNames(
    spec,
    'configs',
    services.flatMap((node) => sources(select(node, 'configs.*'))),
  );
  yield* undefinedNames(
    spec,
    'secrets',
    services.flatMap((node) => sources([...select(node, 'secrets.*'), ...select(node, 'build.secrets.*')])),
  );
  // The vendor says that networks are ignored, so that only its CLI speaks for this.
  const networks = services
    .flatMap((node) => field(node, 'networks') ?? [])
    .flatMap((node) => sources([...itemsOf(node), ...entriesOf(node).map(({ key }) => key)]));
  yield* undefinedNames(
    spec,
    'networks',
    networks.filter(([name]) => name !== 'default'),
    'warning',
  );
};

function* exclusions({ name, nameNode, node }: Service): Iterable<ReadProblem> {
  if (node.kind === 'map' ? !['image', 'build', 'extends'].some((key) => isWritten(node, key)) : isNull(node))
    yield missing(nameNode, `${code(name)} has neither \`image\` nor \`build\`.`, 'error');
  const mode = fieldEntry(node, 'network_mode');
  if (mode && hasContent(mode.value) && hasContent(field(node, 'networks')))
    yield conflicting(mode.key, '`network_mode` cannot be used together with `networks`. Keep one of them.', 'error');
  if (mode && scalarText(mode.value) === 'host' && hasContent(field(node, 'ports')))
    yield conflicting(mode.key, '`network_mode: host` cannot be used together with `ports`. Keep one of them.');
  const inline = fieldEntry(field(node, 'build'), 'dockerfile_inline');
  if (inline && field(node, 'build', 'dockerfile'))
    yield conflicting(
      inline.key,
      '`dockerfile_inline` cannot be used together with `dockerfile`. Keep one of them.',
      'error',
    );
  const [platform, ...built] = [field(node, 'platform'), ...select(node, 'build.platforms.*')].map(scalarText);
  if (platform && built.length > 0 && !built.includes(platform) && !isDeferred([platform, ...built].join()))
    yield conflicting(field(node, 'platform') as Node, `\`build.platforms\` must include ${code(platform)}.`, 'error');
  const [scale, replicas] = [field(node, 'scale'), fieldText(node, 'deploy', 'replicas')];
  if (scale && replicas && Number(scalarText(scale)) > 1 && scalarText(scale) !== replicas && !isDeferred(replicas))
    yield conflicting(scale, '`scale` and `deploy.replicas` disagree. Keep one of them.', 'error');
  for (const mount of select(node, 'volumes.*')) {
    if (fieldText(mount, 'type') === 'bind' && !isWritten(mount, 'source'))
      yield missing(mount, 'A mount of type `bind` needs `source`.', 'error');
  }
  const [probe] = scalarsOf(itemsOf(field(node, 'healthcheck', 'test')));
  if (probe && !/^(CMD|CMD-SHELL|NONE)$/.test(String(probe.value)) && !isDeferred(String(probe.value)))
    yield invalid(probe, 'A list under `test` must start with `CMD`, `CMD-SHELL` or `NONE`.', 'error');
}

function* extension({ services }: Spec, { name, node }: Service): Iterable<ReadProblem> {
  const [parent] = scalarsOf([field(node, 'extends', 'service') ?? field(node, 'extends')]);
  const text = scalarText(parent) ?? '';
  if (!parent || field(node, 'extends', 'file') || isDeferred(text)) return;
  if (text === name || services.every((other) => other.name !== text))
    yield invalid(parent, `\`extends\` takes another service of this file, and ${code(text)} is none.`, 'error');
}

function* reservations(service: Node): Iterable<ReadProblem> {
  const resources = field(service, 'deploy', 'resources');
  for (const [name, kind] of [
    ['cpus', 'cores'],
    ['memory', 'bytes'],
  ] as const) {
    const [least = '', most = ''] = ['reservations', 'limits'].map((bound) => fieldText(resources, bound, name));
    if (amountOf(least, kind) > amountOf(most, kind) && amountOf(most, kind) > 0)
      yield invalid(
        field(resources, 'reservations', name) as Node,
        `${code(least)} is reserved, which is above the limit of ${code(most)}.`,
      );
  }
}

/** As Compose reads it, where `m` is a thousandth of a core but a mebibyte, and so not as a Kubernetes quantity. */
function amountOf(value: string, kind: 'cores' | 'bytes'): number {
  const [, digits = '', unit = ''] = /^([\d.]+) ?([a-z]?)/.exec(value.toLowerCase()) ?? [];
  const power = unit ? 'kmgtp'.indexOf(unit) + 1 : 0;
  return Number.parseFloat(digits) * (kind === 'bytes' ? 1024 ** power : unit === 'm' ? 0.001 : 1);
}

function sources(mounts: Node[]): Use[] {
  return scalarsOf(mounts.map((mount) => field(mount, 'source') ?? mount)).map((node) => [String(node.value), node]);
}

function namedVolumes(service: Node): Use[] {
  return select(service, 'volumes.*').flatMap((mount): Use[] => {
    if (mount.kind === 'map') return fieldText(mount, 'type') === 'volume' ? sources([mount]) : [];
    // A source that starts like a path is one, and a single letter is a drive.
    const name = /^([^./~\\:][^:]+):/.exec(scalarText(mount) ?? '')?.[1];
    return name ? [[name, mount]] : [];
  });
}

function undefinedNames({ root }: Spec, section: string, uses: Use[], severity?: Severity): ReadProblem[] {
  const defined = field(root, section);
  const names = new Set(entriesOf(defined).map(({ name }) => name));
  // A section that is misspelt or malformed has its own finding.
  if (
    uses.length === 0 ||
    (defined ? defined.kind !== 'map' : isWritten(root as Node, section)) ||
    [...names].some(isDeferred)
  )
    return [];
  const budget = suggestionBudget();
  return uses.flatMap(([name, node]) => {
    if (name === '' || names.has(name) || isDeferred(name)) return [];
    const asPath = section === 'volumes' && name.includes('/') ? ' A path starts with `./`.' : ' Add it there.';
    const message = `${code(name)} is not under the top-level ${code(section)}.${didYouMean(closeName(name, names, budget)) || asPath}`;
    return { rule: 'undefined-name', severity, message, at: placeOf(node) };
  });
}
