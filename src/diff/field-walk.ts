import {
  canonicalizeField,
  createChildField,
  type Field,
  getFieldEntries,
  isCollection,
  isParameterField,
  PLAIN_READER,
  readField,
} from '../spec/fields/field.js';
import type { ShapedEntry } from '../spec/fields/synthetic-nodes.js';
import { getLatest, listSides, type Pair } from '../spec/load/pairs.js';
import { groupBy } from '../util/collections.js';
import { getEntries, isSameEntry } from '../yaml/nodes.js';
import { toPlace } from '../yaml/places.js';

/** A field that differs. At most one side is absent. */
export interface FieldDifference extends Pair<Field> {
  /** The field that overrides this one, so that the difference has no effect. */
  hiddenBy?: Field;
  /** The outermost parent map that is added or removed with it. */
  within?: Field;
  /** The parent list, when a new key overrides the list that a merge key supplies. */
  replaces?: Pair<Field>;
  /** Both sides of the parameter that it is part of, whose clouds may differ. */
  parameter?: Field[];
}

/** Walks two field trees and yields the deepest fields that differ. A list item with an identity is added or removed whole. */
export function* findFieldDifferences(
  sides: Pair<Field>,
  shouldSkip: (field: Field) => boolean,
): Generator<FieldDifference> {
  const { base, head } = sides;
  const present = listSides(sides);
  const { parent } = getLatest(sides);
  if (present.some(shouldSkip)) return;
  const isWhole =
    present.length === 1 && (parent?.shape.identity || (parent && getEntries(getLatest(sides).node).length === 0));
  if (isWhole || present.some(({ node }) => node.kind !== 'map')) {
    const [old, current] = [base, head].map((side) =>
      side && readField(side, { ...PLAIN_READER, shouldSkip }) !== undefined ? side : undefined,
    );
    if (old && current ? canonicalizeField(old) !== canonicalizeField(current) : (old ?? current))
      yield { base: old, head: current };
    return;
  }

  for (const { name, old, current } of pairParts(sides)) {
    if (old && current && isSameEntry(old, current)) continue;
    const pairChildren = (left: ShapedEntry | undefined, right: ShapedEntry | undefined): Pair<Field> => ({
      base: base && left && createChildField(base, name, left),
      head: head && right && createChildField(head, name, right),
    });
    const children = pairChildren(old, current);
    const isNewOverride =
      old &&
      !old.shadowed &&
      current?.shadowed &&
      children.base &&
      (old.value.kind === 'list' || children.base.shape.spelling === 'pairs');
    const isNewMap = present.length === 1 && parent && !isCollection(getLatest(sides).shape);
    const context = {
      ...(isNewMap && { within: getLatest(sides) }),
      ...(isParameterField(getLatest(sides)) && { parameter: present }),
    };
    for (const found of findFieldDifferences(children, shouldSkip))
      yield { ...found, ...context, ...(isNewOverride && { replaces: children }) };
    if (!old || !current) continue;
    for (let index = 0; index < Math.max(old.shadowed?.length ?? 0, current.shadowed?.length ?? 0); index++) {
      const [was, is] = [old.shadowed?.[index], current.shadowed?.[index]];
      // Replacing one env file with another is not an edit to either.
      if (was && is && toPlace(was.key).file !== toPlace(is.key).file) continue;
      for (const hidden of findFieldDifferences(pairChildren(was, is), shouldSkip))
        yield { ...hidden, hiddenBy: children.head };
    }
  }
}

interface PartPair {
  name: string;
  old?: ShapedEntry;
  current?: ShapedEntry;
}

/** Pairs the entries of two maps by name, removed ones first. Items that share an identity are paired by content. */
function pairParts({ base, head }: Pair<Field>): PartPair[] {
  const [before = [], after = []] = [base, head].map((side) => side && [...getFieldEntries(side)]);
  const getIdentity = ([name, entry]: NamedEntry): string => entry.identity ?? name;
  const earlier = groupBy(before, getIdentity);
  const pairs = [...groupBy(after, getIdentity)].flatMap(([identity, all]) => {
    const same: NamedEntry[] = earlier.get(identity) ?? [];
    earlier.delete(identity);
    const [old, current] =
      base && head && Math.max(same.length, all.length) > 1 ? dropEqualItems(base, same, head, all) : [same, all];
    return [
      ...old.slice(current.length).map(([name, entry]) => ({ name, old: entry })),
      ...current.map(([name, entry], index) => ({ name, old: old[index]?.[1], current: entry })),
    ];
  });
  return [...[...earlier.values()].flat().map(([name, old]) => ({ name, old })), ...pairs];
}

type NamedEntry = [name: string, entry: ShapedEntry];

function dropEqualItems(
  base: Field,
  old: NamedEntry[],
  head: Field,
  current: NamedEntry[],
): [NamedEntry[], NamedEntry[]] {
  const equals = groupBy(old.keys(), (index) =>
    canonicalizeField(createChildField(base, ...(old[index] as NamedEntry))),
  );
  const matches = current.map((named) => equals.get(canonicalizeField(createChildField(head, ...named)))?.shift());
  const kept = matches.filter((match) => match !== undefined);
  // The order of hooks matters, and that of a cloud's instance types does not.
  if (head.shape.per !== 'cloud' && kept.some((match, index) => match < (kept[index - 1] ?? 0))) return [old, current];
  const paired = new Set(kept);
  return [old.filter((_, index) => !paired.has(index)), current.filter((_, index) => matches[index] === undefined)];
}
