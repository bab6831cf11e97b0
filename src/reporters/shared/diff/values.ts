// Diffs two YAML values structurally, and shows only the parts that differ.

import {
  canonicalize,
  formatPath,
  getChildValue,
  isValueMap,
  type Value,
  type ValueMap,
} from '../../../spec/scopes/values.js';
import { isSafeContextLine } from '../../../spec/secrets/assignments.js';
import { groupBy, once } from '../../../util/collections.js';
import { plural } from '../../../util/words.js';
import { formatYamlEntry, formatYamlItem, formatYamlString, formatYamlValue } from '../yaml.js';
import { matchListItems } from './align.js';
import { buildReplacement, type DiffLine, indentDiffLines, stripMaskNumbers, toDiffLines } from './lines.js';
import { diffText, findChangedExcerpts } from './strings.js';

/** Keys that identify a list item, in order of preference. */
const IDENTIFYING_KEYS = ['name', 'key', 'id', 'host', 'path', 'mountPath', 'port', 'title', 'kind', 'type'];

/** Diffs the value of one key, and includes the key in the lines. */
export function diffEntry(key: string, before: Value | undefined, after: Value | undefined): DiffLine[] {
  return stripMaskNumbers(diffKeyedValue(key, before, after));
}

/** Diffs a value that is shown without its key. */
export function diffValue(before: Value | undefined, after: Value | undefined): DiffLine[] {
  return stripMaskNumbers(diffLabelledValue('', before, after, formatYamlValue));
}

function diffKeyedValue(key: string, before: Value | undefined, after: Value | undefined): DiffLine[] {
  return diffLabelledValue(`${formatYamlString(key)}:`, before, after, (value) => formatYamlEntry(key, value));
}

/**
 * Diffs two values. `label` is the line above a partial diff, and `formatWhole` formats a value that is shown in full.
 */
function diffLabelledValue(
  label: string,
  before: Value | undefined,
  after: Value | undefined,
  formatWhole: (value: Value) => string[],
): DiffLine[] {
  const nestUnder = (header: DiffLine[], lines: DiffLine[]): DiffLine[] =>
    label ? [...header, ...indentDiffLines(lines)] : lines;
  const heading = toDiffLines(' ', [label]);
  if (typeof before === 'string' && typeof after === 'string') {
    if (before.includes('\n') || after.includes('\n')) {
      const [old, current] = [before, after].map((text) => `${label} ${text.endsWith('\n') ? '|' : '|-'}`.trim()) as [
        string,
        string,
      ];
      if (old === current) return nestUnder(toDiffLines(' ', [old]), diffText(before, after));
      const newlineNote = after.endsWith('\n') ? '(with a final newline)' : '(no final newline)';
      return [...buildReplacement([old], [`${current} ${newlineNote}`]), ...nestUnder([], diffText(before, after))];
    }
    const parts = findChangedExcerpts(before, after);
    const [[old, current]] = parts as [[string, string]];
    return parts.length > 1
      ? nestUnder(
          heading,
          parts.flatMap(([from, to]) => buildReplacement([from], [to])),
        )
      : buildReplacement(formatWhole(old), formatWhole(current));
  }
  if (Array.isArray(before) && Array.isArray(after) && before.length > 0 && after.length > 0)
    return nestUnder(heading, diffList(before, after));
  if (isValueMap(before) && isValueMap(after)) return nestUnder(heading, diffMap(before, after));
  return buildReplacement(
    before === undefined ? [] : formatWhole(before),
    after === undefined ? [] : formatWhole(after),
  );
}

function diffMap(before: ValueMap, after: ValueMap): DiffLine[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) => {
    const [old, current] = [getChildValue(before, key), getChildValue(after, key)];
    return canonicalize(old) === canonicalize(current) ? [] : diffKeyedValue(key, old, current);
  });
}

function diffList(before: Value[], after: Value[]): DiffLine[] {
  const matches = matchListItems(before, after);
  const paired = new Set(matches.map(({ oldIndex }) => oldIndex));
  const getLabel = createItemLabeller(after);
  const lines: DiffLine[] = [];
  let [unchanged, added, nextOld]: [Value[], Value[], number] = [[], [], 0];
  const emit = (changedLines: DiffLine[]): void => {
    if (changedLines.length === 0) return;
    // A changed command-line argument is hard to read without the flag before it, so that flag is kept as context.
    const flag = unchanged.slice(-1).filter((item) => typeof item === 'string' && /^--?[a-z][\w.-]*$/i.test(item));
    const count = unchanged.length - flag.length;
    lines.push(
      ...toDiffLines(' ', [
        ...(count > 0 ? [`# ${plural(count, 'item')} unchanged`] : []),
        ...flag.flatMap(formatYamlItem),
      ]),
    );
    unchanged = [];
    for (const line of changedLines) lines.push(line);
  };
  /** Emits the pending additions, and the removals before the old item at index `upTo`. */
  const flush = (upTo: number): void => {
    emit(
      buildReplacement(
        before
          .slice(nextOld, upTo)
          .filter((_, index) => !paired.has(nextOld + index))
          .flatMap(formatYamlItem),
        added.flatMap(formatYamlItem),
      ),
    );
    [added, nextOld] = [[], Math.max(nextOld, upTo)];
  };
  for (const [index, { oldIndex, moved }] of matches.entries()) {
    const item = after[index] as Value;
    if (oldIndex === undefined) {
      added.push(item);
      continue;
    }
    flush(moved ? nextOld : oldIndex);
    const old = before[oldIndex] as Value;
    if (moved || canonicalize(old) !== canonicalize(item))
      emit(diffItem(old, item, getLabel(old, item), moved ? oldIndex : undefined));
    else unchanged.push(item);
  }
  flush(before.length);
  return unchanged.length > 0
    ? [...lines, { sign: ' ', text: `# ${plural(unchanged.length, 'item')} unchanged` }]
    : lines;
}

/** Diffs a list item, under the lines that identify it. `movedFrom` is its old index, if it was reordered. */
function diffItem(before: Value, after: Value, label: string[], movedFrom: number | undefined): DiffLine[] {
  const [first = '-', ...rest] = label.map((line, index) => (index === 0 ? '- ' : '  ') + line);
  const moveLines: DiffLine[] =
    movedFrom === undefined ? [] : [{ sign: '!', text: `${first}  # moved here from place ${movedFrom + 1}` }];
  if (!isValueMap(before) || !isValueMap(after))
    return [
      ...moveLines,
      ...(canonicalize(before) === canonicalize(after) ? [] : diffLabelledValue('-', before, after, formatYamlItem)),
    ];
  return [
    ...(moveLines.length > 0 ? moveLines : toDiffLines(' ', [first])),
    ...toDiffLines(' ', rest),
    ...indentDiffLines(diffMap(before, after)),
  ];
}

/** Creates a function that labels a list item with one or two unchanged scalars that tell it from the other items. */
function createItemLabeller(items: Value[]): (before: Value, after: Value) => string[] {
  const listLeaves = (item: Value, path: string[] = []): [string[], Value][] => {
    if (isValueMap(item))
      return path.length > 2 ? [] : Object.entries(item).flatMap(([key, child]) => listLeaves(child, [...path, key]));
    const isShort = typeof item !== 'object' && !/\n|\(masked|.{80}/.test(String(item));
    return path.length > 0 && isShort ? [[path, item]] : [];
  };
  const formatLeaf = ([path, value]: [string[], Value]): string => `${formatPath(path)}: ${formatYamlValue(value)[0]}`;
  const getOccurrences = once(() =>
    groupBy(
      items.flatMap((item) => listLeaves(item).map(formatLeaf)),
      String,
    ),
  );
  return (before, after) => {
    const rank = ([path]: [string[], Value]): number =>
      (IDENTIFYING_KEYS.indexOf(path.at(-1) as string) + 1 || 50) + path.length / 10;
    const oldLines = new Set(listLeaves(before).map(formatLeaf));
    const lines = listLeaves(after)
      .sort((a, b) => rank(a) - rank(b))
      .filter((leaf) => oldLines.has(formatLeaf(leaf)) && (rank(leaf) < 50 || isSafeContextLine(formatLeaf(leaf))))
      .map(formatLeaf);
    const countOccurrences = (line: string): number => getOccurrences().get(line)?.length ?? 1;
    const uniqueLine = lines.find((line) => countOccurrences(line) === 1);
    return uniqueLine ? [uniqueLine] : lines.filter((line) => countOccurrences(line) < items.length).slice(0, 2);
  };
}
