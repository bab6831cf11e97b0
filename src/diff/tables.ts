import { OTHER } from '../spec/model/dimensions.js';
import { ALL_SCOPES, type ScopeSet, terminalNode } from '../spec/scopes/diagram.js';
import { getValueOrigin } from '../spec/scopes/layer-trees.js';
import type { ScopeSpace } from '../spec/scopes/space.js';
import { canonicalize, type Value } from '../spec/scopes/values.js';
import { toWhen } from '../spec/scopes/when.js';
import { computeWinners, getWinningScopes, getWrittenLeaf, type LayerEffect } from '../spec/scopes/winners.js';
import type { Secrets } from '../spec/secrets/known.js';
import { getMaskOptions, maskValue } from '../spec/secrets/mask.js';
import { groupBy, once } from '../util/collections.js';
import { tryWithinLimits } from '../util/limits.js';
import { evaluateSymbolically, type ScopedChange } from './changes.js';
import type { EditedPath } from './paths.js';
import type { PathTable } from './types.js';

const MAX_CELL_LENGTH = 100;
const MAX_ROWS = 60;
const MAX_UNCHANGED_ROWS = 12;

/** Builds a table for each path that changes differently in several scopes. It also lists the scopes that keep their value. */
export function buildPathTables(
  space: ScopeSpace,
  changes: ScopedChange[],
  edited: EditedPath[],
  secrets: Secrets,
): { tables: PathTable[]; rest: ScopedChange[] } {
  const tabled = new Set<ScopedChange>();
  const getEffectsByPath = once(() => new Map(edited.map(({ path, head }) => [JSON.stringify(path), head])));
  const tables = [...groupBy(changes, ({ change }) => JSON.stringify(change.path))].flatMap(([key, all]) => {
    const variants = all.length > 1 ? [...groupBy(all, ({ identity }) => identity).values()] : [];
    if (
      variants.length < 2 ||
      variants.length > MAX_ROWS ||
      !all.every(({ change }) => change.kind !== 'rewired' && [change.before, change.after].every(fitsCell))
    )
      return [];
    const [
      {
        change: { path },
      },
    ] = all;
    const rows = variants.map((same) => {
      const [{ change, shown }] = same;
      return {
        set: space.union(same.map(({ set }) => set)),
        ...(shown ?? { before: change.before, after: change.after }),
        origin: change.origin,
      };
    });
    const table = tryWithinLimits(() => {
      const unchanged = buildUnchangedRows(
        space,
        path,
        getEffectsByPath().get(key) ?? [],
        space.union(rows.map(({ set }) => set)),
        secrets,
      );
      return rows.length + unchanged.length > 2
        ? { path, rows: describeRowScopes(space, [...rows, ...unchanged]) }
        : undefined;
    });
    for (const change of table ? all : []) tabled.add(change);
    return table ?? [];
  });
  return { tables, rest: changes.filter((change) => !tabled.has(change)) };
}

type Row = PathTable['rows'][number] & { set: ScopeSet };

function fitsCell(value: Value | undefined): boolean {
  return (
    (typeof value !== 'object' || value === null) &&
    String(value).length <= MAX_CELL_LENGTH &&
    !/[\n`]/.test(String(value))
  );
}

function buildUnchangedRows(
  space: ScopeSpace,
  path: string[],
  effects: LayerEffect[],
  changed: ScopeSet,
  secrets: Secrets,
): Row[] {
  space.resetBudget();
  const decided = computeWinners(space, effects);
  const positions = space.getTerminalValues(space.ifThenElse(changed, terminalNode(0), decided)).sort((a, b) => a - b);
  const rows = positions.flatMap((position) => {
    const leaf = getWrittenLeaf(effects[position - 1]);
    const before = leaf && maskValue(evaluateSymbolically(space, leaf), path, secrets, getMaskOptions(leaf));
    if (!leaf || !fitsCell(before)) return [];
    return {
      set: space.subtract(getWinningScopes(space, effects, decided, position), changed),
      before,
      origin: getValueOrigin(leaf),
    };
  });
  const byValue = [...groupBy(rows, ({ before }) => canonicalize(before)).values()];
  const merged = (same: typeof rows): Row => ({ set: space.union(same.map(({ set }) => set)), unchanged: true });
  if (byValue.length > MAX_UNCHANGED_ROWS) return [merged(rows)];
  return byValue.map((same) => ({ ...same[0], ...merged(same) }));
}

/** Describes each row's scopes. If the rows cover every scope, the one with the longest description becomes "everywhere else". */
function describeRowScopes(space: ScopeSpace, rows: Row[]): PathTable['rows'] {
  const described = rows.map(({ set, ...row }) => ({ ...row, when: toWhen(space, set) }));
  const isOpen = ({ when }: (typeof described)[number]): boolean =>
    when.some((item) => Object.values(item).flat().includes(OTHER));
  const [widest] = described
    .filter(isOpen)
    .sort((a, b) => JSON.stringify(b.when).length - JSON.stringify(a.when).length);
  if (!widest || space.union(rows.map(({ set }) => set)) !== ALL_SCOPES) return described;
  return [...described.filter((row) => row !== widest), { ...widest, when: undefined }];
}
