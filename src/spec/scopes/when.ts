import { cached, groupBy } from '../../util/collections.js';
import { formatCount, LIMITS, LimitError } from '../../util/limits.js';
import { CLOUD, REGION } from '../model/dimensions.js';
import { EVERYWHERE, NOWHERE, type ScopeSet } from './diagram.js';
import type { Location, Space } from './space.js';

/** A set of scopes as data: a scope is in it if it fits any one item. What an item leaves out may be anything. */
export type When = WhenItem[];
export type WhenItem = Record<string, string[]>;

/** A product of choices, as a linked list from the top level down. Equal products are the same object. */
type Box = { level: number; indexes: number[]; rest: Box } | undefined;

interface Cover {
  boxes: Box[];
  covered: ScopeSet;
}

export function whenOf(space: Space, set: ScopeSet, most: number = LIMITS.whenItems): When {
  space.refuel();
  return coverOf(space, set, most).flatMap((box) => itemsOf(space, box));
}

/**
 * Few and wide boxes that cover a set, by the method of Minato and Morreale: whatever can be said without the top
 * variable is said without it. So "a or b" comes out as just that, and not as "a, or b without a".
 */
function coverOf(space: Space, set: ScopeSet, most: number): Box[] {
  const done = new Map<string, Cover>();
  const prefixed = new Map<Box, Map<string, Box>>();
  const prefix = (level: number, indexes: number[], rest: Box): Box =>
    cached(
      cached(prefixed, rest, () => new Map()),
      `${level}:${indexes}`,
      () => ({ level, indexes, rest }),
    );

  const cover = (needed: ScopeSet, allowed: ScopeSet): Cover => {
    if (needed === NOWHERE) return { boxes: [], covered: NOWHERE };
    if (allowed === EVERYWHERE) return { boxes: [undefined], covered: EVERYWHERE };
    const key = `${needed},${allowed}`;
    const known = done.get(key);
    if (known) return known;

    const level = Math.min(space.levelOf(needed), space.levelOf(allowed));
    // The last part stands for the variable's last value and for all that are like it.
    const indexes = space.exceptionsOf(level, needed, allowed);
    const parts = [...indexes, space.lastIndex(level)].map((index) => ({
      index,
      needed: space.child(needed, level, index),
      allowed: space.child(allowed, level, index),
    }));
    const alwaysAllowed = parts.reduce((all, part) => space.and(all, part.allowed), EVERYWHERE);
    const own = new Map(
      parts.map((part) => [part.index, cover(space.without(part.needed, alwaysAllowed), part.allowed)]),
    );
    const coveredAt = (index: number): ScopeSet => (own.get(index) as Cover).covered;
    const left = parts.reduce((all, part) => space.or(all, space.without(part.needed, coveredAt(part.index))), NOWHERE);
    const shared = cover(left, alwaysAllowed);

    const usual = own.get(space.lastIndex(level)) as Cover;
    const listed = usual.boxes.length > 0 ? [...Array(space.sizes[level]).keys()] : indexes;
    space.spend(listed.length * usual.boxes.length);
    const uses = listed.flatMap((index) => (own.get(index) ?? usual).boxes.map((box) => ({ box, index })));
    space.spend(uses.length * 4);
    const narrow = [...groupBy(uses, ({ box }) => box)].map(([box, users]) =>
      prefix(
        level,
        users.map(({ index }) => index),
        box,
      ),
    );
    const boxes = level === 0 ? [...narrow, ...shared.boxes] : [...shared.boxes, ...narrow];
    if (boxes.length > most) {
      throw new LimitError(
        `the scopes of one change are past the limit of ${formatCount(most)} alternatives. Fix some dimensions with the \`matrix\` setting`,
      );
    }
    const covered = space.or(space.branch(level, indexes, coveredAt), shared.covered);
    done.set(key, { boxes, covered });
    return { boxes, covered };
  };
  return cover(set, set).boxes;
}

function itemsOf(space: Space, box: Box): WhenItem[] {
  let places: WhenItem[] = [{}];
  const others: [string, string[]][] = [];
  for (let choice = box; choice; choice = choice.rest) {
    const { level, indexes } = choice;
    if (level === 0)
      places = placeItems(
        space,
        indexes.map((index) => space.locations[index] as Location),
      );
    else
      others.push([
        space.variables[level - 1] as string,
        indexes.map((index) => valuesAt(space, level)[index] as string),
      ]);
  }
  const rest = Object.fromEntries(others.reverse());
  return places.map((place) => ({ ...place, ...rest }));
}

/** Whole clouds share an item, and so do clouds that list the same regions. */
function placeItems(space: Space, locations: Location[]): WhenItem[] {
  const clouds = [...groupBy(locations, ({ cloud }) => cloud)].map(([cloud, own]) => ({
    cloud,
    regions: own.length === space.matrix.regions.get(cloud)?.length ? undefined : own.map(({ region }) => region),
  }));
  return [...groupBy(clouds, ({ regions }) => JSON.stringify(regions)).values()].map((same) => ({
    [CLOUD]: same.map(({ cloud }) => cloud),
    ...(same[0].regions && { [REGION]: same[0].regions }),
  }));
}

function valuesAt(space: Space, level: number): string[] {
  return space.matrix.others.get(space.variables[level - 1] as string) as string[];
}
