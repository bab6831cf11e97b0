import { OTHER } from '../spec/model/dimensions.js';
import type { ScopeSet } from '../spec/scopes/diagram.js';
import { constant, EVERYWHERE } from '../spec/scopes/diagram.js';
import type { Space } from '../spec/scopes/space.js';
import { originOf } from '../spec/scopes/stack.js';
import type { Value } from '../spec/scopes/values.js';
import { fingerprint } from '../spec/scopes/values.js';
import { whenOf } from '../spec/scopes/when.js';
import type { Effect } from '../spec/scopes/winners.js';
import { leafOf, winners, winsOf } from '../spec/scopes/winners.js';
import type { Secrets } from '../spec/secrets/known.js';
import { maskOptions, maskValue } from '../spec/secrets/mask.js';
import { groupBy, once } from '../util/collections.js';
import { unlessPastLimit } from '../util/limits.js';
import type { ScopedChange } from './changes.js';
import { symbolicValue } from './changes.js';
import type { Disputed } from './paths.js';
import type { PathTable } from './types.js';

const LONGEST_CELL = 100;
const MOST_ROWS = 60;
const MOST_SIBLINGS = 12;

/** A table for each path that changes in several ways, with the scopes that keep their value. */
export function pathTables(
  space: Space,
  changes: ScopedChange[],
  disputed: Disputed[],
  secrets: Secrets,
): { tables: PathTable[]; rest: ScopedChange[] } {
  const tabled = new Set<ScopedChange>();
  const effectsAt = once(() => new Map(disputed.map(({ path, head }) => [JSON.stringify(path), head])));
  const tables = [...groupBy(changes, ({ change }) => JSON.stringify(change.path))].flatMap(([key, all]) => {
    const ways = all.length > 1 ? [...groupBy(all, ({ identity }) => identity).values()] : [];
    if (
      ways.length < 2 ||
      ways.length > MOST_ROWS ||
      !all.every(({ change }) => change.kind !== 'rewired' && [change.before, change.after].every(fitsCell))
    )
      return [];
    const [
      {
        change: { path },
      },
    ] = all;
    const rows = ways.map((same) => {
      const [{ change, shown }] = same;
      return {
        set: space.union(same.map(({ set }) => set)),
        ...(shown ?? { before: change.before, after: change.after }),
        origin: change.origin,
      };
    });
    const table = unlessPastLimit(() => {
      const siblings = siblingsOf(
        space,
        path,
        effectsAt().get(key) ?? [],
        space.union(rows.map(({ set }) => set)),
        secrets,
      );
      return rows.length + siblings.length > 2 ? { path, rows: withWhens(space, [...rows, ...siblings]) } : undefined;
    });
    for (const one of table ? all : []) tabled.add(one);
    return table ?? [];
  });
  return { tables, rest: changes.filter((one) => !tabled.has(one)) };
}

type Row = PathTable['rows'][number] & { set: ScopeSet };

function fitsCell(value: Value | undefined): boolean {
  return (
    (typeof value !== 'object' || value === null) &&
    String(value).length <= LONGEST_CELL &&
    !/[\n`]/.test(String(value))
  );
}

function siblingsOf(space: Space, path: string[], effects: Effect[], changed: ScopeSet, secrets: Secrets): Row[] {
  space.refuel();
  const decided = winners(space, effects);
  const positions = space.valuesOf(space.choose(changed, constant(0), decided)).sort((a, b) => a - b);
  const rows = positions.flatMap((position) => {
    const leaf = leafOf(effects[position - 1]);
    const before = leaf && maskValue(symbolicValue(space, leaf), path, secrets, maskOptions(leaf));
    if (!leaf || !fitsCell(before)) return [];
    return { set: space.without(winsOf(space, effects, decided, position), changed), before, origin: originOf(leaf) };
  });
  const byValue = [...groupBy(rows, ({ before }) => fingerprint(before)).values()];
  const merged = (same: typeof rows): Row => ({ set: space.union(same.map(({ set }) => set)), unchanged: true });
  if (byValue.length > MOST_SIBLINGS) return [merged(rows)];
  return byValue.map((same) => ({ ...same[0], ...merged(same) }));
}

/** Where the rows cover every scope, the one with the most to say holds "everywhere else", and goes last. */
function withWhens(space: Space, rows: Row[]): PathTable['rows'] {
  const worded = rows.map(({ set, ...row }) => ({ ...row, when: whenOf(space, set) }));
  const isOpen = ({ when }: (typeof worded)[number]): boolean =>
    when.some((item) => Object.values(item).flat().includes(OTHER));
  const [widest] = worded.filter(isOpen).sort((a, b) => JSON.stringify(b.when).length - JSON.stringify(a.when).length);
  if (!widest || space.union(rows.map(({ set }) => set)) !== EVERYWHERE) return worded;
  return [...worded.filter((row) => row !== widest), { ...widest, when: undefined }];
}
