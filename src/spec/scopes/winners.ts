import { cached } from '../../util/collections.js';
import type { Layer } from '../model/model.js';
import { byHalves, constant, type Diagram, NOWHERE, type ScopeSet } from './diagram.js';
import type { Space } from './space.js';
import { type Branch, isEmptyMap, type Leaf, type Write } from './stack.js';

/** What one layer does to a path. */
export interface Effect {
  layer: Layer;
  /** `clears`: it puts a leaf above the path. `unknown`: it is unread, so it may do anything. */
  action: 'writes' | 'clears' | 'unknown';
  /** What it writes at the path, or the leaf above. */
  write: Write;
}

/** The effects of a stack on the root of the values. */
export function rootEffects(
  stack: Branch[],
  isUnknown = (layer: Layer): boolean => layer.unread !== undefined,
): Effect[] {
  return stack.map((write) => ({ layer: write.layer, action: isUnknown(write.layer) ? 'unknown' : 'writes', write }));
}

/** For each key that some layer writes just below a path, the effects on it in layer order. */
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

/** In each scope, the position from 1 of the effect that decides the path, or 0 where nothing touches it. */
export function winners(space: Space, effects: Effect[]): Diagram {
  space.allowFor(effects.length);
  const untouched = { touched: NOWHERE, decided: constant(0) };
  const stack = (earlier: typeof untouched, later: typeof untouched): typeof untouched => ({
    touched: space.or(later.touched, earlier.touched),
    decided: space.choose(later.touched, later.decided, earlier.decided),
  });
  const mayBeMap = (earlier?: Effect): boolean =>
    earlier?.action === 'unknown' || (earlier?.action === 'writes' && earlier.write.kind === 'branch');

  let steps: (typeof untouched)[] = [];
  let mapSeen = false;
  effects.forEach((effect, index) => {
    let set = space.of(effect.layer);
    if (mapSeen && isEmptyMap(leafOf(effect))) {
      // `{}` leaves an earlier map as it is, and an earlier unknown may be one.
      const soFar = byHalves(steps, untouched, stack);
      set = space.without(
        set,
        space.where(soFar.decided, (position) => mayBeMap(effects[position - 1])),
      );
      steps = [soFar];
    }
    mapSeen ||= mayBeMap(effect);
    steps.push({ touched: set, decided: space.choose(set, constant(index + 1), constant(0)) });
  });
  return byHalves(steps, untouched, stack).decided;
}

/** The scopes in which the effect at a position, counted from 1, is the one that decides. */
export function winsOf(space: Space, effects: Effect[], decided: Diagram, position: number): ScopeSet {
  const effect = effects[position - 1];
  // Narrowing to the layer's own scopes first keeps this cheap when a path has many layers.
  const own = effect ? space.choose(space.of(effect.layer), decided, constant(0)) : decided;
  return space.where(own, (value) => value === position);
}

/** Calls `visit` with the effects on each path at which some layer has a leaf. */
export function eachPath(
  effects: Effect[],
  visit: (path: string[], effects: Effect[]) => void,
  path: string[] = [],
): void {
  if (effects.some(leafOf)) visit(path, effects);
  for (const [key, below] of childEffects(effects).byKey) eachPath(below, visit, [...path, key]);
}

export interface LiveLeaf {
  path: string[];
  leaf: Leaf;
  /** The scopes in which it reaches Helm. */
  set: ScopeSet;
}

/** Every leaf of a stack with the scopes in which it wins, which may be none. */
export function liveLeaves(space: Space, effects: Effect[]): LiveLeaf[] {
  const live: LiveLeaf[] = [];
  const known = new Map<string, ScopeSet>();
  eachPath(effects, (path, own) => {
    space.refuel();
    const decided = winners(space, own);
    own.forEach((effect, index) => {
      const leaf = leafOf(effect);
      if (!leaf) return;
      space.refuel();
      const wins = (): ScopeSet => winsOf(space, own, decided, index + 1);
      live.push({ path, leaf, set: cached(known, `${decided},${index}`, wins) });
    });
  });
  return live;
}

/** The same for a whole stack, as if its unread layers were empty. */
export function knownLeaves(space: Space, stack: Branch[]): LiveLeaf[] {
  return liveLeaves(
    space,
    rootEffects(stack, () => false),
  );
}
