// Computes which layer wins at each values path, for all scopes at once.

import { cached } from '../../util/collections.js';
import type { Layer } from '../model/model.js';
import { type Diagram, foldBalanced, NO_SCOPES, type ScopeSet, terminalNode } from './diagram.js';
import { isEmptyMap, type LayerBranch, type LayerLeaf, type LayerNode } from './layer-trees.js';
import type { ScopeSpace } from './space.js';

/** What one layer does to a path. */
export interface LayerEffect {
  layer: Layer;
  /** `clears` means that the layer replaces an ancestor with a leaf, and `unknown` that it could not be read. */
  action: 'writes' | 'clears' | 'unknown';
  /** The node that the layer writes at the path, or the leaf that replaces an ancestor. */
  write: LayerNode;
}

/** Returns the effect of each layer on the root of the values. */
export function getRootEffects(
  trees: LayerBranch[],
  isUnknown = (layer: Layer): boolean => layer.unread !== undefined,
): LayerEffect[] {
  return trees.map((write) => ({ layer: write.layer, action: isUnknown(write.layer) ? 'unknown' : 'writes', write }));
}

/** Returns the effects on each child key that some layer writes, and on all other keys, in layer order. */
export function getChildEffects(effects: LayerEffect[]): {
  byKey: Map<string, LayerEffect[]>;
  onOthers: LayerEffect[];
} {
  const byKey = new Map<string, LayerEffect[]>();
  const onOthers: LayerEffect[] = [];
  for (const effect of effects) {
    const { layer, action, write } = effect;
    if (action === 'writes' && write.kind === 'branch') {
      for (const [key, child] of write.children) {
        cached(byKey, key, () => [...onOthers]).push({ layer, action, write: child });
      }
    } else if (action !== 'writes' || !isEmptyMap(write)) {
      const inherited: LayerEffect = action === 'writes' ? { layer, action: 'clears', write } : effect;
      onOthers.push(inherited);
      for (const list of byKey.values()) list.push(inherited);
    }
  }
  return { byKey, onOthers };
}

export function getWrittenLeaf(effect: LayerEffect | undefined): LayerLeaf | undefined {
  return effect?.action === 'writes' && effect.write.kind === 'leaf' ? effect.write : undefined;
}

/** Maps each scope to the 1-based position of the winning effect, or to 0 if no effect applies there. */
export function computeWinners(space: ScopeSpace, effects: LayerEffect[]): Diagram {
  space.extendBudget(effects.length);
  const untouched = { touched: NO_SCOPES, winner: terminalNode(0) };
  const overlay = (earlier: typeof untouched, later: typeof untouched): typeof untouched => ({
    touched: space.or(later.touched, earlier.touched),
    winner: space.ifThenElse(later.touched, later.winner, earlier.winner),
  });
  const mayBeMap = (earlier?: LayerEffect): boolean =>
    earlier?.action === 'unknown' || (earlier?.action === 'writes' && earlier.write.kind === 'branch');

  let steps: (typeof untouched)[] = [];
  let mapSeen = false;
  effects.forEach((effect, index) => {
    let set = space.getLayerScopes(effect.layer);
    if (mapSeen && isEmptyMap(getWrittenLeaf(effect))) {
      // `{}` does not replace an earlier map, and an unread layer may have written a map.
      const soFar = foldBalanced(steps, untouched, overlay);
      set = space.subtract(
        set,
        space.where(soFar.winner, (position) => mayBeMap(effects[position - 1])),
      );
      steps = [soFar];
    }
    mapSeen ||= mayBeMap(effect);
    steps.push({ touched: set, winner: space.ifThenElse(set, terminalNode(index + 1), terminalNode(0)) });
  });
  return foldBalanced(steps, untouched, overlay).winner;
}

/** Returns the scopes in which the effect at a 1-based position wins. */
export function getWinningScopes(
  space: ScopeSpace,
  effects: LayerEffect[],
  winner: Diagram,
  position: number,
): ScopeSet {
  const effect = effects[position - 1];
  // Restricting the diagram to the layer's scopes first keeps this cheap when a path has many layers.
  const restricted = effect ? space.ifThenElse(space.getLayerScopes(effect.layer), winner, terminalNode(0)) : winner;
  return space.where(restricted, (value) => value === position);
}

/** Calls `visit` with the effects on each path at which some layer has a leaf. */
export function forEachLeafPath(
  effects: LayerEffect[],
  visit: (path: string[], effects: LayerEffect[]) => void,
  path: string[] = [],
): void {
  if (effects.some(getWrittenLeaf)) visit(path, effects);
  for (const [key, nested] of getChildEffects(effects).byKey) forEachLeafPath(nested, visit, [...path, key]);
}

export interface ResolvedLeaf {
  path: string[];
  leaf: LayerLeaf;
  /** The scopes in which the leaf reaches Helm. */
  set: ScopeSet;
}

/** Returns every leaf with the scopes in which it wins, which may be none. */
export function resolveLeaves(space: ScopeSpace, effects: LayerEffect[]): ResolvedLeaf[] {
  const leaves: ResolvedLeaf[] = [];
  const cache = new Map<string, ScopeSet>();
  forEachLeafPath(effects, (path, pathEffects) => {
    space.resetBudget();
    const winner = computeWinners(space, pathEffects);
    pathEffects.forEach((effect, index) => {
      const leaf = getWrittenLeaf(effect);
      if (!leaf) return;
      space.resetBudget();
      const computeScopes = (): ScopeSet => getWinningScopes(space, pathEffects, winner, index + 1);
      leaves.push({ path, leaf, set: cached(cache, `${winner},${index}`, computeScopes) });
    });
  });
  return leaves;
}

/** Resolves the leaves of all layers, treating unread layers as empty. */
export function resolveKnownLeaves(space: ScopeSpace, trees: LayerBranch[]): ResolvedLeaf[] {
  return resolveLeaves(
    space,
    getRootEffects(trees, () => false),
  );
}
