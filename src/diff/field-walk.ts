import type { Field } from '../spec/fields/field.js';
import { AS_READ, childField, essenceOf, isCollection, isParameter, partsOf, readField } from '../spec/fields/field.js';
import type { ShapedEntry } from '../spec/fields/parts.js';
import type { Pair } from '../spec/load/pairs.js';
import { latest, sidesOf } from '../spec/load/pairs.js';
import { groupBy } from '../util/collections.js';
import { entriesOf, sameEntry } from '../yaml/nodes.js';
import { placeOf } from '../yaml/places.js';

/** A field that differs. At most one side is absent. */
export interface FieldDifference extends Pair<Field> {
  /** Set when the difference has no effect, because this field wins over it. */
  hiddenBy?: Field;
  /** The outermost map above it that comes or goes with it. */
  within?: Field;
  /** The list above it that a new key takes the place of, where a merge key brings that list. */
  replaces?: Pair<Field>;
  /** Both sides of the parameter that it is part of, whose clouds may differ. */
  parameter?: Field[];
}

/** The smallest fields that differ. An item with an identity comes and goes whole. */
export function* differences(sides: Pair<Field>, skips: (field: Field) => boolean): Generator<FieldDifference> {
  const { base, head } = sides;
  const present = sidesOf(sides);
  const { parent } = latest(sides);
  if (present.some(skips)) return;
  const isWhole =
    present.length === 1 && (parent?.shape.identity || (parent && entriesOf(latest(sides).node).length === 0));
  if (isWhole || present.some(({ node }) => node.kind !== 'map')) {
    const [old, current] = [base, head].map((side) =>
      side && readField(side, { ...AS_READ, skips }) !== undefined ? side : undefined,
    );
    if (old && current ? essenceOf(old) !== essenceOf(current) : (old ?? current)) yield { base: old, head: current };
    return;
  }

  for (const { name, old, current } of pairParts(sides)) {
    if (old && current && sameEntry(old, current)) continue;
    const fields = (left: ShapedEntry | undefined, right: ShapedEntry | undefined): Pair<Field> => ({
      base: base && left && childField(base, name, left),
      head: head && right && childField(head, name, right),
    });
    const own = fields(old, current);
    const isNewOverride =
      old &&
      !old.hides &&
      current?.hides &&
      own.base &&
      (old.value.kind === 'list' || own.base.shape.spelling === 'pairs');
    const isNewMap = present.length === 1 && parent && !isCollection(latest(sides).shape);
    const around = {
      ...(isNewMap && { within: latest(sides) }),
      ...(isParameter(latest(sides)) && { parameter: present }),
    };
    for (const found of differences(own, skips)) yield { ...found, ...around, ...(isNewOverride && { replaces: own }) };
    if (!old || !current) continue;
    for (let index = 0; index < Math.max(old.hides?.length ?? 0, current.hides?.length ?? 0); index++) {
      const [was, is] = [old.hides?.[index], current.hides?.[index]];
      // One file in place of another is no edit to either.
      if (was && is && placeOf(was.key).file !== placeOf(is.key).file) continue;
      for (const hidden of differences(fields(was, is), skips)) yield { ...hidden, hiddenBy: own.head };
    }
  }
}

interface PartPair {
  name: string;
  old?: ShapedEntry;
  current?: ShapedEntry;
}

/** The parts of two maps by name, with those that are gone first. Items that share an identity pair with their equals. */
function pairParts({ base, head }: Pair<Field>): PartPair[] {
  const [before = [], after = []] = [base, head].map((side) => side && [...partsOf(side)]);
  const identityOf = ([name, entry]: Named): string => entry.identity ?? name;
  const earlier = groupBy(before, identityOf);
  const pairs = [...groupBy(after, identityOf)].flatMap(([identity, all]) => {
    const same: Named[] = earlier.get(identity) ?? [];
    earlier.delete(identity);
    const [old, current] =
      base && head && Math.max(same.length, all.length) > 1 ? withoutEquals(base, same, head, all) : [same, all];
    return [
      ...old.slice(current.length).map(([name, entry]) => ({ name, old: entry })),
      ...current.map(([name, entry], index) => ({ name, old: old[index]?.[1], current: entry })),
    ];
  });
  return [...[...earlier.values()].flat().map(([name, old]) => ({ name, old })), ...pairs];
}

type Named = [name: string, entry: ShapedEntry];

function withoutEquals(base: Field, old: Named[], head: Field, current: Named[]): [Named[], Named[]] {
  const equals = groupBy(old.keys(), (index) => essenceOf(childField(base, ...(old[index] as Named))));
  const twins = current.map((one) => equals.get(essenceOf(childField(head, ...one)))?.shift());
  const kept = twins.filter((twin) => twin !== undefined);
  // Hooks run in their order, while a cloud's instance types are a choice.
  if (head.shape.per !== 'cloud' && kept.some((twin, index) => twin < (kept[index - 1] ?? 0))) return [old, current];
  const paired = new Set(kept);
  return [old.filter((_, index) => !paired.has(index)), current.filter((_, index) => twins[index] === undefined)];
}
