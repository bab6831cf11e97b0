import { CLOUD } from '../spec/model/dimensions.js';
import { isDeferred } from '../spec/model/expressions.js';
import type { Layer, Resource, Spec } from '../spec/model/model.js';
import { NOWHERE } from '../spec/scopes/diagram.js';
import { deployedClouds, inferMatrix } from '../spec/scopes/matrix.js';
import { Space } from '../spec/scopes/space.js';
import { stackOf } from '../spec/scopes/stack.js';
import { type Effect, eachPath, leafOf, rootEffects, winners } from '../spec/scopes/winners.js';
import { memoize } from '../util/collections.js';
import { LimitError } from '../util/limits.js';
import { code, codeList, listOf } from '../util/words.js';
import { entriesOf, field, fieldEntry, fieldText, type Node, select } from '../yaml/nodes.js';
import { type Problem, placeOf } from '../yaml/places.js';
import { CLOUD_KEY, THIS_REPOSITORY, valuesFileLayer } from './example.js';
import { limitProblem, type Rule, raisedWhileReading, readingRule } from './rule.js';

export const malformedLayer: Rule = {
  id: 'malformed-layer',
  severity: 'error',
  summary: "A layer's values are not a map, the layer is empty, or a scope's key lacks its braces.",
  reason:
    'Only a map can be merged. It is an error for a values file, and a warning where the vendor does not say what happens.',
  example: {
    in: 'helm',
    diff: ' layeredChartValues:\n   - values:\n-      - replicas: 3\n+      replicas: 3',
  },
  *check(spec) {
    yield* raisedWhileReading('malformed-layer')(spec);
    for (const layer of spec.resources.flatMap(({ layers }) => layers)) {
      const { node, conditions } = layer;
      // With any other key, the values are probably under a misspelt one, which has its own finding.
      const onlyKnownKeys = entriesOf(node).every(({ name }) => /^(name|scope|values|valuesFile)$/i.test(name));
      if (
        node !== layer.values &&
        !layer.unread &&
        onlyKnownKeys &&
        !field(node, 'values') &&
        !field(node, 'valuesFile')
      ) {
        const at = placeOf(fieldEntry(node, 'values')?.key ?? node);
        yield {
          severity: 'warning',
          message: 'This layer has neither `values` nor `valuesFile`, so it does nothing.',
          at,
        };
      }
      for (const { dimension, entry } of conditions) {
        if (dimension === undefined || !entry.name.startsWith('$')) continue;
        const message = `The vendor documents only braced keys in a scope. Write ${code(`"{{ ${entry.name} }}"`)}.`;
        yield { severity: 'warning', message, at: placeOf(entry.key) };
      }
    }
  },
};

export const missingValuesFile = readingRule({
  id: 'missing-values-file',
  severity: 'error',
  summary: 'The repository of a `valuesFile` was read, and lacks the file or the reference.',
  reason: 'Every deployment in the scope of that layer fails.',
  example: {
    in: 'helm',
    files: { 'helm/base.yaml': 'a: 1\n' },
    diff: valuesFileLayer('-      path: base.yaml\n+      path: helm/base.yaml', THIS_REPOSITORY),
  },
});

export const unreadLayer = readingRule({
  id: 'unread-layer',
  severity: 'warning',
  summary: 'The values of a layer could not be read, for lack of access or of a network.',
  reason: 'The layer is never taken as empty, so nothing is claimed about the scopes where it applies.',
  example: {
    in: 'helm',
    files: { 'base.yaml': 'a: 1\n' },
    diff: valuesFileLayer(
      '       path: base.yaml',
      `-        repositoryUrl: https://github.com/acme/vault.git\n+${THIS_REPOSITORY.slice(1)}`,
    ),
  },
});

export const gitReference: Rule = {
  id: 'git-reference',
  severity: 'warning',
  summary: 'A `gitConfiguration` has no reference, or one that is not written in full.',
  reason: 'The vendor documents only `refs/heads/…`, `refs/tags/…` and `commitSHA`.',
  example: {
    in: 'helm',
    files: { 'base.yaml': 'a: 1\n' },
    diff: valuesFileLayer('       path: base.yaml', THIS_REPOSITORY, '-reference: main\n+reference: refs/heads/main'),
  },
  *check({ root, kind }) {
    const holders = [
      'helmChartConfiguration.layeredChartValues.*.valuesFile',
      'kustomizeConfiguration',
      'terraformConfigurations.*.*',
    ];
    for (const holder of kind === 'compose' ? [] : holders.flatMap((path) => select(root, `services.*.${path}`))) {
      const git = fieldEntry(holder, 'gitConfiguration');
      if (git?.value.kind !== 'map') continue;
      const reference = fieldText(git.value, 'reference');
      if (reference && /^refs\/(?!(heads|tags|pull|merge-requests)\/.)/.test(reference) && !isDeferred(reference)) {
        const message = `${code(reference)} is neither \`refs/heads/<branch>\` nor \`refs/tags/<tag>\`.`;
        yield { message, at: placeOf(field(git.value, 'reference') as Node) };
      } else if (fieldText(git.value, 'commitSHA')) continue;
      else if (!reference)
        yield { message: '`gitConfiguration` has neither `reference` nor `commitSHA`.', at: placeOf(git.key) };
      else if (!reference.startsWith('refs/') && !isDeferred(reference)) {
        const advice = /^[\da-f]{40,64}$/.test(reference)
          ? 'Put a commit under `commitSHA`'
          : `Write ${code(`refs/heads/${reference}`)} or ${code(`refs/tags/${reference}`)}`;
        yield {
          message: `${code(reference)} is not a full reference. ${advice}.`,
          at: placeOf(field(git.value, 'reference') ?? git.key),
        };
      }
    }
  },
};

export const overriddenLayer: Rule = {
  id: 'overridden-layer',
  severity: 'warning',
  summary: 'Later layers override everything that a layer sets, wherever it applies.',
  reason:
    'Order alone decides, so a general layer after a specific one wins. For a layer without a scope that only scoped layers override it is a notice: that is a fallback.',
  example: {
    in: 'helm',
    diff: ` layeredChartValues:\n+  - values: { class: standard }\n   - scope: { ${CLOUD_KEY}: aws }\n     values: { class: gp3 }\n-  - values: { class: standard }`,
  },
  check: (spec) =>
    acrossLayers(spec, 2, function* (space, effects) {
      const overriders = new Map<Layer, Set<Layer>>();
      const alive = new Set<Layer>();
      eachPath(effects, (_path, own) => {
        const doubtful = own.filter((effect) => leafOf(effect) && !alive.has(effect.layer));
        if (doubtful.length === 0) return;
        space.refuel();
        const decided = winners(space, own);
        const layersIn = (diagram: number): Layer[] =>
          space.valuesOf(diagram).flatMap((position) => own[position - 1]?.layer ?? []);
        for (const layer of layersIn(decided)) alive.add(layer);
        for (const { layer } of doubtful.filter((effect) => !alive.has(effect.layer))) {
          const later = layersIn(space.choose(space.of(layer), decided, NOWHERE)).filter(
            ({ number }) => number > layer.number,
          );
          if (later.length > 0) overriders.set(layer, new Set([...(overriders.get(layer) ?? []), ...later]));
        }
      });
      for (const [layer, later] of overriders) {
        if (alive.has(layer)) continue;
        const sorted = [...later].sort((a, b) => a.number - b.number);
        const isFallback = layer.conditions.length === 0 && sorted.every(({ conditions }) => conditions.length > 0);
        yield {
          severity: isFallback ? 'notice' : undefined,
          message: `Everything that this layer sets is overridden by ${sorted.length > 1 ? 'later layers' : 'a later layer'}, wherever it applies. Move it down, or remove it.`,
          at: placeOf(layer.node),
          related: placeOf((sorted[0] as Layer).node),
        };
      }
    }),
};

export const cloudWithoutValues: Rule = {
  id: 'cloud-without-values',
  severity: 'warning',
  summary: 'A cloud that the Plan deploys to gets no values, while others do.',
  reason:
    "It runs on the chart's defaults, usually because a layer is scoped too narrowly. When it only lacks a layer of its own, which all the others have, that is a notice.",
  example: {
    in: 'helm',
    diff: ` layeredChartValues:\n+  - values: { replicas: 3 }\n   - scope: { ${CLOUD_KEY}: aws }\n     values: { class: gp3 }`,
  },
  check: (spec) =>
    acrossLayers(spec, 1, function* (space, _effects, resource) {
      if (resource.layers.every(({ conditions }) => conditions.length === 0)) return;
      const filled = resource.layers.filter((layer) => layer.values?.entries.size || layer.unread || layer.parameter);
      const clouds = spec.kind === 'onprem' ? [] : deployedClouds({ spec, resource });
      const served = space.union(filled.map((layer) => space.of(layer)));
      const bare = clouds.filter((cloud) => space.and(served, space.having(CLOUD, cloud)) === NOWHERE);
      const named = new Set(
        filled.flatMap(({ conditions }) =>
          conditions.filter(({ dimension }) => dimension === CLOUD).map(({ value }) => value),
        ),
      );
      const unnamed = clouds.filter((cloud) => !named.has(cloud));
      const at = placeOf(fieldEntry(resource.chart, 'layeredChartValues')?.key ?? resource.chart);
      if (bare.length > 0 && served !== NOWHERE) {
        yield {
          message: `No layer of ${code(resource.name)} applies on ${codeList(bare, 'or')}, so there the chart runs on its defaults. Add a layer without a scope.`,
          at,
        };
      } else if (unnamed.length === 1 && clouds.length > 2) {
        yield {
          severity: 'notice',
          message: `Every cloud but ${listOf(unnamed.map(code))} has a layer of its own in ${code(resource.name)}.`,
          at,
        };
      }
    }),
};

const spacesOf = memoize((spec: Spec) => memoize((resource: Resource) => new Space(inferMatrix([{ spec, resource }]))));

/**
 * Runs a check on the merged layers of each resource that has enough of them. A customer's document and an unread layer are left out
 * of the effects, since neither is sure to override anything.
 */
export function* acrossLayers(
  spec: Spec,
  fewestLayers: number,
  check: (space: Space, effects: Effect[], resource: Resource) => Iterable<Problem>,
): Iterable<Problem> {
  for (const resource of spec.resources) {
    if (resource.layers.length < fewestLayers) continue;
    const effects = rootEffects(stackOf(spec, resource).filter(({ layer }) => !layer.parameter && !layer.unread));
    try {
      yield* check(spacesOf(spec)(resource), effects, resource);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      yield limitProblem(resource, error.message);
    }
  }
}
