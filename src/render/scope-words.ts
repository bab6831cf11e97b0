import { groupBy } from '../collections.js';
import { CLOUDS, knownRegions } from '../spec/clouds.js';
import { CLOUD, OTHER, REGION } from '../spec/dimensions.js';
import { code, listOf } from '../words.js';
import type { When, WhenItem } from './when.js';

export interface MatrixNames {
  dimensions: Record<string, string[]>;
  regions: Record<string, string[]>;
}

const MOST_ALTERNATIVES = 6;
const MOST_NAMES = 6;

/** A set of scopes in a few words, such as "aws except us-east-1, and gcp". Text from a spec is marked by `code`. */
export function describeWhen(when: When, matrix: MatrixNames): string {
  const conditionsOf = (item: WhenItem): string =>
    listOf(
      Object.entries(item)
        .filter(([name]) => name !== CLOUD && name !== REGION)
        .map(([name, values]) => describeValues(name, values, matrix)),
      'and',
      MOST_NAMES,
    );
  const alternatives = [...groupBy(when, conditionsOf)].map(([conditions, items]) => {
    const places = items.some((item) => !item[CLOUD]) ? '' : describePlaces(items, matrix);
    if (!conditions) return places || 'all scopes';
    return `${places ? `${places} with` : 'with'} ${conditions}`;
  });
  const shown =
    alternatives.length > MOST_ALTERNATIVES
      ? [...alternatives.slice(0, MOST_ALTERNATIVES - 1), `${alternatives.length - MOST_ALTERNATIVES + 1} more cases`]
      : alternatives;
  return shown.join('; or ');
}

/** The same words after a verb: "in aws", "with `tier` = `pro`". */
export function inScopes(when: When, matrix: MatrixNames): string {
  const words = describeWhen(when, matrix);
  return words.startsWith('with ') ? words : `in ${words}`;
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

function describePlaces(items: WhenItem[], { regions: all }: MatrixNames): string {
  const whole = items.filter((item) => !item[REGION]).flatMap((item) => item[CLOUD] ?? []);
  const partial = items.flatMap(({ [CLOUD]: clouds = [], [REGION]: regions }) =>
    regions
      ? clouds.map((cloud) => {
          const left = (all[cloud] ?? []).filter((region) => !regions.includes(region));
          const byException = regions.includes(OTHER) || (!left.includes(OTHER) && left.length < regions.length / 2);
          return byException
            ? `${placeName(cloud)} except ${describeRegions(left)}`
            : `${placeName(cloud)} / ${describeRegions(regions)}`;
        })
      : [],
  );
  const parts = [...partial, ...whole.map(placeName)];
  return partial.length > 0 && parts.length > 1
    ? `${parts.slice(0, -1).join('; ')}${parts.length > 2 ? ';' : ','} and ${parts.at(-1)}`
    : listOf(parts);
}

function describeValues(dimension: string, values: string[], { dimensions }: MatrixNames): string {
  const name = code(dimension.replace(/^var\./, ''));
  if (!values.includes(OTHER)) return `${name} = ${listOf(values.map(code), 'or', MOST_NAMES)}`;
  const left = (dimensions[dimension] ?? []).filter((value) => !values.includes(value));
  return `${name} other than ${listOf(left.map(code), 'or', MOST_NAMES)}`;
}
