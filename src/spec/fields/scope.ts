import { unique } from '../../util/collections.js';
import { CLOUDS } from '../model/clouds.js';
import { CLOUD, PLATFORM } from '../model/dimensions.js';
import { cloudsOfParameter } from '../model/parameters.js';
import type { Narrowing } from '../scopes/scopes.js';
import type { WhenItem } from '../scopes/when.js';
import type { Field } from './field.js';
import { isParameter, lineage } from './field.js';

/** Keys that stand for a cloud without starting with its name. */
const CLOUD_OF_PREFIX: [string, string][] = [
  ...CLOUDS.map((cloud): [string, string] => [cloud, cloud]),
  ['efs', 'aws'],
];

/** The clouds or on-prem platforms in which a field holds. Empty for everywhere. */
function scopeOf(one: Field): WhenItem {
  for (const step of lineage(one).reverse()) {
    const { node, parent, path } = step;
    const key = path.at(-1) ?? '';
    if (parent?.path === path) continue;
    if (parent?.shape.per === 'platform') return { [PLATFORM]: [key] };
    const cloud =
      parent?.shape.per === 'cloud' && CLOUD_OF_PREFIX.find(([prefix]) => key.toLowerCase().startsWith(prefix));
    if (cloud) return { [CLOUD]: [cloud[1]] };
    const limited = isParameter(step) ? cloudsOfParameter(node) : [];
    if (limited.length > 0) return { [CLOUD]: limited };
  }
  return {};
}

/** Where a field holds before or after a change, of all that the user chose to look at. Absent for nowhere. */
export function reachOf(sides: Field[], { matrix, pins }: Narrowing): WhenItem | undefined {
  const scopes = sides.map(scopeOf);
  const [dimension] = Object.keys(scopes[0] ?? {});
  if (dimension === undefined || scopes.some((scope) => !scope[dimension])) return {};
  const listed = dimension === CLOUD ? matrix?.clouds && [...matrix.clouds.keys()] : matrix?.others.get(dimension);
  const chosen = pins.has(dimension) ? [pins.get(dimension)] : listed;
  const values = unique(scopes.flatMap((scope) => scope[dimension] ?? []))
    .filter((value) => chosen?.includes(value) ?? true)
    .sort((a, b) => CLOUDS.indexOf(a) - CLOUDS.indexOf(b));
  return values.length > 0 ? { [dimension]: values } : undefined;
}
