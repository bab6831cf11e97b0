import type { Pair, ResourcePair } from '../spec/load/pairs.js';
import { latest, sidesOf } from '../spec/load/pairs.js';
import type { Layer, Version } from '../spec/model/model.js';
import { COORDINATES, chartField } from '../spec/scopes/chart-fields.js';
import { NOWHERE, type ScopeSet } from '../spec/scopes/diagram.js';
import { countScopes, type Matrix, namesOf } from '../spec/scopes/matrix.js';
import type { Narrowing } from '../spec/scopes/scopes.js';
import { matrixOf } from '../spec/scopes/scopes.js';
import { Space } from '../spec/scopes/space.js';
import { stackOf } from '../spec/scopes/stack.js';
import { coversPath } from '../spec/scopes/values.js';
import { whenOf } from '../spec/scopes/when.js';
import { type Effect, rootEffects } from '../spec/scopes/winners.js';
import type { Secrets } from '../spec/secrets/known.js';
import { unique, uniqueBy } from '../util/collections.js';
import { LimitError, unlessPastLimit } from '../util/limits.js';
import { listOf } from '../util/words.js';
import { listAllValues } from './all-values.js';
import { describeTransition, type ScopedChange } from './changes.js';
import { buildOverview, buildSections, groupChanges } from './groups.js';
import { findLosses } from './losses.js';
import { findMovedDefaults } from './moved-defaults.js';
import { findOverrides } from './overrides.js';
import { comparePaths, type EditedPath } from './paths.js';
import { findReplacedLists } from './replaced-lists.js';
import { buildPathTables } from './tables.js';
import type { ChartChange, ReplacedList, ResourceDiff, Status } from './types.js';

const MAX_ALTERNATIVES_IN_HEADING = 12;

export interface CompareOptions extends Narrowing {
  ignore: string[][];
  secrets: Secrets;
  /** Keeps every value of the head, for the HTML page. */
  withValues?: boolean;
}

export interface ComparedResource extends ResourcePair {
  diff: ResourceDiff;
  /** The limit that stopped the comparison, if one did. */
  limit?: string;
  /** Set when a side of the resource's spec does not parse. */
  isUnreadable?: true;
  replacedLists?: ReplacedList[];
}

/** `unreadable` says why the values cannot be compared at all. */
export function compareResource(pair: ResourcePair, options: CompareOptions, unreadable?: string): ComparedResource {
  const matrix = matrixOf(sidesOf(pair), options);
  const initial = createInitialDiff(pair, matrix);
  if (options.withValues && pair.head) initial.view.leaves = listAllValues(pair.head, matrix, options.secrets);
  const markUnverified = (reason: string): ResourceDiff => ({
    ...initial,
    status: initial.status === 'changed' ? 'changed' : 'unknown',
    unverified: { when: [{}], reason },
    view: { ...initial.view, suspect: true, wholeSpec: reason === unreadable },
  });
  if (unreadable) return { ...pair, diff: markUnverified(unreadable), isUnreadable: true };
  try {
    return { ...pair, ...compareValues(pair, initial, new Space(matrix), options) };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ...pair, diff: markUnverified('the comparison is past a limit'), limit: error.message };
  }
}

function createInitialDiff({ base, head }: Pair<Version>, matrix: Matrix): ResourceDiff {
  const current = latest({ base, head });
  const chart = base && head ? compareChartFields(base, head) : [];
  const [file, name] = [current.spec.file, current.resource.name];
  const renamed = base && (base.spec.file !== file || base.resource.name !== name);
  const customerOverrides = unique(head?.resource.layers.flatMap(({ parameter }) => parameter ?? []) ?? []);
  return {
    file,
    name,
    status: chart.length > 0 ? 'changed' : 'unchanged',
    renamedFrom: renamed ? { file: base.spec.file, name: base.resource.name } : undefined,
    chart,
    ...namesOf(matrix),
    scopes: { total: countScopes(matrix), changed: 0 },
    groups: [],
    customerOverrides: ifNonEmpty(customerOverrides),
    // A module fills this in. Naming it here fixes its position in the JSON.
    chartDefaults: undefined,
    view: {
      chartName: chartField(current, 'chartName'),
      chartVersion: chartField(current, 'chartVersion'),
      sections: [],
      tables: [],
      overview: [],
      suspect: false,
    },
  };
}

function compareChartFields(base: Version, head: Version): ChartChange[] {
  return COORDINATES.map((field) => ({
    field,
    before: chartField(base, field),
    after: chartField(head, field),
  })).filter(({ before, after }) => before !== after);
}

function compareValues(
  pair: Pair<Version>,
  initial: ResourceDiff,
  space: Space,
  options: CompareOptions,
): Pick<ComparedResource, 'diff' | 'replacedLists'> {
  const { base, head } = pair;
  const [oldUnread = [], newUnread = []] = [base, head].map((side) => listUnreadLayers(space, side));
  const unreadKey = (layer: Layer): string => `${space.of(layer)},${layer.unread}`;
  const sameUnread = oldUnread.map(unreadKey).join() === newUnread.map(unreadKey).join();
  const compare = (
    isUnknown?: (layer: Layer) => boolean,
  ): { effects: Effect[][]; editedPaths: EditedPath[]; changes: ScopedChange[] } => {
    const effects = [base, head].map((side) => (side ? rootEffects(stackOf(side.spec, side.resource), isUnknown) : []));
    const isIgnored = (path: string[]): boolean => options.ignore.some((pattern) => coversPath(pattern, path));
    const editedPaths =
      base?.resource === head?.resource ? [] : comparePaths(space, effects[0] ?? [], effects[1] ?? [], isIgnored);
    const transitions = editedPaths.flatMap((path) => path.transitions);
    return {
      effects,
      editedPaths,
      changes: transitions.flatMap((transition) => describeTransition(space, transition, options.secrets)),
    };
  };

  // Every known value of an added or removed resource counts as added or removed, whatever an unread layer overrides.
  const both = base !== undefined && head !== undefined;
  const { effects, editedPaths, changes } = compare(both ? undefined : () => false);
  const unread = [...oldUnread, ...newUnread];
  const unverified = space.union(unread.map((layer) => space.of(layer)));
  const possible =
    both && sameUnread && unread.length > 0 ? subtractCertain(space, compare(() => false).changes, changes) : [];
  const removals = space.union(changes.filter(({ change }) => change.kind === 'removed').map(({ set }) => set));
  const overridden = both ? editedPaths.flatMap((path) => findOverrides(space, path)) : [];
  const movedDefaults = both ? findMovedDefaults(base, head, space, options.pins) : [];

  let status: Status = unverified === NOWHERE ? 'unchanged' : 'unknown';
  if (changes.length + movedDefaults.length > 0 || initial.status === 'changed') status = 'changed';
  if (!both) status = head ? 'added' : 'removed';
  const anywhere = space.union(changes.map(({ set }) => set));
  const { tables, rest } = both
    ? buildPathTables(space, changes, editedPaths, options.secrets)
    : { tables: [], rest: changes };
  const diff: ResourceDiff = {
    ...initial,
    status,
    scopes: { ...initial.scopes, changed: space.count(anywhere) },
    groups: groupChanges(space, changes),
    possibleGroups: ifNonEmpty(groupChanges(space, possible)),
    unverified:
      unverified === NOWHERE ? undefined : { when: whenOf(space, unverified), reason: describeUnreadLayers(unread) },
    overridden: ifNonEmpty(overridden),
    lost: both ? findLosses(space, effects[0] ?? [], effects[1] ?? [], space.without(removals, unverified)) : undefined,
    movedDefaults: ifNonEmpty(movedDefaults),
    view: {
      ...initial.view,
      where: unlessPastLimit(() => whenOf(space, anywhere, MAX_ALTERNATIVES_IN_HEADING)),
      sections: buildSections(space, rest),
      tables,
      overview: buildOverview(space, changes, unverified),
      suspect: !sameUnread || possible.length > 0,
      wholeSpec: status === 'unchanged' && initial.renamedFrom?.name === initial.name && overridden.length === 0,
    },
  };
  return {
    diff,
    replacedLists: both ? editedPaths.flatMap((path) => findReplacedLists(space, path, options.secrets)) : [],
  };
}

function listUnreadLayers(space: Space, side: Version | undefined): Layer[] {
  return side?.resource.layers.filter((layer) => layer.unread !== undefined && space.of(layer) !== NOWHERE) ?? [];
}

function describeUnreadLayers(layers: Layer[]): string {
  const numbers = uniqueBy(layers, ({ number }) => number).map(({ number }) => String(number));
  return `${numbers.length === 1 ? 'layer' : 'layers'} ${listOf(numbers)} could not be read`;
}

/** Removes from each change the scopes in which it is already certain. */
function subtractCertain(space: Space, all: ScopedChange[], certain: ScopedChange[]): ScopedChange[] {
  const known = new Map<string, ScopeSet>();
  for (const { identity, set } of certain) known.set(identity, space.or(known.get(identity) ?? NOWHERE, set));
  return all
    .map((change) => ({ ...change, set: space.without(change.set, known.get(change.identity) ?? NOWHERE) }))
    .filter(({ set }) => set !== NOWHERE);
}

function ifNonEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}
