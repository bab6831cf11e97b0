// Chooses the scopes of a resource to render: one per equivalence class, or a sample if there are too many classes.

import { dimensionOf } from '../../../spec/model/dimensions.js';
import { expressionsIn, parseInterpolation } from '../../../spec/model/expressions.js';
import type { Version } from '../../../spec/model/model.js';
import { classesOf, decidersOf } from '../../../spec/scopes/classes.js';
import { EVERYWHERE, NOWHERE, type ScopeSet } from '../../../spec/scopes/diagram.js';
import { closedValues, type Matrix } from '../../../spec/scopes/matrix.js';
import type { Space } from '../../../spec/scopes/space.js';
import { leavesOf, stackOf } from '../../../spec/scopes/stack.js';
import { knownLeaves } from '../../../spec/scopes/winners.js';
import { unique } from '../../../util/collections.js';
import { LIMITS, unlessPastLimit } from '../../../util/limits.js';
import { fieldText } from '../../../yaml/nodes.js';

interface Coverage {
  /** Sets of scopes within which each side's values are constant. Absent when there are too many. */
  classes?: ScopeSet[];
  /** A sample needs one scope from each of these sets, so that every layer is rendered both applied and not. */
  criteria: ScopeSet[];
  /** The scopes in which an unreadable layer applies. */
  unread: ScopeSet;
}

export function computeCoverage(space: Space, sides: Version[]): Coverage {
  const layers = sides.flatMap(({ resource }) => resource.layers);
  const unread = space.union(layers.filter((layer) => layer.unread !== undefined).map((layer) => space.of(layer)));
  const determiningSets = unique(
    sides.flatMap((side) => [
      ...knownLeaves(space, stackOf(side.spec, side.resource)).flatMap((leaf) => decidersOf(space, leaf)),
      ...findReleaseDimensions(side).flatMap((name) =>
        (space.dimensions.get(name) ?? []).map((value) => space.having(name, value)),
      ),
    ]),
  );
  const excludeUnread = (sets: ScopeSet[]): ScopeSet[] =>
    unique(sets.map((set) => subtract(space, set, unread))).filter((set) => set !== NOWHERE);
  const layerSets = unique(layers.map((layer) => space.of(layer)));
  const classes = unlessPastLimit(() => classesOf(space, [unread, ...determiningSets], LIMITS.sampledValueSets));
  return {
    classes: classes && excludeUnread(classes),
    criteria: excludeUnread([
      EVERYWHERE,
      ...layerSets,
      ...determiningSets,
      ...layerSets.map((set) => subtract(space, EVERYWHERE, set)),
    ]),
    unread,
  };
}

/** Adds a dimension for each parameter with options and no default, since a placeholder would not be a valid option. */
export function addOptionDimensions({ regions, others }: Matrix, sides: Version[]): Matrix {
  const slots = sides.flatMap(({ spec, resource }) =>
    stackOf(spec, resource).flatMap((root) => [...leavesOf(root)].flatMap(([, leaf]) => leaf.slots)),
  );
  const added = slots.flatMap(({ dimension, parameter, partial }): [string, string[]][] => {
    const options = parameter?.options && parameter.default === undefined && !partial && closedValues(parameter);
    return options && options.length > 0 && !others.has(dimension) ? [[dimension, options]] : [];
  });
  return { regions, others: new Map([...others, ...added]) };
}

/** Extends a result from the samples where it holds (`hits`) to the largest criteria that contain no other sample. */
export function generalizeSamples(space: Space, criteria: ScopeSet[], hits: ScopeSet[], samples: ScopeSet[]): ScopeSet {
  const misses = space.union(samples.filter((set) => !hits.includes(set)));
  const consistent = criteria
    .filter((criterion) => subtract(space, criterion, misses) === criterion)
    .sort((a, b) => space.count(b) - space.count(a));
  return hits.reduce((found, hit) => {
    const containsHit = (set: ScopeSet): boolean => subtract(space, hit, set) === NOWHERE;
    return containsHit(found) ? found : space.or(found, consistent.find(containsHit) ?? hit);
  }, NOWHERE);
}

function subtract(space: Space, set: ScopeSet, other: ScopeSet): ScopeSet {
  space.refuel();
  return space.without(set, other);
}

function findReleaseDimensions({ resource }: Version): string[] {
  const segments = ['releaseName', 'namespace'].flatMap(
    (name) => parseInterpolation(fieldText(resource.chart, name) ?? '')?.segments ?? [],
  );
  return expressionsIn(segments).flatMap((expression) =>
    expression.kind === 'reference' ? dimensionOf(expression) : [],
  );
}
