import { groupBy, unique } from '../../util/collections.js';
import { code, listOf } from '../../util/words.js';
import { CLOUDS, knownRegions } from '../model/clouds.js';
import { CLOUD, OTHER, REGION } from '../model/dimensions.js';
import type { When, WhenItem } from './when.js';

export interface MatrixNames {
  dimensions: Record<string, string[]>;
  regions: Record<string, string[]>;
}

/** For fields, which hold in whole clouds. */
export const NO_MATRIX: MatrixNames = { dimensions: {}, regions: {} };

const MOST_ALTERNATIVES = 6;
const MOST_NAMES = 6;

/**
 * A set of scopes in words that have one reading, such as "aws / eu-west-1, for `tier` = `pro`". Conditions come first
 * where they hold for several places. Text from a spec is marked by `code`.
 */
export function describeWhen(when: When, matrix: MatrixNames): string {
  const conditionsOf = (item: WhenItem): string => {
    const tests = Object.entries(item).filter(([name]) => name !== CLOUD && name !== REGION);
    const words = tests.map(([name, values]) => describeValues(name, values, matrix, tests.length > 1));
    return (
      words.length > MOST_NAMES ? [...words.slice(0, MOST_NAMES - 1), `${words.length - MOST_NAMES + 1} more`] : words
    ).join(' and ');
  };
  const alternatives = [...groupBy(when, conditionsOf)].map(([conditions, items]) => {
    const places = items.some((item) => !item[CLOUD]) ? undefined : describePlaces(items, matrix);
    if (!conditions) return places?.words ?? 'all scopes';
    if (!places) return `for ${conditions}`;
    return places.isOne ? `${places.words}, for ${conditions}` : `for ${conditions}, ${afterVerb(places.words)}`;
  });
  const shown =
    alternatives.length > MOST_ALTERNATIVES
      ? [...alternatives.slice(0, MOST_ALTERNATIVES - 1), `${alternatives.length - MOST_ALTERNATIVES + 1} more cases`]
      : alternatives;
  return shown.join('; or ');
}

/** The same words after a verb: "in aws", "for `tier` = `pro`". */
export function inScopes(when: When, matrix: MatrixNames): string {
  return afterVerb(describeWhen(when, matrix));
}

/** The same words as a heading. */
export function scopesTitle(when: When, matrix: MatrixNames): string {
  return describeWhen(when, matrix).replace(
    /^(all|for|everywhere)\b/,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
}

export function isEverywhere(when: When): boolean {
  return when.some((item) => Object.keys(item).length === 0);
}

function afterVerb(words: string): string {
  return /^(for|everywhere) /.test(words) ? words : `in ${words}`;
}

export function describeRegions(regions: string[]): string {
  const named = regions.filter((region) => region !== OTHER).map(placeName);
  return listOf(
    regions.includes(OTHER)
      ? [...named.slice(0, MOST_NAMES), named.length > MOST_NAMES ? 'all others' : 'any other']
      : named,
    'and',
    MOST_NAMES + 1,
  );
}

/** Names that we know are safe as they are. */
export function placeName(name: string): string {
  return CLOUDS.includes(name) || knownRegions().has(name) ? name : code(name);
}

/** Some places by name, or by the few that they leave out. */
function describePlaces(items: WhenItem[], { regions: all }: MatrixNames): { words: string; isOne: boolean } {
  const chosen = new Map<string, string[]>();
  for (const item of items)
    for (const cloud of item[CLOUD] ?? [])
      chosen.set(cloud, unique([...(chosen.get(cloud) ?? []), ...(item[REGION] ?? all[cloud] ?? [OTHER])]));
  const leftOf = (cloud: string, regions: string[] = []): string[] =>
    (all[cloud] ?? []).filter((region) => !regions.includes(region));
  const names = (regions: string[]): string => listOf(regions.map(placeName), 'and', MOST_NAMES);
  const partsOf = (places: [string, string[]][]): string[] =>
    places.flatMap(([cloud, regions]) => {
      const left = leftOf(cloud, regions);
      if (regions.length === 0) return [];
      if (left.length === 0) return placeName(cloud);
      if (regions.includes(OTHER) || (!left.includes(OTHER) && left.length < regions.length / 2))
        return `${placeName(cloud)} (except ${names(left)})`;
      return `${placeName(cloud)} / ${regions.length > 1 ? `(${names(regions)})` : names(regions)}`;
    });
  const order = unique([...Object.keys(all), ...chosen.keys()]);
  const own = partsOf(order.map((cloud) => [cloud, chosen.get(cloud) ?? []]));
  const others = partsOf(order.map((cloud) => [cloud, leftOf(cloud, chosen.get(cloud))]));
  const byException =
    own.some((part) => part.includes('(except')) &&
    others.length < own.length &&
    !others.some((part) => part.includes('(except'));
  return byException
    ? { words: `everywhere except ${listOf(others)}`, isOne: false }
    : { words: listOf(own), isOne: own.length === 1 };
}

function describeValues(dimension: string, values: string[], { dimensions }: MatrixNames, inCompany: boolean): string {
  const [name, isOpen] = [code(dimension.replace(/^var\./, '')), values.includes(OTHER)];
  const named = isOpen ? (dimensions[dimension] ?? []).filter((value) => !values.includes(value)) : values;
  const list = listOf(named.map(code), 'or', MOST_NAMES);
  return `${name} ${isOpen ? 'other than' : '='} ${inCompany && named.length > 1 ? `(${list})` : list}`;
}
