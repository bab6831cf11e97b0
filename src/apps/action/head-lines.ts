import { diffArrays } from 'diff';
import { mapPlaces, type Report } from '../../core/report/report.js';
import type { Finding } from '../../rules/rule.js';
import { isUnreadable, type Tree } from '../../source/tree.js';
import { cached } from '../../util/collections.js';
import type { Place } from '../../yaml/places.js';

const MAX_EDIT_DISTANCE = 5000;

/**
 * Maps each location from the test merge commit, which was checked, to the head commit, which GitHub shows. A line that
 * exists only in the base maps to the preceding line, and loses its fix.
 */
export function toHeadLines(report: Report, merged: Tree, head: Tree): Report {
  const lineMaps = new Map<string, number[] | undefined>();
  return mapPlaces(report, <T extends Place>(place: T): T => {
    const lineMap = cached(lineMaps, place.file, () => buildLineMap(merged, head, place.file));
    const entry = lineMap?.[place.line - 1];
    if (entry === undefined) return place;
    const line = Math.max(1, Math.abs(entry));
    const { fix } = place as Partial<Finding>;
    return { ...place, line, ...(fix && { fix: entry > 0 ? { ...fix, line } : undefined }) };
  });
}

/** Maps each merged line to its number in the head. A line that the head lacks gets the preceding number, negated. */
function buildLineMap(merged: Tree, head: Tree, path: string): number[] | undefined {
  const [from, to] = [merged.read(path), head.read(path)];
  if (isUnreadable(from) || isUnreadable(to) || from.text === to.text) return undefined;
  const parts = diffArrays(from.text.split(/\r\n?|\n/), to.text.split(/\r\n?|\n/), {
    maxEditLength: MAX_EDIT_DISTANCE,
  });
  const lineMap: number[] = [];
  let line = 0;
  for (const { added, removed, count } of parts ?? []) {
    if (added) line += count;
    else for (let index = 0; index < count; index++) lineMap.push(removed ? -line : ++line);
  }
  return lineMap;
}
