// Formats sets of scopes as English text.

import { groupBy, unique } from '../../util/collections.js';
import { code, formatList } from '../../util/words.js';
import { CLOUDS, getKnownRegions } from '../model/clouds.js';
import { CLOUD, OTHER, REGION } from '../model/dimensions.js';
import type { When, WhenItem } from './when.js';

export interface MatrixNames {
  dimensions: Record<string, string[]>;
  regions: Record<string, string[]>;
}

/** The matrix to use for fields, which vary by cloud but never by region. */
export const NO_MATRIX: MatrixNames = { dimensions: {}, regions: {} };

const MAX_ALTERNATIVES = 6;
const MAX_NAMES = 6;

/**
 * Formats a set of scopes unambiguously, such as "aws / eu-west-1, for `tier` = `pro`". Conditions come first when they
 * apply to several locations. Text from a spec is marked as code.
 */
export function formatScopes(when: When, matrix: MatrixNames): string {
  const formatConditions = (item: WhenItem): string => {
    const tests = Object.entries(item).filter(([name]) => name !== CLOUD && name !== REGION);
    const words = tests.map(([name, values]) => formatDimensionValues(name, values, matrix, tests.length > 1));
    return (
      words.length > MAX_NAMES ? [...words.slice(0, MAX_NAMES - 1), `${words.length - MAX_NAMES + 1} more`] : words
    ).join(' and ');
  };
  const alternatives = [...groupBy(when, formatConditions)].map(([conditions, items]) => {
    const locations = items.some((item) => !item[CLOUD]) ? undefined : formatLocations(items, matrix);
    if (!conditions) return locations?.text ?? 'all scopes';
    if (!locations) return `for ${conditions}`;
    return locations.isSingle
      ? `${locations.text}, for ${conditions}`
      : `for ${conditions}, ${addPreposition(locations.text)}`;
  });
  const shown =
    alternatives.length > MAX_ALTERNATIVES
      ? [...alternatives.slice(0, MAX_ALTERNATIVES - 1), `${alternatives.length - MAX_ALTERNATIVES + 1} more cases`]
      : alternatives;
  return shown.join('; or ');
}

/** Formats a set of scopes to follow a verb: "in aws", "for `tier` = `pro`". */
export function formatInScopes(when: When, matrix: MatrixNames): string {
  return addPreposition(formatScopes(when, matrix));
}

/** Formats a set of scopes as a heading. */
export function formatScopesTitle(when: When, matrix: MatrixNames): string {
  return formatScopes(when, matrix).replace(
    /^(all|for|everywhere)\b/,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
}

export function isEverywhere(when: When): boolean {
  return when.some((item) => Object.keys(item).length === 0);
}

function addPreposition(text: string): string {
  return /^(for|everywhere) /.test(text) ? text : `in ${text}`;
}

export function formatRegions(regions: string[]): string {
  const named = regions.filter((region) => region !== OTHER).map(formatCloudOrRegion);
  return formatList(
    regions.includes(OTHER)
      ? [...named.slice(0, MAX_NAMES), named.length > MAX_NAMES ? 'all others' : 'any other']
      : named,
    'and',
    MAX_NAMES + 1,
  );
}

/** Formats a cloud or region. A known name is safe as plain text, and any other is marked as code. */
export function formatCloudOrRegion(name: string): string {
  return CLOUDS.includes(name) || getKnownRegions().has(name) ? name : code(name);
}

/** Lists clouds and regions, or the excluded ones if that is shorter. */
function formatLocations(items: WhenItem[], { regions: all }: MatrixNames): { text: string; isSingle: boolean } {
  const included = new Map<string, string[]>();
  for (const item of items)
    for (const cloud of item[CLOUD] ?? [])
      included.set(cloud, unique([...(included.get(cloud) ?? []), ...(item[REGION] ?? all[cloud] ?? [OTHER])]));
  const getExcluded = (cloud: string, regions: string[] = []): string[] =>
    (all[cloud] ?? []).filter((region) => !regions.includes(region));
  const formatNames = (regions: string[]): string => formatList(regions.map(formatCloudOrRegion), 'and', MAX_NAMES);
  const formatParts = (locations: [string, string[]][]): string[] =>
    locations.flatMap(([cloud, regions]) => {
      const excluded = getExcluded(cloud, regions);
      if (regions.length === 0) return [];
      if (excluded.length === 0) return formatCloudOrRegion(cloud);
      if (regions.includes(OTHER) || (!excluded.includes(OTHER) && excluded.length < regions.length / 2))
        return `${formatCloudOrRegion(cloud)} (except ${formatNames(excluded)})`;
      return `${formatCloudOrRegion(cloud)} / ${regions.length > 1 ? `(${formatNames(regions)})` : formatNames(regions)}`;
    });
  const order = unique([...Object.keys(all), ...included.keys()]);
  const includedParts = formatParts(order.map((cloud) => [cloud, included.get(cloud) ?? []]));
  const excludedParts = formatParts(order.map((cloud) => [cloud, getExcluded(cloud, included.get(cloud))]));
  const byException =
    includedParts.some((part) => part.includes('(except')) &&
    excludedParts.length < includedParts.length &&
    !excludedParts.some((part) => part.includes('(except'));
  return byException
    ? { text: `everywhere except ${formatList(excludedParts)}`, isSingle: false }
    : { text: formatList(includedParts), isSingle: includedParts.length === 1 };
}

function formatDimensionValues(
  dimension: string,
  values: string[],
  { dimensions }: MatrixNames,
  needsParentheses: boolean,
): string {
  const [name, isNegated] = [code(dimension.replace(/^var\./, '')), values.includes(OTHER)];
  const named = isNegated ? (dimensions[dimension] ?? []).filter((value) => !values.includes(value)) : values;
  const list = formatList(named.map(code), 'or', MAX_NAMES);
  return `${name} ${isNegated ? 'other than' : '='} ${needsParentheses && named.length > 1 ? `(${list})` : list}`;
}
