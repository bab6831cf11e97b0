import { cached, groupBy } from '../collections.js';
import { formatCount, LIMITS, LimitError } from '../limits.js';
import { CLOUD, REGION } from '../spec/dimensions.js';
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

export function whenOf(space: Space, set: ScopeSet): When {
  space.refuel();
  return coverOf(space, set).flatMap((box) => itemsOf(space, box));
}

export function fits(when: When, scopeValue: (dimension: string) => string | undefined): boolean {
  return when.some((item) =>
    Object.entries(item).every(([name, values]) => values.includes(scopeValue(name) as string)),
  );
}

/**
 * Few and wide boxes that cover a set, by the method of Minato and Morreale: whatever can be said without the top
 * variable is said without it. So "a or b" comes out as just that, and not as "a, or b without a".
 */
function coverOf(space: Space, set: ScopeSet): Box[] {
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
    const size = level === 0 ? space.locations.length : valuesAt(space, level).length;
    const parts = Array.from({ length: size }, (_, index) => ({
      needed: space.child(needed, level, index),
      allowed: space.child(allowed, level, index),
    }));
    const alwaysAllowed = parts.reduce((all, part) => space.and(all, part.allowed), EVERYWHERE);
    const own = parts.map((part) => cover(space.without(part.needed, alwaysAllowed), part.allowed));
    const left = parts.reduce(
      (all, part, index) => space.or(all, space.without(part.needed, (own[index] as Cover).covered)),
      NOWHERE,
    );
    const shared = cover(left, alwaysAllowed);

    const uses = own.flatMap(({ boxes }, index) => boxes.map((box) => ({ box, index })));
    space.spend(uses.length * 4);
    const narrow = [...groupBy(uses, ({ box }) => box)].map(([box, users]) =>
      prefix(
        level,
        users.map(({ index }) => index),
        box,
      ),
    );
    const boxes = level === 0 ? [...narrow, ...shared.boxes] : [...shared.boxes, ...narrow];
    if (boxes.length > LIMITS.whenItems) {
      throw new LimitError(
        `the scopes of one change are past the limit of ${formatCount(LIMITS.whenItems)} alternatives. Fix some dimensions with the \`matrix\` setting`,
      );
    }
    const covered = space.or(
      space.branch(level, (index) => (own[index] as Cover).covered),
      shared.covered,
    );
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
