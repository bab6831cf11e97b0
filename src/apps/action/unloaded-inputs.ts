// Lists what a run could not load. A finding that needs such an input is missing from the report without being fixed.

import { hashText } from '../../core/report/fingerprints.js';
import type { Review } from '../../core/review.js';
import { SPEC_RULES_BY_ID } from '../../rules/index.js';
import { getLatest, listSides } from '../../spec/load/pairs.js';
import { groupBy, unique } from '../../util/collections.js';

const UNLOADED_FILE_RULES = ['unread-layer', 'unreadable-file'];
/** The rules that report an input that could not be loaded. */
export const UNLOADED_INPUT_RULES = new Set([...UNLOADED_FILE_RULES, 'chart-unchecked']);

/** Returns a key for each input that was not loaded, and that a finding of this rule in this file may need. */
export type UnloadedInputLister = (file: string, rule: string) => string[];

/** The keys omit the reason, which can differ between runs. No suppression or setting hides an input. */
export function createUnloadedInputLister({ pairs, report }: Review): UnloadedInputLister {
  const resourcesBySpec = groupBy(report.resources ?? [], ({ file }) => file);
  const toKey = (name: string): string => hashText(name).slice(0, 8);
  const specs = pairs.map((pair) => {
    const files = (['base', 'head'] as const).flatMap((side) =>
      (pair[side]?.problems ?? [])
        .filter(({ rule }) => UNLOADED_FILE_RULES.includes(rule))
        .map(({ message }) => `${side} ${message.split(': ', 1)[0]}`),
    );
    const charts = (resourcesBySpec.get(getLatest(pair).file) ?? []).flatMap(({ name, unloadedChart, unrendered }) => [
      ...(unloadedChart ? [`${unloadedChart.side} chart ${name}`] : []),
      ...(unrendered ? [`manifests ${name}`] : []),
    ]);
    const paths = new Set(listSides(pair).flatMap(({ inputs }) => inputs));
    return { paths, files: files.map(toKey), charts: charts.map(toKey) };
  });
  return (file, rule) =>
    unique(
      specs
        .filter(({ paths }) => paths.has(file))
        .flatMap(({ files, charts }) => (SPEC_RULES_BY_ID.has(rule) ? files : [...files, ...charts])),
    );
}
