import { diffArrays } from 'diff';
import { childOf, fingerprint, isValueMap, type Value, type ValueMap } from '../render/values.js';
import { plural } from '../words.js';
import { entryLines, itemLines, valueLines, yamlText } from './yaml.js';

export interface Line {
  /** `!` is for something that changed in a way that is not shown. */
  sign: ' ' | '+' | '-' | '!';
  text: string;
  note?: string;
}

const CONTEXT_LINES = 2;
const CONTEXT_CHARACTERS = 30;
const LONG_TEXT = 120;
/** Past this many edits a diff takes quadratic time and helps nobody, so the middle is shown as replaced. */
const MOST_EDITS = 1000;

export const signed = (sign: Line['sign'], texts: string[]): Line[] => texts.map((text) => ({ sign, text }));
export const indented = (lines: Line[], by = '  '): Line[] => lines.map((line) => ({ ...line, text: by + line.text }));

/** The lines that show how the value of one key changed, with only the parts that differ. */
export function diffEntry(key: string, before: Value | undefined, after: Value | undefined): Line[] {
  const inner = before !== undefined && after !== undefined ? diffInside(before, after) : undefined;
  if (inner) {
    const header = `${yamlText(key)}:${typeof after === 'string' ? ' |' : ''}`;
    return [{ sign: ' ', text: header }, ...indented(inner)];
  }
  const [old, current] = focus(before, after);
  return [
    ...signed('-', old === undefined ? [] : entryLines(key, old)),
    ...signed('+', current === undefined ? [] : entryLines(key, current)),
  ];
}

/** The same for a value without its key. */
export function diffValue(before: Value | undefined, after: Value | undefined): Line[] {
  const inner = before !== undefined && after !== undefined ? diffInside(before, after) : undefined;
  return (
    inner ?? [
      ...signed('-', before === undefined ? [] : valueLines(before)),
      ...signed('+', after === undefined ? [] : valueLines(after)),
    ]
  );
}

function diffInside(before: Value, after: Value): Line[] | undefined {
  let lines: Line[] = [];
  if (Array.isArray(before) && Array.isArray(after) && before.length > 0 && after.length > 0)
    lines = diffList(before, after);
  else if (isValueMap(before) && isValueMap(after)) lines = diffMap(before, after);
  else if (typeof before === 'string' && typeof after === 'string' && before.includes('\n') && after.includes('\n'))
    lines = diffText(before, after);
  return lines.some(({ sign }) => sign !== ' ') ? lines : undefined;
}

function diffMap(before: ValueMap, after: ValueMap): Line[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) => {
    const [old, current] = [childOf(before, key), childOf(after, key)];
    return fingerprint(old) === fingerprint(current) ? [] : diffEntry(key, old, current);
  });
}

function diffList(before: Value[], after: Value[]): Line[] {
  const identity = (item: Value): string =>
    childOf(item, 'name') === undefined ? fingerprint(item) : `name ${fingerprint(childOf(item, 'name'))}`;
  const lines: Line[] = [];
  let unchanged = 0;
  const add = (more: Line[]): void => {
    if (unchanged > 0) lines.push({ sign: ' ', text: `# ${plural(unchanged, 'item')} unchanged` });
    unchanged = 0;
    for (const line of more) lines.push(line);
  };
  for (const { same, old, current } of align(before, after, identity)) {
    // Items without a name that are replaced one for one are most likely edited in place.
    const inPlace =
      old.length === current.length &&
      [...old, ...current].every((item) => isValueMap(item) && childOf(item, 'name') === undefined);
    if (!same && !inPlace) {
      add([...signed('-', old.flatMap(itemLines)), ...signed('+', current.flatMap(itemLines))]);
      continue;
    }
    old.forEach((item, index) => {
      if (fingerprint(item) === fingerprint(current[index])) unchanged++;
      else add(diffItem(item as ValueMap, current[index] as ValueMap));
    });
  }
  add([]);
  return lines;
}

/** An edited item starts with a line that tells which one it is. */
function diffItem(before: ValueMap, after: ValueMap): Line[] {
  const isLabel = (key: string): boolean =>
    childOf(before, key) !== undefined && typeof before[key] !== 'object' && before[key] === childOf(after, key);
  const label = ['name', ...Object.keys(before)].find(isLabel);
  const lines = [
    ...(label === undefined ? [] : signed(' ', entryLines(label, before[label] as Value).slice(0, 1))),
    ...diffMap(before, after),
  ];
  if (lines[0]?.sign !== ' ') return [...signed('-', itemLines(before)), ...signed('+', itemLines(after))];
  return lines.map((line, index) => ({ ...line, text: (index === 0 ? '- ' : '  ') + line.text }));
}

function diffText(before: string, after: string): Line[] {
  const bothEnd = before.endsWith('\n') && after.endsWith('\n');
  const [old, current] = [before, after].map((text) => (bothEnd ? text.slice(0, -1) : text).split('\n')) as [
    string[],
    string[],
  ];
  const runs = align(old, current, (line) => line);
  return runs.flatMap((run, index) => {
    if (!run.same) {
      const [removed, added] =
        run.old.length === 1 && run.current.length === 1
          ? focus(run.old[0], run.current[0]).map((line) => [line as string])
          : [run.old, run.current];
      return [...signed('-', removed ?? []), ...signed('+', added ?? [])];
    }
    const [lead, tail] = [index > 0 ? CONTEXT_LINES : 0, index < runs.length - 1 ? CONTEXT_LINES : 0];
    const hidden = run.old.length - lead - tail;
    const shown =
      hidden > 1
        ? [...run.old.slice(0, lead), `… ${plural(hidden, 'line')} unchanged`, ...run.old.slice(lead + hidden)]
        : run.old;
    return signed(' ', shown);
  });
}

interface Run<T> {
  same: boolean;
  old: T[];
  current: T[];
}

/** Alternating runs of items that the two lists share and that they do not. */
function align<T>(before: T[], after: T[], identity: (item: T) => string): Run<T>[] {
  const parts = diffArrays(before.map(identity), after.map(identity), { maxEditLength: MOST_EDITS });
  if (!parts) return [{ same: false, old: before, current: after }];
  const runs: Run<T>[] = [];
  let [oldIndex, newIndex] = [0, 0];
  for (const { added, removed, count } of parts) {
    const same = !added && !removed;
    if (same || runs.at(-1)?.same !== false) runs.push({ same, old: [], current: [] });
    const run = runs.at(-1) as Run<T>;
    if (!added) [run.old, oldIndex] = [run.old.concat(before.slice(oldIndex, oldIndex + count)), oldIndex + count];
    if (!removed)
      [run.current, newIndex] = [run.current.concat(after.slice(newIndex, newIndex + count)), newIndex + count];
  }
  return runs;
}

/** Cuts what two long texts start and end with, so that the difference is in sight. */
function focus(before: Value | undefined, after: Value | undefined): (Value | undefined)[] {
  if (typeof before !== 'string' || typeof after !== 'string' || Math.max(before.length, after.length) < LONG_TEXT)
    return [before, after];
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (end < most - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  const [from, cut] = [Math.max(0, start - CONTEXT_CHARACTERS), Math.max(0, end - CONTEXT_CHARACTERS)];
  return [before, after].map((text) => (from ? '…' : '') + text.slice(from, text.length - cut) + (cut ? '…' : ''));
}
