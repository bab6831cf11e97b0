// Which scopes of a resource are rendered.

import { dimensionOf } from '../../../spec/model/dimensions.js';
import { expressionsIn, parseInterpolation } from '../../../spec/model/expressions.js';
import type { Version } from '../../../spec/model/model.js';
import { classesOf, decidersOf } from '../../../spec/scopes/classes.js';
import { EVERYWHERE, NOWHERE, type ScopeSet } from '../../../spec/scopes/diagram.js';
import type { Matrix } from '../../../spec/scopes/matrix.js';
import { closedValues } from '../../../spec/scopes/matrix.js';
import type { Space } from '../../../spec/scopes/space.js';
import { leavesOf, stackOf } from '../../../spec/scopes/stack.js';
import { knownLeaves } from '../../../spec/scopes/winners.js';
import { unique } from '../../../util/collections.js';
import { LIMITS, unlessPastLimit } from '../../../util/limits.js';
import { fieldText } from '../../../yaml/nodes.js';

export interface Coverage {
  /** Sets of scopes in which each side has one set of values. Absent when there are too many. */
  classes?: ScopeSet[];
  /** Sets of which a sample must have one scope each, so that every layer is seen to apply and not to. */
  traits: ScopeSet[];
  /** Where a layer applies that could not be read. */
  unread: ScopeSet;
}

export function coverageOf(space: Space, versions: Version[]): Coverage {
  const layers = versions.flatMap(({ resource }) => resource.layers);
  const unread = space.union(layers.filter((layer) => layer.unread !== undefined).map((layer) => space.of(layer)));
  const deciders = unique(
    versions.flatMap((version) => [
      ...knownLeaves(space, stackOf(version.spec, version.resource)).flatMap((live) => decidersOf(space, live)),
      ...dimensionsInNames(version).flatMap((name) =>
        (space.dimensions.get(name) ?? []).map((value) => space.having(name, value)),
      ),
    ]),
  );
  const readable = (sets: ScopeSet[]): ScopeSet[] =>
    unique(sets.map((set) => outside(space, set, unread))).filter((set) => set !== NOWHERE);
  const applying = unique(layers.map((layer) => space.of(layer)));
  const classes = unlessPastLimit(() => classesOf(space, [unread, ...deciders], LIMITS.sampledValueSets));
  return {
    classes: classes && readable(classes),
    traits: readable([EVERYWHERE, ...applying, ...deciders, ...applying.map((set) => outside(space, EVERYWHERE, set))]),
    unread,
  };
}

/** A parameter with options and no default is a dimension here, since a stand-in would be none of its options. */
export function withOptions({ regions, others }: Matrix, versions: Version[]): Matrix {
  const slots = versions.flatMap(({ spec, resource }) =>
    stackOf(spec, resource).flatMap((root) => [...leavesOf(root)].flatMap(([, leaf]) => leaf.slots)),
  );
  const added = slots.flatMap(({ dimension, parameter, partial }): [string, string[]][] => {
    const options = parameter?.options && parameter.default === undefined && !partial && closedValues(parameter);
    return options && options.length > 0 && !others.has(dimension) ? [[dimension, options]] : [];
  });
  return { regions, others: new Map([...others, ...added]) };
}

/** What holds in some samples and in no others is taken to hold in the widest traits that agree with that. */
export function generalise(space: Space, traits: ScopeSet[], hits: ScopeSet[], samples: ScopeSet[]): ScopeSet {
  const misses = space.union(samples.filter((set) => !hits.includes(set)));
  const agreeing = traits
    .filter((trait) => outside(space, trait, misses) === trait)
    .sort((a, b) => space.count(b) - space.count(a));
  return hits.reduce((found, hit) => {
    const isIn = (set: ScopeSet): boolean => outside(space, hit, set) === NOWHERE;
    return isIn(found) ? found : space.or(found, agreeing.find(isIn) ?? hit);
  }, NOWHERE);
}

function outside(space: Space, set: ScopeSet, other: ScopeSet): ScopeSet {
  space.refuel();
  return space.without(set, other);
}

function dimensionsInNames({ resource }: Version): string[] {
  const segments = ['releaseName', 'namespace'].flatMap(
    (name) => parseInterpolation(fieldText(resource.chart, name) ?? '')?.segments ?? [],
  );
  return expressionsIn(segments).flatMap((expression) =>
    expression.kind === 'reference' ? dimensionOf(expression) : [],
  );
}
