import { coversPath } from '../spec/scopes/values.js';
import { uniqueBy } from '../util/collections.js';
import type { Place } from '../yaml/places.js';
import { type ComparedFields, compareFields, type FieldOptions } from './fields.js';
import { type CompareOptions, compareResource } from './resource.js';
import type { ComparedSpec } from './spec.js';

/** How many changes each setting keeps out of the report. */
export type HiddenCounts = Partial<Record<'ignore' | 'ignore-fields' | 'matrix', number>>;

/** Compares again without `ignore`, `ignore-fields` and `matrix`, and counts the changes that only then appear. */
export function countHidden(
  compared: ComparedSpec[],
  options: CompareOptions & FieldOptions,
): HiddenCounts | undefined {
  const { ignore, ignoreFields, matrix } = options;
  const unfiltered = { ...options, ignore: [], ignoreFields: [], matrix: undefined, withValues: false };
  const hidden: HiddenCounts = {};
  type Groups = { changes: { path: string[]; origin: Place }[] }[];
  const count = (all: Groups, shown: Groups, setting: keyof HiddenCounts, patterns: string[][]): void => {
    const getKey = ({ path, origin }: Groups[number]['changes'][number]): string => JSON.stringify([path, origin]);
    const seen = new Set(shown.flatMap(({ changes }) => changes.map(getKey)));
    const unseen = all.flatMap(({ changes }) => changes).filter((change) => !seen.has(getKey(change)));
    for (const { path } of uniqueBy(unseen, getKey)) {
      const by = !matrix || patterns.some((pattern) => coversPath(pattern, path)) ? setting : 'matrix';
      hidden[by] = (hidden[by] ?? 0) + 1;
    }
  };
  for (const spec of compared.filter(({ base, head, fields }) => fields && base && head && base !== head)) {
    for (const pair of matrix || ignore.length > 0 ? spec.resources : []) {
      if (pair.base && pair.head && !pair.limit)
        count(compareResource(pair, unfiltered).diff.groups, pair.diff.groups, 'ignore', ignore);
    }
    const listGroups = ({ services }: ComparedFields): Groups =>
      services.filter(({ status }) => status === 'changed').flatMap(({ groups }) => groups);
    if (matrix || ignoreFields.length > 0)
      count(
        listGroups(compareFields(spec, unfiltered)),
        listGroups(spec.fields as ComparedFields),
        'ignore-fields',
        ignoreFields,
      );
  }
  return Object.keys(hidden).length > 0 ? hidden : undefined;
}
