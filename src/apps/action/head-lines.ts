import { diffArrays } from 'diff';
import { mapPlaces, type Report } from '../../core/report/report.js';
import type { Finding } from '../../rules/rule.js';
import { isUnreadable, type Tree } from '../../source/tree.js';
import { cached } from '../../util/collections.js';
import type { Place } from '../../yaml/places.js';

const MOST_EDITS = 5000;

/**
 * Moves each place from the test merge, which was checked, to the head commit, whose lines GitHub shows. A line that
 * only the base has gets the number of the line before it, and loses its fix.
 */
export function toHeadLines(report: Report, merged: Tree, head: Tree): Report {
  const tables = new Map<string, number[] | undefined>();
  return mapPlaces(report, <T extends Place>(place: T): T => {
    const table = cached(tables, place.file, () => lineTable(merged, head, place.file));
    const entry = table?.[place.line - 1];
    if (entry === undefined) return place;
    const line = Math.max(1, Math.abs(entry));
    const { fix } = place as Partial<Finding>;
    return { ...place, line, ...(fix && { fix: entry > 0 ? { ...fix, line } : undefined }) };
  });
}

/** For each line of the merged file, its number in the head's, or else the negated number of the line before it. */
function lineTable(merged: Tree, head: Tree, path: string): number[] | undefined {
  const [from, to] = [merged.read(path), head.read(path)];
  if (isUnreadable(from) || isUnreadable(to) || from.text === to.text) return undefined;
  const parts = diffArrays(from.text.split(/\r\n?|\n/), to.text.split(/\r\n?|\n/), { maxEditLength: MOST_EDITS });
  const table: number[] = [];
  let line = 0;
  for (const { added, removed, count } of parts ?? []) {
    if (added) line += count;
    else for (let index = 0; index < count; index++) table.push(removed ? -line : ++line);
  }
  return table;
}
