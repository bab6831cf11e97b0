// A dimension is a variable that a layer's `scope` can test, such as the cloud, the region or a parameter.

import { formatExpression, parseInterpolation, type VariableReference, wrapInBraces } from './expressions.js';

export const CLOUD = 'cloud';
export const REGION = 'region';
export const PLATFORM = 'var.onprem_platform';
/** This value represents all the values that a dimension does not list. */
export const OTHER = '*';

const ALIASES = new Map([
  ['sys.deploymentCell.cloudProviderName', CLOUD],
  ['sys.deployment.cloudProvider', CLOUD],
  ['sys.cloudProviderName', CLOUD],
  ['sys.deploymentCell.region', REGION],
]);

export function toDimension({ root, path }: VariableReference): string {
  return normalizeDimension(`${root}.${path}`);
}

/** Normalizes a dimension's name: drops a leading `$`, and maps the `$sys` paths of the cloud and the region. */
export function normalizeDimension(name: string): string {
  const bare = name.replace(/^\$/, '');
  return ALIASES.get(bare) ?? bare;
}

/** Returns the dimension that a `scope` key tests. A key that is not a single reference is its own dimension. */
export function parseScopeKey(key: string): string | undefined {
  const { segments = [] } = parseInterpolation(key) ?? {};
  const [first] = segments;
  if (first === undefined) return undefined;
  if (segments.length === 1 && typeof first !== 'string') {
    return first.kind === 'reference' ? toDimension(first) : formatExpression(first).slice(1);
  }
  return segments
    .map((segment) => (typeof segment === 'string' ? segment : wrapInBraces(formatExpression(segment))))
    .join('');
}

/** Lists the expressions that evaluate to a dimension's value, as they appear in rendered values. */
export function getDimensionExpressions(dimension: string): string[] {
  const aliases = [...ALIASES].filter(([, name]) => name === dimension).map(([alias]) => alias);
  return (aliases.length > 0 ? aliases : [dimension]).map((name) => wrapInBraces(`$${name}`));
}

export function getParameterKey(dimension: string): string | undefined {
  return dimension.startsWith('var.') ? dimension.slice('var.'.length) : undefined;
}
