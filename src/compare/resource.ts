import { unique, uniqueBy } from '../collections.js';
import { LimitError } from '../limits.js';
import type { Pair } from '../load/pairing.js';
import { chartField, compareChartFields } from '../render/chart-fields.js';
import { NOWHERE, type ScopeSet } from '../render/diagram.js';
import {
  countScopes,
  defaultOf,
  inferMatrix,
  type Matrix,
  type MatrixSetting,
  namesOf,
  parameterOf,
  type Version,
} from '../render/matrix.js';
import { normalisePins, pinMatrix, type Scope } from '../render/scopes.js';
import { Space } from '../render/space.js';
import { leavesOf, stackOf } from '../render/stack.js';
import { coversPath } from '../render/values.js';
import { whenOf } from '../render/when.js';
import { type Effect, rootEffects } from '../render/winners.js';
import type { Secrets } from '../secrets/known.js';
import type { Layer } from '../spec/model.js';
import { listOf } from '../words.js';
import { placeOf } from '../yaml/places.js';
import { describeTransition, type ScopedChange } from './changes.js';
import { groupChanges, overview, sectionChanges } from './groups.js';
import { findLosses } from './losses.js';
import { overridesAt } from './overrides.js';
import { comparePaths, type Disputed } from './paths.js';
import type { MovedDefault, ResourceDiff, Status } from './types.js';

export interface CompareOptions {
  matrix?: MatrixSetting;
  pins: Scope;
  ignore: string[][];
  secrets: Secrets;
}

export interface ComparedResource extends Pair<Version> {
  diff: ResourceDiff;
  /** Why the comparison was given up, if it was. */
  limit?: string;
}

export function matrixOf(
  { base, head }: Pair<Version>,
  { matrix, pins }: Pick<CompareOptions, 'matrix' | 'pins'>,
): Matrix {
  const versions = [base, head].filter((version) => version !== undefined);
  return pinMatrix(inferMatrix(versions, matrix), normalisePins(pins, (versions.at(-1) as Version).resource));
}

/** `obstacle` says why the values cannot be compared at all. */
export function compareResource(pair: Pair<Version>, options: CompareOptions, obstacle?: string): ComparedResource {
  const matrix = matrixOf(pair, options);
  const outline = outlineOf(pair, matrix);
  const giveUp = (reason: string): ResourceDiff => ({
    ...outline,
    status: outline.chart.length > 0 ? 'changed' : 'unknown',
    unverified: { when: [{}], reason },
    view: { ...outline.view, suspect: true, wholeSpec: reason === obstacle },
  });
  if (obstacle) return { ...pair, diff: giveUp(obstacle) };
  try {
    return { ...pair, diff: compareValues(pair, outline, new Space(matrix), options) };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ...pair, diff: giveUp('the comparison is past a limit'), limit: error.message };
  }
}

function outlineOf({ base, head }: Pair<Version>, matrix: Matrix): ResourceDiff {
  const current = (head ?? base) as Version;
  const [file, name] = [current.spec.file, current.resource.name];
  const renamed = base && (base.spec.file !== file || base.resource.name !== name);
  const customerOverrides = unique(head?.resource.layers.flatMap(({ parameter }) => parameter ?? []) ?? []);
  return {
    file,
    name,
    status: 'unchanged',
    renamedFrom: renamed ? { file: base.spec.file, name: base.resource.name } : undefined,
    chart: base && head ? compareChartFields(base, head) : [],
    ...namesOf(matrix),
    scopes: { total: countScopes(matrix), changed: 0 },
    groups: [],
    customerOverrides: nonEmpty(customerOverrides),
    view: {
      chartName: chartField(current, 'chartName'),
      chartVersion: chartField(current, 'chartVersion'),
      sections: [],
      overview: [],
      suspect: false,
    },
  };
}

function compareValues(
  pair: Pair<Version>,
  outline: ResourceDiff,
  space: Space,
  options: CompareOptions,
): ResourceDiff {
  const { base, head } = pair;
  const [oldUnread = [], newUnread = []] = [base, head].map((side) => unreadLayers(space, side));
  const unreadKey = (layer: Layer): string => `${space.of(layer)},${layer.unread}`;
  const sameUnread = oldUnread.map(unreadKey).join() === newUnread.map(unreadKey).join();
  const compare = (
    isUnknown?: (layer: Layer) => boolean,
  ): { effects: Effect[][]; disputed: Disputed[]; changes: ScopedChange[] } => {
    const effects = [base, head].map((side) => (side ? rootEffects(stackOf(side.spec, side.resource), isUnknown) : []));
    const isIgnored = (path: string[]): boolean => options.ignore.some((pattern) => coversPath(pattern, path));
    const disputed =
      base?.resource === head?.resource ? [] : comparePaths(space, effects[0] ?? [], effects[1] ?? [], isIgnored);
    const transitions = disputed.flatMap((path) => path.transitions);
    return {
      effects,
      disputed,
      changes: transitions.flatMap((one) => describeTransition(space, one, options.secrets)),
    };
  };

  // All that an added or removed resource is known to have is added or removed, whatever an unread layer puts on top.
  const both = base !== undefined && head !== undefined;
  const { effects, disputed, changes } = compare(both ? undefined : () => false);
  const unread = [...oldUnread, ...newUnread];
  const unverified = space.union(unread.map((layer) => space.of(layer)));
  const possible = both && sameUnread && unread.length > 0 ? beyond(space, compare(() => false).changes, changes) : [];
  const removals = space.union(changes.filter(({ change }) => change.kind === 'removed').map(({ set }) => set));
  const overridden = both ? disputed.flatMap((path) => overridesAt(space, path)) : [];
  const movedDefaults = both ? findMovedDefaults(base, head, space, options.pins) : [];

  let status: Status = unverified === NOWHERE ? 'unchanged' : 'unknown';
  if (changes.length + outline.chart.length + movedDefaults.length > 0) status = 'changed';
  if (!both) status = head ? 'added' : 'removed';
  return {
    ...outline,
    status,
    scopes: { ...outline.scopes, changed: space.count(space.union(changes.map(({ set }) => set))) },
    groups: groupChanges(space, changes),
    possibleGroups: nonEmpty(groupChanges(space, possible)),
    unverified: unverified === NOWHERE ? undefined : { when: whenOf(space, unverified), reason: unreadReason(unread) },
    overridden: nonEmpty(overridden),
    lost: both ? findLosses(space, effects[0] ?? [], effects[1] ?? [], space.without(removals, unverified)) : undefined,
    movedDefaults: nonEmpty(movedDefaults),
    view: {
      ...outline.view,
      sections: sectionChanges(space, changes),
      overview: overview(space, changes, unverified),
      suspect: !sameUnread || possible.length > 0,
      wholeSpec: status === 'unchanged' && outline.renamedFrom?.name === outline.name && overridden.length === 0,
    },
  };
}

function unreadLayers(space: Space, side: Version | undefined): Layer[] {
  return side?.resource.layers.filter((layer) => layer.unread !== undefined && space.of(layer) !== NOWHERE) ?? [];
}

function unreadReason(layers: Layer[]): string {
  const numbers = uniqueBy(layers, ({ number }) => number).map(({ number }) => String(number));
  return `${numbers.length === 1 ? 'layer' : 'layers'} ${listOf(numbers)} could not be read`;
}

/** The part of each change that is not among the certain ones. */
function beyond(space: Space, all: ScopedChange[], certain: ScopedChange[]): ScopedChange[] {
  const known = new Map<string, ScopeSet>();
  for (const { identity, set } of certain) known.set(identity, space.or(known.get(identity) ?? NOWHERE, set));
  return all
    .map((change) => ({ ...change, set: space.without(change.set, known.get(change.identity) ?? NOWHERE) }))
    .filter(({ set }) => set !== NOWHERE);
}

/** Parameters of the matrix whose new default puts deployments that do not set them into a scope with other values. */
function findMovedDefaults(base: Version, head: Version, space: Space, pins: Scope): MovedDefault[] {
  return [...space.matrix.others.keys()].flatMap((dimension) => {
    const [old, current] = [parameterOf(base.resource, dimension), parameterOf(head.resource, dimension)];
    const [before, after] = [defaultOf(old), defaultOf(current)];
    if (!old || !current || before === after || pins.has(dimension)) return [];
    const matters = stackOf(head.spec, head.resource).some(
      (root) =>
        root.layer.conditions.some(
          (test) => test.dimension === dimension && (test.value === before || test.value === after),
        ) || [...leavesOf(root)].some(([, leaf]) => leaf.slots.some((slot) => slot.dimension === dimension)),
    );
    return matters ? { dimension, before, after, ...placeOf(current.defaultNode ?? current.keyNode) } : [];
  });
}

function nonEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}
