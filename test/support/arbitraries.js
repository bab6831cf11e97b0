import fc from 'fast-check';

export const SEED = 20_261_221;

/** Few keys, so that layers collide at every depth. */
export function trees(leaves) {
  const keys = fc.constantFrom('a', 'b', 'c.d');
  const { map } = fc.letrec((tie) => ({
    map: fc.dictionary(keys, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves),
      fc.array(fc.constantFrom(...leaves), { maxLength: 2 }),
      tie('map'),
      tie('map'),
    ),
  }));
  return map;
}
