import { cached } from '../collections.js';
import { unlessPastLimit } from '../limits.js';
import { NOWHERE } from '../render/diagram.js';
import type { Matrix } from '../render/matrix.js';
import { Space } from '../render/space.js';
import { originOf, stackOf } from '../render/stack.js';
import { type When, whenOf } from '../render/when.js';
import { knownLeaves } from '../render/winners.js';
import { maskKey } from '../secrets/find.js';
import type { Secrets } from '../secrets/known.js';
import { maskOptions, maskValue } from '../secrets/mask.js';
import type { Version } from '../spec/model.js';
import { symbolicValue } from './changes.js';
import type { ScopedValue } from './types.js';

/** Every value of the head, masked, with the scopes where it holds. Absent if that is past a limit. */
export function allValues(head: Version, matrix: Matrix, secrets: Secrets): ScopedValue[] | undefined {
  return unlessPastLimit(() => {
    const space = new Space(matrix);
    const described = new Map<number, When>();
    return knownLeaves(space, stackOf(head.spec, head.resource))
      .filter(({ set }) => set !== NOWHERE)
      .map(({ path, leaf, set }) => ({
        path: path.map(maskKey),
        value: maskValue(symbolicValue(space, leaf), path, secrets, maskOptions(leaf)),
        when: cached(described, set, () => whenOf(space, set)),
        origin: originOf(leaf),
      }));
  });
}
