// What a key was meant to be. In a map that takes any key only this can tell a slip, so there it takes firmer evidence.

import type { Write } from '../../../spec/scopes/stack.js';
import { memoize } from '../../../util/collections.js';
import { surelyMeant } from '../../../util/typos.js';
import { ifObvious } from '../../../util/words.js';
import { isKnown, type Keys, knownNames } from './keys.js';
import { holdsStrings, kubernetesFields } from './kubernetes-maps.js';

/** A key, and what the chart knows of the map that holds it and of the one above that. */
export interface Spot {
  path: string[];
  write: Write;
  maps: Keys[];
  outer: Keys[];
}

const DEEPEST_HINT = 6;
/** These mean something else in each place. */
const COMMON_KEY = /^(enabled|create|type|name|port|key|value|path|host|user|size|labels|annotations)$/;

/** The fields of the map that holds a key, if it is one of Kubernetes. Its name says so, unless its defaults differ. */
function fixedFields({ path, maps }: Spot): string[] | undefined {
  const fields = kubernetesFields(path.slice(0, -1));
  const passesOthers = maps.some(({ children }) =>
    [...children].some(([name, { hasDefault, read }]) => hasDefault && !read && !fields?.includes(name)),
  );
  return passesOthers ? undefined : fields;
}

/** The sibling of which a key can only be a misspelling. */
export function misspelt(spot: Spot): string[] | undefined {
  const { path, maps } = spot;
  const [key, above] = [path.at(-1) as string, path.slice(0, -1)];
  if (kubernetesFields(above)?.includes(key)) return undefined;
  // Environment variables come in both cases.
  const isOtherCase = (name: string): boolean =>
    name === key.toUpperCase() || (name === key.toLowerCase() && key === key.toUpperCase());
  const fields = holdsStrings(above.at(-1) ?? '') && mayBeString(spot.write) ? undefined : fixedFields(spot);
  const meant = [...knownNames(maps), ...(fields ?? [])].find(
    (name) => ifObvious(key, name) && (fields || (surelyMeant(key, name) && !isOtherCase(name))),
  );
  return meant === undefined ? undefined : [...above, meant];
}

/** The places one level further in where a key of that name has a default. */
export function homesBelow({ path, write, maps }: Spot): string[][] {
  const key = path.at(-1) as string;
  return maps
    .flatMap(({ children }) => [...children])
    .filter(([name, child]) => name !== 'global' && !child.top && child.children.get(key)?.hasDefault === kindOf(write))
    .map(([name]) => [...path.slice(0, -1), name, key]);
}

/** The place one level in or out where a key belongs. `passedOn` says that the map above is taken whole too. */
export function misplaced(spot: Spot, passedOn: boolean): string[] | undefined {
  const { path, write, maps, outer } = spot;
  const [key = '', map = ''] = path.toReversed();
  const hasField = (holder: string[]): boolean => Boolean(kubernetesFields(holder)?.includes(key));
  if (hasField(path.slice(0, -1))) return undefined;
  const [inner] = homesBelow(spot);
  const fitsAbove = outer.some(({ children }) => children.get(key)?.hasDefault === kindOf(write));
  const above = fitsAbove && map !== 'global' && !maps.some(({ top }) => top) ? [...path.slice(0, -2), key] : undefined;
  // A single word, as `image` or `service`, is as likely a key of whatever the map is passed to.
  const isDistinct = /[a-z][A-Z]/.test(key);
  if (holdsStrings(map) && !passedOn)
    return !mayBeString(write) || (isDistinct && !/labels$/i.test(map)) ? above : undefined;
  const holders = fixedFields(spot)?.map((field) => [...path.slice(0, -1), field]);
  if (holders && !holdsStrings(map))
    return inner ?? above ?? [...holders, path.slice(0, -2)].find(hasField)?.concat(key);
  // In a map of like entries any name will do.
  if (COMMON_KEY.test(key) || maps.some(({ each }) => each?.children.size)) return undefined;
  if (inner && (isDistinct || kindOf(write) !== 'map')) return inner;
  // A chart and the program that it configures often share names, so only a move within the program's map counts.
  return passedOn && isDistinct && knownNames(maps).length > 0 ? above : undefined;
}

function mayBeString(write: Write): boolean {
  if (write.kind === 'branch') return false;
  const { template } = write;
  return template.kind === 'text' || (template.kind === 'literal' && typeof template.value === 'string');
}

function kindOf(write: Write): Keys['hasDefault'] {
  const kind = write.kind === 'branch' ? 'map' : write.template.kind;
  return kind === 'map' || kind === 'list' ? kind : 'scalar';
}

const pathsByLastKey = memoize((root: Keys) => {
  const paths = new Map<string, string[][]>();
  const visit = (keys: Keys, path: string[]): void => {
    for (const [key, child] of path.length < DEEPEST_HINT ? keys.children : []) {
      if ((key === 'global' && path.length > 0) || !isKnown(child)) continue;
      paths.set(key, [...(paths.get(key) ?? []).slice(0, 1), [...path, key]]);
      visit(child, [...path, key]);
    }
  };
  visit(root, []);
  return paths;
});

/** The one other place where the chart has a key of that name. */
export function elsewhere(root: Keys, key: string): string[] | undefined {
  const [only, another] = pathsByLastKey(root).get(key) ?? [];
  return another || COMMON_KEY.test(key) ? undefined : only;
}
