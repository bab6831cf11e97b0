import { braced, parseInterpolation, type Reference, spell } from './expressions.js';

export const CLOUD = 'cloud';
export const REGION = 'region';
export const PLATFORM = 'var.onprem_platform';
/** Stands for every value that a dimension does not list. */
export const OTHER = '*';

const ALIASES = new Map([
  ['sys.deploymentCell.cloudProviderName', CLOUD],
  ['sys.deployment.cloudProvider', CLOUD],
  ['sys.cloudProviderName', CLOUD],
  ['sys.deploymentCell.region', REGION],
]);

export function dimensionOf({ root, path }: Reference): string {
  return canonicalDimension(`${root}.${path}`);
}

/** Accepts a dimension as people write it: with or without `$`, and the cloud and region by their `$sys` paths. */
export function canonicalDimension(name: string): string {
  const bare = name.replace(/^\$/, '');
  return ALIASES.get(bare) ?? bare;
}

/** The dimension that a scope's key tests. A key that is more than one reference is a dimension of its own. */
export function testedDimension(key: string): string | undefined {
  const { segments = [] } = parseInterpolation(key) ?? {};
  const [only] = segments;
  if (only === undefined) return undefined;
  if (segments.length === 1 && typeof only !== 'string') {
    return only.kind === 'reference' ? dimensionOf(only) : spell(only).slice(1);
  }
  return segments.map((segment) => (typeof segment === 'string' ? segment : braced(spell(segment)))).join('');
}

/** The expressions that a dimension fills, as rendered values spell them. */
export function spellingsOf(dimension: string): string[] {
  const aliases = [...ALIASES].filter(([, name]) => name === dimension).map(([alias]) => alias);
  return (aliases.length > 0 ? aliases : [dimension]).map((name) => braced(`$${name}`));
}

export function parameterKeyOf(dimension: string): string | undefined {
  return dimension.startsWith('var.') ? dimension.slice('var.'.length) : undefined;
}
