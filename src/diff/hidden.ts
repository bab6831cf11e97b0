import { coversPath } from '../spec/scopes/values.js';
import { uniqueBy } from '../util/collections.js';
import type { Place } from '../yaml/places.js';
import type { ComparedFields, FieldOptions } from './fields.js';
import { compareFields } from './fields.js';
import type { CompareOptions } from './resource.js';
import { compareResource } from './resource.js';
import type { ComparedSpec } from './spec.js';

/** How many changes each setting keeps out of the report. */
export type Hidden = Partial<Record<'ignore' | 'ignore-fields' | 'matrix', number>>;

/** Compares again without the settings that narrow, and counts what only that shows. */
export function countHidden(compared: ComparedSpec[], options: CompareOptions & FieldOptions): Hidden | undefined {
  const { ignore, ignoreFields, matrix } = options;
  const wide = { ...options, ignore: [], ignoreFields: [], matrix: undefined, withValues: false };
  const hidden: Hidden = {};
  type Groups = { changes: { path: string[]; origin: Place }[] }[];
  const count = (all: Groups, shown: Groups, setting: keyof Hidden, patterns: string[][]): void => {
    const keyOf = ({ path, origin }: Groups[number]['changes'][number]): string => JSON.stringify([path, origin]);
    const seen = new Set(shown.flatMap(({ changes }) => changes.map(keyOf)));
    const unseen = all.flatMap(({ changes }) => changes).filter((change) => !seen.has(keyOf(change)));
    for (const { path } of uniqueBy(unseen, keyOf)) {
      const by = !matrix || patterns.some((pattern) => coversPath(pattern, path)) ? setting : 'matrix';
      hidden[by] = (hidden[by] ?? 0) + 1;
    }
  };
  for (const spec of compared.filter(({ base, head, fields }) => fields && base && head && base !== head)) {
    for (const pair of matrix || ignore.length > 0 ? spec.resources : []) {
      if (pair.base && pair.head && !pair.limit)
        count(compareResource(pair, wide).diff.groups, pair.diff.groups, 'ignore', ignore);
    }
    const groupsOf = ({ services }: ComparedFields): Groups =>
      services.filter(({ status }) => status === 'changed').flatMap(({ groups }) => groups);
    if (matrix || ignoreFields.length > 0)
      count(
        groupsOf(compareFields(spec, wide)),
        groupsOf(spec.fields as ComparedFields),
        'ignore-fields',
        ignoreFields,
      );
  }
  return Object.keys(hidden).length > 0 ? hidden : undefined;
}
