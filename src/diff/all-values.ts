import type { ResourceSide } from '../spec/model/model.js';
import { NO_SCOPES } from '../spec/scopes/diagram.js';
import { getLayerTrees, getValueOrigin } from '../spec/scopes/layer-trees.js';
import type { Matrix } from '../spec/scopes/matrix.js';
import { ScopeSpace } from '../spec/scopes/space.js';
import { toWhen, type When } from '../spec/scopes/when.js';
import { resolveKnownLeaves } from '../spec/scopes/winners.js';
import { maskKey } from '../spec/secrets/find.js';
import type { Secrets } from '../spec/secrets/known.js';
import { getMaskOptions, maskValue } from '../spec/secrets/mask.js';
import { cached } from '../util/collections.js';
import { tryWithinLimits } from '../util/limits.js';
import { evaluateSymbolically } from './changes.js';
import type { ScopedValue } from './types.js';

/** Lists every value of the head, masked, with the scopes where it holds. Returns nothing if that exceeds a limit. */
export function listAllValues(head: ResourceSide, matrix: Matrix, secrets: Secrets): ScopedValue[] | undefined {
  return tryWithinLimits(() => {
    const space = new ScopeSpace(matrix);
    const described = new Map<number, When>();
    return resolveKnownLeaves(space, getLayerTrees(head.spec, head.resource))
      .filter(({ set }) => set !== NO_SCOPES)
      .map(({ path, leaf, set }) => ({
        path: path.map(maskKey),
        value: maskValue(evaluateSymbolically(space, leaf), path, secrets, getMaskOptions(leaf)),
        when: cached(described, set, () => toWhen(space, set)),
        origin: getValueOrigin(leaf),
      }));
  });
}
