import { NOWHERE } from '../../../spec/scopes/diagram.js';
import type { Write } from '../../../spec/scopes/stack.js';
import { fillTemplate } from '../../../spec/scopes/template.js';
import { fingerprint, formatPath, type Value } from '../../../spec/scopes/values.js';
import { unique } from '../../../util/collections.js';
import { nearest } from '../../../util/words.js';
import type { Chart } from '../chart/chart.js';
import type { Subject } from '../chart/context.js';
import type { UnknownKeyFact, ValuesFacts } from '../facts.js';
import { locateLayerNode } from '../places.js';
import { elsewhere, homesBelow } from './key-typos.js';
import { knownNames } from './keys.js';
import { knownKeys, knownKeysWith } from './known-keys.js';
import { type Stray, strayKeys, writeAt } from './unknown-keys.js';

/** Finds the keys that the spec sets and the chart never reads, except those at or above one of `failingPaths`. */
export function inspectKeys(
  { chart, stack, space }: Subject,
  baseChart: Chart | undefined,
  failingPaths: string[][],
): Pick<ValuesFacts, 'unknownKeys' | 'unverifiedKeys'> {
  const layers = stack.filter(({ layer }) => space.of(layer) !== NOWHERE);
  const baseKeys = baseChart && knownKeys(baseChart);
  const firstPass = strayKeys(layers, knownKeys(chart), baseKeys);
  // The spec's values may hold templates that read a key. Tracing those takes a second pass.
  const templated =
    firstPass.length > 0 ? layers.map(toLiteralValue).filter((value) => fingerprint(value).includes('{{')) : [];
  const keys = (templated.length > 0 ? strayKeys(layers, knownKeysWith(chart, templated), baseKeys) : firstPass).filter(
    ({ path }) => !failingPaths.some((failing) => path.every((key, index) => failing[index] === key)),
  );
  const unknownInBase = new Set(baseKeys && strayKeys(layers, baseKeys, undefined).map(({ write }) => write));
  const wasKnown = ({ path }: Stray): boolean =>
    baseKeys !== undefined &&
    !layers.some((layer) =>
      path.some((_, index) => unknownInBase.has(writeAt(layer, path.slice(0, index + 1)) as Write)),
    );
  const unverified = keys.filter(({ status }) => status === 'unverified');
  return {
    unknownKeys: keys.filter(({ status }) => status !== 'unverified').map((key) => toKeyFact(chart, key, wasKnown(key))),
    unverifiedKeys: unverified[0] && {
      paths: unique(unverified.map(({ path }) => formatPath(path))),
      at: locateLayerNode(unverified[0].write),
    },
  };
}

/** Returns a layer's values with each expression replaced by an empty string. */
function toLiteralValue(write: Write): Value {
  return write.kind === 'leaf'
    ? fillTemplate(write.template, () => '')
    : Object.fromEntries([...write.children].map(([key, child]) => [key, toLiteralValue(child)]));
}

function toKeyFact(chart: Chart, unknown: Stray, wasKnown: boolean): UnknownKeyFact {
  const { path, maps, status, write, parent } = unknown;
  const key = path.at(-1) as string;
  const mayPassThrough = status === 'typo';
  // Renaming a key that may pass through could change what is deployed.
  const sibling = mayPassThrough ? undefined : (nearest(key, knownNames(maps)) ?? findSubchartAlias(chart, path));
  const [nested, otherNested] = homesBelow(unknown);
  const suggestion =
    unknown.suggestion ??
    (sibling === undefined
      ? ((otherNested ? undefined : nested) ?? elsewhere(knownKeys(chart).root, key))
      : [...path.slice(0, -1), sibling]);
  const canRename = sibling && !write.layer.remote && !write.layer.parameter && !parent.children.has(sibling);
  const rename = canRename && write.entry ? { key: write.entry.key, to: sibling } : undefined;
  return { path, wasKnown, mayPassThrough, suggestion, rename, at: locateLayerNode(write) };
}

/** If a top-level key is the name of a subchart, returns the key under which that subchart gets its values. */
function findSubchartAlias({ dependencies }: Chart, [key, ...rest]: string[]): string | undefined {
  return rest.length === 0 ? dependencies.find(({ chart }) => chart?.name === key)?.key : undefined;
}
