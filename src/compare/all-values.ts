import { cached } from '../collections.js';
import { unlessPastLimit } from '../limits.js';
import { NOWHERE } from '../render/diagram.js';
import { Space } from '../render/space.js';
import { originOf, stackOf } from '../render/stack.js';
import { type When, whenOf } from '../render/when.js';
import { liveLeaves, rootEffects } from '../render/winners.js';
import { maskKey, maskValue } from '../secrets/mask.js';
import { maskOptions, symbolicValue } from './changes.js';
import { type ComparedResource, type CompareOptions, matrixOf } from './resource.js';
import type { ScopedValue } from './types.js';

/** Every value of the head, masked, with the scopes where it holds. Absent if that is past a limit. */
export function allValues(compared: ComparedResource, options: CompareOptions): ScopedValue[] | undefined {
  const { head } = compared;
  if (!head) return undefined;
  return unlessPastLimit(() => {
    const space = new Space(matrixOf(compared, options));
    const described = new Map<number, When>();
    return liveLeaves(
      space,
      rootEffects(stackOf(head.spec, head.resource), () => false),
    )
      .filter(({ set }) => set !== NOWHERE)
      .map(({ path, leaf, set }) => ({
        path: path.map(maskKey),
        value: maskValue(symbolicValue(space, leaf), path, options.secrets, maskOptions(leaf)),
        when: cached(described, set, () => whenOf(space, set)),
        origin: originOf(leaf),
      }));
  });
}
