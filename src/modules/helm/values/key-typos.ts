// Suggests the intended key. In a free-form map a suggestion is the only evidence of a typo, so it must be strong.

import type { LayerNode } from '../../../spec/scopes/layer-trees.js';
import { memoize } from '../../../util/collections.js';
import { safeCorrection } from '../../../util/typos.js';
import { obviousCorrection } from '../../../util/words.js';
import { isKnownKey, type KeyUsage, listKnownNames } from './keys.js';
import { getKubernetesFields, isStringMap } from './kubernetes-maps.js';

/** A key of the spec, with the chart's usages of its parent (`maps`) and of its grandparent (`outer`). */
export interface KeySite {
  path: string[];
  write: LayerNode;
  maps: KeyUsage[];
  outer: KeyUsage[];
}

const MAX_SUGGESTION_DEPTH = 6;
/** These keys mean something different in each map, so their name alone does not show where they belong. */
const COMMON_KEY = /^(enabled|create|type|name|port|key|value|path|host|user|size|labels|annotations)$/;

/** Returns the fields of a key's parent, if that is named like a Kubernetes type and its defaults agree. */
function getFixedFields({ path, maps }: KeySite): string[] | undefined {
  const fields = getKubernetesFields(path.slice(0, -1));
  const hasOtherDefaults = maps.some(({ children }) =>
    [...children].some(([name, { hasDefault, read }]) => hasDefault && !read && !fields?.includes(name)),
  );
  return hasOtherDefaults ? undefined : fields;
}

/** Returns the path of the sibling that a key is clearly a typo of. */
export function findMisspeltSibling(site: KeySite): string[] | undefined {
  const { path, maps } = site;
  const [key, above] = [path.at(-1) as string, path.slice(0, -1)];
  if (getKubernetesFields(above)?.includes(key)) return undefined;
  // Environment variables come in both cases.
  const isOtherCase = (name: string): boolean =>
    name === key.toUpperCase() || (name === key.toLowerCase() && key === key.toUpperCase());
  const fields = isStringMap(above.at(-1) ?? '') && mayBeString(site.write) ? undefined : getFixedFields(site);
  const correction = [...listKnownNames(maps), ...(fields ?? [])].find(
    (name) => obviousCorrection(key, name) && (fields || (safeCorrection(key, name) && !isOtherCase(name))),
  );
  return correction === undefined ? undefined : [...above, correction];
}

/** Returns the paths one level deeper at which a key of the same name and type has a default. */
export function findNestedPaths({ path, write, maps }: KeySite): string[][] {
  const key = path.at(-1) as string;
  return maps
    .flatMap(({ children }) => [...children])
    .filter(
      ([name, child]) => name !== 'global' && !child.top && child.children.get(key)?.hasDefault === getValueKind(write),
    )
    .map(([name]) => [...path.slice(0, -1), name, key]);
}

/** Returns the path one level up or down where a key belongs. `isParentFree` says that the map above is free-form too. */
export function findIntendedLevel(site: KeySite, isParentFree: boolean): string[] | undefined {
  const { path, write, maps, outer } = site;
  const [key = '', map = ''] = path.toReversed();
  const hasField = (holder: string[]): boolean => Boolean(getKubernetesFields(holder)?.includes(key));
  if (hasField(path.slice(0, -1))) return undefined;
  const [inner] = findNestedPaths(site);
  const fitsAbove = outer.some(({ children }) => children.get(key)?.hasDefault === getValueKind(write));
  const above = fitsAbove && map !== 'global' && !maps.some(({ top }) => top) ? [...path.slice(0, -2), key] : undefined;
  // A single word, such as `image` or `service`, may as well be a key of the program that receives the map.
  const isDistinct = /[a-z][A-Z]/.test(key);
  if (isStringMap(map) && !isParentFree)
    return !mayBeString(write) || (isDistinct && !/labels$/i.test(map)) ? above : undefined;
  const holders = getFixedFields(site)?.map((field) => [...path.slice(0, -1), field]);
  if (holders && !isStringMap(map))
    return inner ?? above ?? [...holders, path.slice(0, -2)].find(hasField)?.concat(key);
  // In a map of uniform entries, any name is valid.
  if (COMMON_KEY.test(key) || maps.some(({ each }) => each?.children.size)) return undefined;
  if (inner && (isDistinct || getValueKind(write) !== 'map')) return inner;
  // A chart and the program that it configures often share names, so only a move within the program's map counts.
  return isParentFree && isDistinct && listKnownNames(maps).length > 0 ? above : undefined;
}

function mayBeString(write: LayerNode): boolean {
  if (write.kind === 'branch') return false;
  const { template } = write;
  return template.kind === 'text' || (template.kind === 'literal' && typeof template.value === 'string');
}

function getValueKind(write: LayerNode): KeyUsage['hasDefault'] {
  const kind = write.kind === 'branch' ? 'map' : write.template.kind;
  return kind === 'map' || kind === 'list' ? kind : 'scalar';
}

const indexPathsByKey = memoize((root: KeyUsage) => {
  const paths = new Map<string, string[][]>();
  const visit = (keys: KeyUsage, path: string[]): void => {
    for (const [key, child] of path.length < MAX_SUGGESTION_DEPTH ? keys.children : []) {
      if ((key === 'global' && path.length > 0) || !isKnownKey(child)) continue;
      paths.set(key, [...(paths.get(key) ?? []).slice(0, 1), [...path, key]]);
      visit(child, [...path, key]);
    }
  };
  visit(root, []);
  return paths;
});

/** Returns the path of the chart's key of that name, if it has exactly one. */
export function findOnlyPathWithKey(root: KeyUsage, key: string): string[] | undefined {
  const [only, another] = indexPathsByKey(root).get(key) ?? [];
  return another || COMMON_KEY.test(key) ? undefined : only;
}
