import {
  childOf,
  fingerprint,
  formatPath,
  isValueMap,
  type Value,
  type ValueMap,
} from '../../../spec/scopes/values.js';
import { isSurelyHarmless } from '../../../spec/secrets/named.js';
import { groupBy, once } from '../../../util/collections.js';
import { plural } from '../../../util/words.js';
import { entryLines, itemLines, valueLines, yamlText } from '../yaml.js';
import { matchItems } from './align.js';
import { indented, type Line, replacement, signed, unnumbered } from './lines.js';
import { changedParts, diffText } from './texts.js';

/** Keys that say what an item is, the most telling first. */
const NAMING_KEYS = ['name', 'key', 'id', 'host', 'path', 'mountPath', 'port', 'title', 'kind', 'type'];

/** The lines that show how the value of one key changed, with only the parts that differ. */
export function diffEntry(key: string, before: Value | undefined, after: Value | undefined): Line[] {
  return unnumbered(entryDiff(key, before, after));
}

/** The same for a value without its key. */
export function diffValue(before: Value | undefined, after: Value | undefined): Line[] {
  return unnumbered(diffUnder('', before, after, valueLines));
}

function entryDiff(key: string, before: Value | undefined, after: Value | undefined): Line[] {
  return diffUnder(`${yamlText(key)}:`, before, after, (value) => entryLines(key, value));
}

/** `label` heads a value that is shown in parts, and `write` shows one whole. */
function diffUnder(
  label: string,
  before: Value | undefined,
  after: Value | undefined,
  write: (value: Value) => string[],
): Line[] {
  const under = (header: Line[], lines: Line[]): Line[] => (label ? [...header, ...indented(lines)] : lines);
  const heading = signed(' ', [label]);
  if (typeof before === 'string' && typeof after === 'string') {
    if (before.includes('\n') || after.includes('\n')) {
      const [old, current] = [before, after].map((text) => `${label} ${text.endsWith('\n') ? '|' : '|-'}`.trim()) as [
        string,
        string,
      ];
      if (old === current) return under(signed(' ', [old]), diffText(before, after));
      const how = after.endsWith('\n') ? '(with a final newline)' : '(no final newline)';
      return [...replacement([old], [`${current} ${how}`]), ...under([], diffText(before, after))];
    }
    const parts = changedParts(before, after);
    const [[old, current]] = parts as [[string, string]];
    return parts.length > 1
      ? under(
          heading,
          parts.flatMap(([from, to]) => replacement([from], [to])),
        )
      : replacement(write(old), write(current));
  }
  if (Array.isArray(before) && Array.isArray(after) && before.length > 0 && after.length > 0)
    return under(heading, diffList(before, after));
  if (isValueMap(before) && isValueMap(after)) return under(heading, diffMap(before, after));
  return replacement(before === undefined ? [] : write(before), after === undefined ? [] : write(after));
}

function diffMap(before: ValueMap, after: ValueMap): Line[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) => {
    const [old, current] = [childOf(before, key), childOf(after, key)];
    return fingerprint(old) === fingerprint(current) ? [] : entryDiff(key, old, current);
  });
}

function diffList(before: Value[], after: Value[]): Line[] {
  const matches = matchItems(before, after);
  const paired = new Set(matches.map(({ twin }) => twin));
  const labelOf = labeller(after);
  const lines: Line[] = [];
  let [unchanged, added, next]: [Value[], Value[], number] = [[], [], 0];
  const add = (more: Line[]): void => {
    if (more.length === 0) return;
    // A changed argument means little without its flag.
    const flag = unchanged.slice(-1).filter((item) => typeof item === 'string' && /^--?[a-z][\w.-]*$/i.test(item));
    const count = unchanged.length - flag.length;
    lines.push(
      ...signed(' ', [...(count > 0 ? [`# ${plural(count, 'item')} unchanged`] : []), ...flag.flatMap(itemLines)]),
    );
    unchanged = [];
    for (const line of more) lines.push(line);
  };
  /** What went and came before the old item at an index. */
  const settle = (upTo: number): void => {
    add(
      replacement(
        before
          .slice(next, upTo)
          .filter((_, index) => !paired.has(next + index))
          .flatMap(itemLines),
        added.flatMap(itemLines),
      ),
    );
    [added, next] = [[], Math.max(next, upTo)];
  };
  for (const [index, { twin, moved }] of matches.entries()) {
    const item = after[index] as Value;
    if (twin === undefined) {
      added.push(item);
      continue;
    }
    settle(moved ? next : twin);
    const old = before[twin] as Value;
    if (moved || fingerprint(old) !== fingerprint(item))
      add(diffItem(old, item, labelOf(old, item), moved ? twin : undefined));
    else unchanged.push(item);
  }
  settle(before.length);
  return unchanged.length > 0
    ? [...lines, { sign: ' ', text: `# ${plural(unchanged.length, 'item')} unchanged` }]
    : lines;
}

/** An edited item starts with what tells it apart. `from` is its old index, if it moved. */
function diffItem(before: Value, after: Value, label: string[], from: number | undefined): Line[] {
  const [first = '-', ...rest] = label.map((line, index) => (index === 0 ? '- ' : '  ') + line);
  const move: Line[] = from === undefined ? [] : [{ sign: '!', text: `${first}  # moved here from place ${from + 1}` }];
  if (!isValueMap(before) || !isValueMap(after))
    return [...move, ...(fingerprint(before) === fingerprint(after) ? [] : diffUnder('-', before, after, itemLines))];
  return [
    ...(move.length > 0 ? move : signed(' ', [first])),
    ...signed(' ', rest),
    ...indented(diffMap(before, after)),
  ];
}

/** Finds, for an item, one or two unchanged leaves that no other item of the list has. */
function labeller(items: Value[]): (before: Value, after: Value) => string[] {
  const leavesOf = (item: Value, path: string[] = []): [string[], Value][] => {
    if (isValueMap(item))
      return path.length > 2 ? [] : Object.entries(item).flatMap(([key, child]) => leavesOf(child, [...path, key]));
    const isShort = typeof item !== 'object' && !/\n|\(masked|.{80}/.test(String(item));
    return path.length > 0 && isShort ? [[path, item]] : [];
  };
  const lineOf = ([path, value]: [string[], Value]): string => `${formatPath(path)}: ${valueLines(value)[0]}`;
  const holders = once(() =>
    groupBy(
      items.flatMap((item) => leavesOf(item).map(lineOf)),
      String,
    ),
  );
  return (before, after) => {
    const rank = ([path]: [string[], Value]): number =>
      (NAMING_KEYS.indexOf(path.at(-1) as string) + 1 || 50) + path.length / 10;
    const old = new Set(leavesOf(before).map(lineOf));
    const lines = leavesOf(after)
      .sort((a, b) => rank(a) - rank(b))
      .filter((leaf) => old.has(lineOf(leaf)) && (rank(leaf) < 50 || isSurelyHarmless(lineOf(leaf))))
      .map(lineOf);
    const sharers = (line: string): number => holders().get(line)?.length ?? 1;
    const own = lines.find((line) => sharers(line) === 1);
    return own ? [own] : lines.filter((line) => sharers(line) < items.length).slice(0, 2);
  };
}
