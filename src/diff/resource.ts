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
import { allValues } from './all-values.js';
import { describeTransition, type ScopedChange } from './changes.js';
import { groupChanges, overview, sectionChanges } from './groups.js';
import { findLosses } from './losses.js';
import { findMovedDefaults } from './moved-defaults.js';
import { overridesAt } from './overrides.js';
import { comparePaths, type Disputed } from './paths.js';
import { listsReplacedAt } from './replaced-lists.js';
import { pathTables } from './tables.js';
import type { ChartChange, ReplacedList, ResourceDiff, Status } from './types.js';

const MOST_CASES_IN_HEADLINE = 12;

export interface CompareOptions extends Narrowing {
  ignore: string[][];
  secrets: Secrets;
  /** Keeps every value of the head, for the HTML page. */
  withValues?: boolean;
}

export interface ComparedResource extends ResourcePair {
  diff: ResourceDiff;
  /** Why the comparison was given up, if it was. */
  limit?: string;
  /** Set when a side of the resource's spec does not parse. */
  isUnreadable?: true;
  replacedLists?: ReplacedList[];
}

/** `unreadable` says why the values cannot be compared at all. */
export function compareResource(pair: ResourcePair, options: CompareOptions, unreadable?: string): ComparedResource {
  const matrix = matrixOf(sidesOf(pair), options);
  const outline = outlineOf(pair, matrix);
  if (options.withValues && pair.head) outline.view.leaves = allValues(pair.head, matrix, options.secrets);
  const giveUp = (reason: string): ResourceDiff => ({
    ...outline,
    status: outline.status === 'changed' ? 'changed' : 'unknown',
    unverified: { when: [{}], reason },
    view: { ...outline.view, suspect: true, wholeSpec: reason === unreadable },
  });
  if (unreadable) return { ...pair, diff: giveUp(unreadable), isUnreadable: true };
  try {
    return { ...pair, ...compareValues(pair, outline, new Space(matrix), options) };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ...pair, diff: giveUp('the comparison is past a limit'), limit: error.message };
  }
}

function outlineOf({ base, head }: Pair<Version>, matrix: Matrix): ResourceDiff {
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
    customerOverrides: nonEmpty(customerOverrides),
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
  outline: ResourceDiff,
  space: Space,
  options: CompareOptions,
): Pick<ComparedResource, 'diff' | 'replacedLists'> {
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
  if (changes.length + movedDefaults.length > 0 || outline.status === 'changed') status = 'changed';
  if (!both) status = head ? 'added' : 'removed';
  const anywhere = space.union(changes.map(({ set }) => set));
  const { tables, rest } = both ? pathTables(space, changes, disputed, options.secrets) : { tables: [], rest: changes };
  const diff: ResourceDiff = {
    ...outline,
    status,
    scopes: { ...outline.scopes, changed: space.count(anywhere) },
    groups: groupChanges(space, changes),
    possibleGroups: nonEmpty(groupChanges(space, possible)),
    unverified: unverified === NOWHERE ? undefined : { when: whenOf(space, unverified), reason: unreadReason(unread) },
    overridden: nonEmpty(overridden),
    lost: both ? findLosses(space, effects[0] ?? [], effects[1] ?? [], space.without(removals, unverified)) : undefined,
    movedDefaults: nonEmpty(movedDefaults),
    view: {
      ...outline.view,
      where: unlessPastLimit(() => whenOf(space, anywhere, MOST_CASES_IN_HEADLINE)),
      sections: sectionChanges(space, rest),
      tables,
      overview: overview(space, changes, unverified),
      suspect: !sameUnread || possible.length > 0,
      wholeSpec: status === 'unchanged' && outline.renamedFrom?.name === outline.name && overridden.length === 0,
    },
  };
  return { diff, replacedLists: both ? disputed.flatMap((path) => listsReplacedAt(space, path, options.secrets)) : [] };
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

function nonEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}
