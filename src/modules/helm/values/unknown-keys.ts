// Walks the keys that a spec sets in parallel with the keys that the chart knows.

import type { LayerBranch, LayerNode } from '../../../spec/scopes/layer-trees.js';
import { findIntendedLevel, findMisspeltSibling, findNestedPaths, type KeySite } from './key-typos.js';
import { findChildUsages, findKeyUsages, isKnownKey, type KeyUsage, listKnownNames } from './keys.js';
import type { KnownKeys } from './known-keys.js';

export interface UnknownKey extends KeySite {
  /**
   * `unread`: nothing reads the key. `typo`: its map takes any key, but it looks like a mistake for `suggestion`.
   * `unverified`: the templates cannot be traced far enough to tell.
   */
  status: 'unread' | 'typo' | 'unverified';
  suggestion?: string[];
  parent: LayerBranch;
}

/** How a map treats a key that the chart does not name. */
type Openness = 'closed' | 'free' | 'unverified';

/** Returns the topmost unknown key of each path. `baseKeys` are those of the base's version of the chart. */
export function findUnknownKeys(
  layers: LayerBranch[],
  { root, looseFields }: KnownKeys,
  baseKeys: KnownKeys | undefined,
): UnknownKey[] {
  const unknownKeys: UnknownKey[] = [];
  const isSet = (path: string[]): boolean => layers.some((layer) => findLayerNode(layer, path));

  const classifyInOpenMap = (
    site: KeySite,
    openness: Openness,
    isParentFree: boolean,
  ): Pick<UnknownKey, 'status' | 'suggestion'> | undefined => {
    const baseUsages = baseKeys ? findKeyUsages(baseKeys.root, site.path) : [];
    const wasRead = baseUsages.some(({ read, hasDefault }) => read && hasDefault);
    const isLoose = looseFields.has(site.path.at(-1) as string);
    if (wasRead && !isLoose && openness === 'unverified') return { status: 'unread' };
    // A key that the base's chart had is not a typo, but it may have moved.
    const suggestion = baseUsages.some(({ hasDefault }) => hasDefault)
      ? findNestedPaths(site).find(
          (path) => wasRead && !findKeyUsages((baseKeys as KnownKeys).root, path).some(isKnownKey),
        )
      : (findMisspeltSibling(site) ?? findIntendedLevel(site, isParentFree));
    // If the spec sets the suggested key too, both are intended.
    if (suggestion && !isLoose && !isSet(suggestion)) return { status: 'typo', suggestion };
    return openness === 'unverified' ? { status: 'unverified' } : undefined;
  };

  const visit = (
    parent: LayerBranch,
    maps: KeyUsage[],
    outer: KeyUsage[],
    parentPath: string[],
    inherited: Openness,
  ): void => {
    const absent = maps.some((keys) => keys.absent);
    const passedDown = absent ? 'free' : getInheritedOpenness(maps, inherited);
    const openness = passedDown === 'closed' ? getMapOpenness(maps, parent) : passedDown;
    for (const [key, write] of parent.children) {
      const site = { path: [...parentPath, key], write, maps, outer };
      if (!maps.some(({ children }) => isKnownKey(children.get(key)))) {
        if (isAnchorHolder(key, write, parentPath)) continue;
        // For a subchart that is not packed, the parent's defaults list too few keys to find typos with.
        const found =
          openness === 'closed'
            ? { status: 'unread' as const }
            : absent
              ? undefined
              : classifyInOpenMap(site, openness, inherited === 'free');
        if (found) unknownKeys.push({ ...site, ...found, parent });
        if (found || openness === 'unverified') continue;
      }
      if (write.kind === 'branch' && !absent) visit(write, findChildUsages(maps, key), maps, site.path, passedDown);
    }
  };
  for (const layer of layers) visit(layer, [root], [], [], 'closed');
  return unknownKeys;
}

function getInheritedOpenness(maps: KeyUsage[], inherited: Openness): Openness {
  if (inherited === 'free' || maps.some(({ whole, top, computed }) => whole && !top && !computed)) return 'free';
  return maps.some(({ whole, lost }) => whole || lost) ? 'unverified' : inherited;
}

function getMapOpenness(maps: KeyUsage[], { children }: LayerBranch): Openness {
  const isTop = maps.some(({ top }) => top);
  if (maps.some(({ each, top, computed }) => each && !top && !computed)) return 'free';
  if (maps.some(({ each }) => each)) return 'unverified';
  const names = listKnownNames(maps);
  // If the chart tests a map that is otherwise empty, any key has the effect of making the test true.
  const isSwitch =
    maps.some(({ tested }) => tested) &&
    !names.some((name) => children.has(name) || findChildUsages(maps, name).some(({ hasDefault }) => hasDefault));
  return !isTop && (names.length === 0 || isSwitch) ? 'free' : 'closed';
}

export function findLayerNode(layer: LayerBranch, path: string[]): LayerNode | undefined {
  return path.reduce(
    (write: LayerNode | undefined, key) => (write?.kind === 'branch' ? write.children.get(key) : undefined),
    layer,
  );
}

/** Whether a key is at the top level only to define a YAML anchor, and is not meant for the chart. */
function isAnchorHolder(key: string, { entry }: LayerNode, path: string[]): boolean {
  const anchored = entry && /^["']?: *&/.test(entry.key.source.text.slice(entry.key.end, entry.key.end + 20));
  return path.length === 0 && (Boolean(anchored) || /^(x-|[_.])/.test(key));
}
