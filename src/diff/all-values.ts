import type { Version } from '../spec/model/model.js';
import { NOWHERE } from '../spec/scopes/diagram.js';
import type { Matrix } from '../spec/scopes/matrix.js';
import { Space } from '../spec/scopes/space.js';
import { originOf, stackOf } from '../spec/scopes/stack.js';
import { type When, whenOf } from '../spec/scopes/when.js';
import { knownLeaves } from '../spec/scopes/winners.js';
import { maskKey } from '../spec/secrets/find.js';
import type { Secrets } from '../spec/secrets/known.js';
import { maskOptions, maskValue } from '../spec/secrets/mask.js';
import { cached } from '../util/collections.js';
import { unlessPastLimit } from '../util/limits.js';
import { evaluateSymbolically } from './changes.js';
import type { ScopedValue } from './types.js';

/** Lists every value of the head, masked, with the scopes where it holds. Returns nothing if that exceeds a limit. */
export function listAllValues(head: Version, matrix: Matrix, secrets: Secrets): ScopedValue[] | undefined {
  return unlessPastLimit(() => {
    const space = new Space(matrix);
    const described = new Map<number, When>();
    return knownLeaves(space, stackOf(head.spec, head.resource))
      .filter(({ set }) => set !== NOWHERE)
      .map(({ path, leaf, set }) => ({
        path: path.map(maskKey),
        value: maskValue(evaluateSymbolically(space, leaf), path, secrets, maskOptions(leaf)),
        when: cached(described, set, () => whenOf(space, set)),
        origin: originOf(leaf),
      }));
  });
}
