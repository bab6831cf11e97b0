// Computes which layer wins at each values path, for all scopes at once.

import { cached } from '../../util/collections.js';
import type { Layer } from '../model/model.js';
import { byHalves, constant, type Diagram, NOWHERE, type ScopeSet } from './diagram.js';
import type { Space } from './space.js';
import { type Branch, isEmptyMap, type Leaf, type Write } from './stack.js';

/** What one layer does to a path. */
export interface Effect {
  layer: Layer;
  /** `clears` means that the layer replaces an ancestor with a leaf, and `unknown` that it could not be read. */
  action: 'writes' | 'clears' | 'unknown';
  /** The node that the layer writes at the path, or the leaf that replaces an ancestor. */
  write: Write;
}

/** Returns the effect of each layer on the root of the values. */
export function rootEffects(
  trees: Branch[],
  isUnknown = (layer: Layer): boolean => layer.unread !== undefined,
): Effect[] {
  return trees.map((write) => ({ layer: write.layer, action: isUnknown(write.layer) ? 'unknown' : 'writes', write }));
}

/** Returns the effects on each child key that some layer writes, and on all other keys, in layer order. */
export function childEffects(effects: Effect[]): { byKey: Map<string, Effect[]>; onOthers: Effect[] } {
  const byKey = new Map<string, Effect[]>();
  const onOthers: Effect[] = [];
  for (const effect of effects) {
    const { layer, action, write } = effect;
    if (action === 'writes' && write.kind === 'branch') {
      for (const [key, child] of write.children) {
        cached(byKey, key, () => [...onOthers]).push({ layer, action, write: child });
      }
    } else if (action !== 'writes' || !isEmptyMap(write)) {
      const inherited: Effect = action === 'writes' ? { layer, action: 'clears', write } : effect;
      onOthers.push(inherited);
      for (const list of byKey.values()) list.push(inherited);
    }
  }
  return { byKey, onOthers };
}

export function leafOf(effect: Effect | undefined): Leaf | undefined {
  return effect?.action === 'writes' && effect.write.kind === 'leaf' ? effect.write : undefined;
}

/** Maps each scope to the 1-based position of the winning effect, or to 0 if no effect applies there. */
export function winners(space: Space, effects: Effect[]): Diagram {
  space.allowFor(effects.length);
  const untouched = { touched: NOWHERE, winner: constant(0) };
  const overlay = (earlier: typeof untouched, later: typeof untouched): typeof untouched => ({
    touched: space.or(later.touched, earlier.touched),
    winner: space.choose(later.touched, later.winner, earlier.winner),
  });
  const mayBeMap = (earlier?: Effect): boolean =>
    earlier?.action === 'unknown' || (earlier?.action === 'writes' && earlier.write.kind === 'branch');

  let steps: (typeof untouched)[] = [];
  let mapSeen = false;
  effects.forEach((effect, index) => {
    let set = space.of(effect.layer);
    if (mapSeen && isEmptyMap(leafOf(effect))) {
      // `{}` does not replace an earlier map, and an unread layer may have written a map.
      const soFar = byHalves(steps, untouched, overlay);
      set = space.without(
        set,
        space.where(soFar.winner, (position) => mayBeMap(effects[position - 1])),
      );
      steps = [soFar];
    }
    mapSeen ||= mayBeMap(effect);
    steps.push({ touched: set, winner: space.choose(set, constant(index + 1), constant(0)) });
  });
  return byHalves(steps, untouched, overlay).winner;
}

/** Returns the scopes in which the effect at a 1-based position wins. */
export function winsOf(space: Space, effects: Effect[], winner: Diagram, position: number): ScopeSet {
  const effect = effects[position - 1];
  // Restricting the diagram to the layer's scopes first keeps this cheap when a path has many layers.
  const restricted = effect ? space.choose(space.of(effect.layer), winner, constant(0)) : winner;
  return space.where(restricted, (value) => value === position);
}

/** Calls `visit` with the effects on each path at which some layer has a leaf. */
export function eachPath(
  effects: Effect[],
  visit: (path: string[], effects: Effect[]) => void,
  path: string[] = [],
): void {
  if (effects.some(leafOf)) visit(path, effects);
  for (const [key, nested] of childEffects(effects).byKey) eachPath(nested, visit, [...path, key]);
}

export interface ResolvedLeaf {
  path: string[];
  leaf: Leaf;
  /** The scopes in which the leaf reaches Helm. */
  set: ScopeSet;
}

/** Returns every leaf with the scopes in which it wins, which may be none. */
export function liveLeaves(space: Space, effects: Effect[]): ResolvedLeaf[] {
  const leaves: ResolvedLeaf[] = [];
  const cache = new Map<string, ScopeSet>();
  eachPath(effects, (path, pathEffects) => {
    space.refuel();
    const winner = winners(space, pathEffects);
    pathEffects.forEach((effect, index) => {
      const leaf = leafOf(effect);
      if (!leaf) return;
      space.refuel();
      const computeScopes = (): ScopeSet => winsOf(space, pathEffects, winner, index + 1);
      leaves.push({ path, leaf, set: cached(cache, `${winner},${index}`, computeScopes) });
    });
  });
  return leaves;
}

/** Resolves the leaves of all layers, treating unread layers as empty. */
export function knownLeaves(space: Space, trees: Branch[]): ResolvedLeaf[] {
  return liveLeaves(
    space,
    rootEffects(trees, () => false),
  );
}
