import type { Field } from '../fields/field.js';
import { AS_READ, childField, essenceOf, isCollection, isParameter, partsOf, readField } from '../fields/field.js';
import type { ShapedEntry } from '../fields/parts.js';
import type { Pair } from '../load/pairs.js';
import { latest, sidesOf } from '../load/pairs.js';
import { entriesOf, sameEntry } from '../yaml/nodes.js';

/** A field that differs. At most one side is absent. */
export interface FieldDifference extends Pair<Field> {
  /** Set when the difference has no effect, because this field wins over it. */
  hiddenBy?: Field;
  /** The outermost map above it that comes or goes with it. */
  within?: Field;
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

  const [before, after] = [base, head].map((side) => (side ? partsOf(side) : new Map<string, ShapedEntry>())) as [
    Map<string, ShapedEntry>,
    Map<string, ShapedEntry>,
  ];
  for (const name of new Set([...[...before.keys()].filter((key) => !after.has(key)), ...after.keys()])) {
    const [old, current] = [before.get(name), after.get(name)];
    if (old && current && sameEntry(old, current)) continue;
    const fields = (left: ShapedEntry | undefined, right: ShapedEntry | undefined): Pair<Field> => ({
      base: base && left && childField(base, name, left),
      head: head && right && childField(head, name, right),
    });
    const own = fields(old, current);
    const isNewMap = present.length === 1 && parent && !isCollection(latest(sides).shape);
    const around = {
      ...(isNewMap && { within: latest(sides) }),
      ...(isParameter(latest(sides)) && { parameter: present }),
    };
    for (const found of differences(own, skips)) yield { ...found, ...around };
    if (!old || !current) continue;
    for (let index = 0; index < Math.max(old.hides?.length ?? 0, current.hides?.length ?? 0); index++) {
      for (const hidden of differences(fields(old.hides?.[index], current.hides?.[index]), skips))
        yield { ...hidden, hiddenBy: own.head };
    }
  }
}
