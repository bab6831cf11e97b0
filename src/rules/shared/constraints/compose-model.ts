// The checks that compose-go v1.20.2 makes after schema validation, and those that the vendor's CLI adds.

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
import { createSuggestionBudget, suggestName } from '../suggestions.js';
import type { Constraint } from './constraint.js';
import { hasKeyOrTypo, reportConflict, reportInvalid, reportMissing } from './constraint.js';

type NameUse = [name: string, node: Node];

export const checkComposeModel: Constraint = function* (spec) {
  for (const service of spec.services) {
    yield* checkService(service);
    yield* checkReservations(service.node);
    yield* checkExtends(spec, service);
  }
  // The CLI uploads the `file` of every config and secret, even if the entry has another source.
  for (const section of ['configs', 'secrets']) {
    for (const { name, key, value } of entriesOf(field(spec.root, section))) {
      if (value.kind !== 'scalar' ? !hasKeyOrTypo(value, 'file') : isNull(value))
        yield reportMissing(
          key,
          `The vendor's CLI reads the \`file\` of every entry of ${code(section)}, and ${code(name)} has none.`,
          'error',
        );
    }
  }
  for (const volume of select(spec.root, 'volumes.*')) {
    const settings = ['driver', 'driver_opts', 'labels'].flatMap(
      (name) => (hasContent(field(volume, name)) && fieldEntry(volume, name)) || [],
    );
    if (settings[0] && fieldIsTrue(volume, 'external'))
      yield reportConflict(
        settings[0].key,
        `An \`external\` volume takes no ${code(settings[0].name)}. Keep one of them.`,
        'error',
      );
  }
  // An included file may define any name.
  if (field(spec.root, 'include')) return;
  const services = spec.services.map(({ node }) => node);
  yield* findUndefinedNames(spec, 'volumes', services.flatMap(getNamedVolumes));
  yield* findUndefinedNames(
    spec,
    'configs',
    services.flatMap((node) => getSourceNames(select(node, 'configs.*'))),
  );
  yield* findUndefinedNames(
    spec,
    'secrets',
    services.flatMap((node) => getSourceNames([...select(node, 'secrets.*'), ...select(node, 'build.secrets.*')])),
  );
  // This is only a warning: the CLI checks networks, but the vendor says that the platform ignores them.
  const networks = services
    .flatMap((node) => field(node, 'networks') ?? [])
    .flatMap((node) => getSourceNames([...itemsOf(node), ...entriesOf(node).map(({ key }) => key)]));
  yield* findUndefinedNames(
    spec,
    'networks',
    networks.filter(([name]) => name !== 'default'),
    'warning',
  );
};

function* checkService({ name, nameNode, node }: Service): Iterable<ReadProblem> {
  if (node.kind === 'map' ? !['image', 'build', 'extends'].some((key) => hasKeyOrTypo(node, key)) : isNull(node))
    yield reportMissing(nameNode, `${code(name)} has neither \`image\` nor \`build\`.`, 'error');
  const mode = fieldEntry(node, 'network_mode');
  if (mode && hasContent(mode.value) && hasContent(field(node, 'networks')))
    yield reportConflict(
      mode.key,
      '`network_mode` cannot be used together with `networks`. Keep one of them.',
      'error',
    );
  if (mode && scalarText(mode.value) === 'host' && hasContent(field(node, 'ports')))
    yield reportConflict(mode.key, '`network_mode: host` cannot be used together with `ports`. Keep one of them.');
  const inline = fieldEntry(field(node, 'build'), 'dockerfile_inline');
  if (inline && field(node, 'build', 'dockerfile'))
    yield reportConflict(
      inline.key,
      '`dockerfile_inline` cannot be used together with `dockerfile`. Keep one of them.',
      'error',
    );
  const [platform, ...built] = [field(node, 'platform'), ...select(node, 'build.platforms.*')].map(scalarText);
  if (platform && built.length > 0 && !built.includes(platform) && !isDeferred([platform, ...built].join()))
    yield reportConflict(
      field(node, 'platform') as Node,
      `\`build.platforms\` must include ${code(platform)}.`,
      'error',
    );
  const [scale, replicas] = [field(node, 'scale'), fieldText(node, 'deploy', 'replicas')];
  if (scale && replicas && Number(scalarText(scale)) > 1 && scalarText(scale) !== replicas && !isDeferred(replicas))
    yield reportConflict(scale, '`scale` and `deploy.replicas` disagree. Keep one of them.', 'error');
  for (const mount of select(node, 'volumes.*')) {
    if (fieldText(mount, 'type') === 'bind' && !hasKeyOrTypo(mount, 'source'))
      yield reportMissing(mount, 'A mount of type `bind` needs `source`.', 'error');
  }
  const [probe] = scalarsOf(itemsOf(field(node, 'healthcheck', 'test')));
  if (probe && !/^(CMD|CMD-SHELL|NONE)$/.test(String(probe.value)) && !isDeferred(String(probe.value)))
    yield reportInvalid(probe, 'A list under `test` must start with `CMD`, `CMD-SHELL` or `NONE`.', 'error');
}

function* checkExtends({ services }: Spec, { name, node }: Service): Iterable<ReadProblem> {
  const [parent] = scalarsOf([field(node, 'extends', 'service') ?? field(node, 'extends')]);
  const text = scalarText(parent) ?? '';
  if (!parent || field(node, 'extends', 'file') || isDeferred(text)) return;
  if (text === name || services.every((other) => other.name !== text))
    yield reportInvalid(parent, `\`extends\` takes another service of this file, and ${code(text)} is none.`, 'error');
}

function* checkReservations(service: Node): Iterable<ReadProblem> {
  const resources = field(service, 'deploy', 'resources');
  for (const [name, kind] of [
    ['cpus', 'cores'],
    ['memory', 'bytes'],
  ] as const) {
    const [reserved = '', limit = ''] = ['reservations', 'limits'].map((bound) => fieldText(resources, bound, name));
    if (parseComposeAmount(reserved, kind) > parseComposeAmount(limit, kind) && parseComposeAmount(limit, kind) > 0)
      yield reportInvalid(
        field(resources, 'reservations', name) as Node,
        `${code(reserved)} is reserved, which is above the limit of ${code(limit)}.`,
      );
  }
}

/** Parses an amount as Compose does. Unlike in a Kubernetes quantity, `m` is a mebibyte for memory and a thousandth for cores. */
function parseComposeAmount(value: string, kind: 'cores' | 'bytes'): number {
  const [, digits = '', unit = ''] = /^([\d.]+) ?([a-z]?)/.exec(value.toLowerCase()) ?? [];
  const power = unit ? 'kmgtp'.indexOf(unit) + 1 : 0;
  return Number.parseFloat(digits) * (kind === 'bytes' ? 1024 ** power : unit === 'm' ? 0.001 : 1);
}

function getSourceNames(mounts: Node[]): NameUse[] {
  return scalarsOf(mounts.map((mount) => field(mount, 'source') ?? mount)).map((node) => [String(node.value), node]);
}

function getNamedVolumes(service: Node): NameUse[] {
  return select(service, 'volumes.*').flatMap((mount): NameUse[] => {
    if (mount.kind === 'map') return fieldText(mount, 'type') === 'volume' ? getSourceNames([mount]) : [];
    // A source that starts like a path is a bind mount, and a single letter is a Windows drive.
    const name = /^([^./~\\:][^:]+):/.exec(scalarText(mount) ?? '')?.[1];
    return name ? [[name, mount]] : [];
  });
}

function findUndefinedNames({ root }: Spec, section: string, uses: NameUse[], severity?: Severity): ReadProblem[] {
  const defined = field(root, section);
  const names = new Set(entriesOf(defined).map(({ name }) => name));
  // A section that is misspelt or malformed has its own finding.
  if (
    uses.length === 0 ||
    (defined ? defined.kind !== 'map' : hasKeyOrTypo(root as Node, section)) ||
    [...names].some(isDeferred)
  )
    return [];
  const budget = createSuggestionBudget();
  return uses.flatMap(([name, node]) => {
    if (name === '' || names.has(name) || isDeferred(name)) return [];
    const advice = section === 'volumes' && name.includes('/') ? ' A path starts with `./`.' : ' Add it there.';
    const message = `${code(name)} is not under the top-level ${code(section)}.${didYouMean(suggestName(name, names, budget)) || advice}`;
    return { rule: 'undefined-name', severity, message, at: placeOf(node) };
  });
}
