// Walks the keys that we set beside those that the chart knows.

import type { Branch, Write } from '../../../spec/scopes/stack.js';
import { homesBelow, misplaced, misspelt, type Spot } from './key-typos.js';
import { below, find, isKnown, type Keys, knownNames } from './keys.js';
import type { KnownKeys } from './known-keys.js';

export interface Stray extends Spot {
  /**
   * `unread`: nothing reads it. `slip`: its map takes any key, and it looks like a mistake for `meant`. `unsure`: the
   * templates cannot be followed far enough to tell.
   */
  verdict: 'unread' | 'slip' | 'unsure';
  meant?: string[];
  parent: Branch;
}

/** How a map treats a key that the chart does not name. */
type Openness = 'closed' | 'free' | 'unsure';

/** Each at its topmost unknown step. `earlier` is the chart's last version. */
export function strayKeys(layers: Branch[], { root, looseFields }: KnownKeys, earlier: KnownKeys | undefined): Stray[] {
  const strays: Stray[] = [];
  const isSet = (path: string[]): boolean => layers.some((layer) => writeAt(layer, path));

  const judgeInOpenMap = (
    spot: Spot,
    openness: Openness,
    passedOn: boolean,
  ): Pick<Stray, 'verdict' | 'meant'> | undefined => {
    const before = earlier ? find(earlier.root, spot.path) : [];
    const lostItsReader = before.some(({ read, hasDefault }) => read && hasDefault);
    const isLoose = looseFields.has(spot.path.at(-1) as string);
    if (lostItsReader && !isLoose && openness === 'unsure') return { verdict: 'unread' };
    // A key that the last version had was not misspelt, but it may have moved.
    const meant = before.some(({ hasDefault }) => hasDefault)
      ? homesBelow(spot).find((home) => lostItsReader && !find((earlier as KnownKeys).root, home).some(isKnown))
      : (misspelt(spot) ?? misplaced(spot, passedOn));
    // Whoever sets both means both.
    if (meant && !isLoose && !isSet(meant)) return { verdict: 'slip', meant };
    return openness === 'unsure' ? { verdict: 'unsure' } : undefined;
  };

  const visit = (parent: Branch, maps: Keys[], outer: Keys[], above: string[], inherited: Openness): void => {
    const absent = maps.some((keys) => keys.absent);
    const passedDown = absent ? 'free' : opennessBelow(maps, inherited);
    const openness = passedDown === 'closed' ? ownOpenness(maps, parent) : passedDown;
    for (const [key, write] of parent.children) {
      const spot = { path: [...above, key], write, maps, outer };
      if (!maps.some(({ children }) => isKnown(children.get(key)))) {
        if (isAnchorHolder(key, write, above)) continue;
        // The defaults that a parent gives its subchart say little of the keys that the subchart has.
        const found =
          openness === 'closed'
            ? { verdict: 'unread' as const }
            : absent
              ? undefined
              : judgeInOpenMap(spot, openness, inherited === 'free');
        if (found) strays.push({ ...spot, ...found, parent });
        if (found || openness === 'unsure') continue;
      }
      if (write.kind === 'branch' && !absent) visit(write, below(maps, key), maps, spot.path, passedDown);
    }
  };
  for (const layer of layers) visit(layer, [root], [], [], 'closed');
  return strays;
}

function opennessBelow(maps: Keys[], inherited: Openness): Openness {
  if (inherited === 'free' || maps.some(({ whole, top, computed }) => whole && !top && !computed)) return 'free';
  return maps.some(({ whole, lost }) => whole || lost) ? 'unsure' : inherited;
}

function ownOpenness(maps: Keys[], { children }: Branch): Openness {
  const isTop = maps.some(({ top }) => top);
  if (maps.some(({ each, top, computed }) => each && !top && !computed)) return 'free';
  if (maps.some(({ each }) => each)) return 'unsure';
  const names = knownNames(maps);
  // Any key switches on a map that is empty without it.
  const isSwitch =
    maps.some(({ tested }) => tested) &&
    !names.some((name) => children.has(name) || below(maps, name).some(({ hasDefault }) => hasDefault));
  return !isTop && (names.length === 0 || isSwitch) ? 'free' : 'closed';
}

export function writeAt(layer: Branch, path: string[]): Write | undefined {
  return path.reduce(
    (write: Write | undefined, key) => (write?.kind === 'branch' ? write.children.get(key) : undefined),
    layer,
  );
}

/** A top-level key that is there to define an anchor, and is not meant for the chart. */
function isAnchorHolder(key: string, { entry }: Write, path: string[]): boolean {
  const anchored = entry && /^["']?: *&/.test(entry.key.source.text.slice(entry.key.end, entry.key.end + 20));
  return path.length === 0 && (Boolean(anchored) || /^(x-|[_.])/.test(key));
}
