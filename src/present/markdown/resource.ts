import type { Group, ResourceDiff, Section } from '../../compare/types.js';
import { formatCount } from '../../limits.js';
import { describeRegions, placeName } from '../../render/scope-words.js';
import { changedValues } from '../../report/report.js';
import { plural } from '../../words.js';
import { changeLines, layOut, pathLines } from '../change-lines.js';
import {
  callouts,
  chartDefaultGroups,
  heading,
  overrideNotes,
  type PlaceWriter,
  possibleTitle,
  sectionTitle,
} from '../outline.js';
import type { Line } from '../value-diff.js';
import { fenced, folded, type Links, placeLink, prose, proseAsHtml, tableRow } from './syntax.js';

/** A diff with its title. It can be cut to a number of bytes and stay well-formed. */
export interface Block {
  changes: number;
  render(bytes: number): { text: string; complete: boolean } | undefined;
}

const LONGEST_LINE = 240;
const MOST_ROWS = 12;
/** Diffs are shown open until this many lines are in sight. Later and longer ones are folded. */
export const OPEN_LINES = 80;
const OPEN_VALUES_OF_WHOLE_RESOURCE = 8;
const OPEN_SECTIONS = 8;

export function resourceHead(resource: ResourceDiff, links: Links): string {
  const notes = callouts(resource, writer(links)).map(({ alarming, text }) =>
    prose(`- ${alarming ? '⚠️ ' : ''}${text}`),
  );
  return [prose(`#### ${heading(resource, (text) => `**${text}**`)}`), notes.join('\n'), overviewTable(resource)]
    .filter(Boolean)
    .join('\n\n');
}

/** The values of a resource that comes or goes whole are all behind one fold, unless they are few. */
export function foldTitle(resource: ResourceDiff): string | undefined {
  const count = resource.status === 'added' || resource.status === 'removed' ? changedValues(resource) : 0;
  return count > OPEN_VALUES_OF_WHOLE_RESOURCE ? `${plural(count, 'value')} ${resource.status}` : undefined;
}

/** `room.lines` is shared between the resources of a report. */
export function* resourceBlocks(resource: ResourceDiff, links: Links, room: { lines: number }): Generator<Block> {
  const notes = overrideNotes(resource, writer(links));
  const inFold = foldTitle(resource) !== undefined;
  const block = (title: string, count: number, lines: Line[], after: string[], mayOpen: boolean): Block => {
    const open = inFold || (mayOpen && lines.length <= room.lines);
    if (open && !inFold) room.lines -= lines.length + 2;
    const wrap = (body: string): string => {
      const text = [body, after.map((note) => prose(`↳ ${note}`)).join('<br>\n')].filter(Boolean).join('\n');
      return open
        ? `${prose(`**${title}**`)}\n${text}`
        : folded(`<b>${proseAsHtml(title)}</b> · ${plural(count, 'value')}`, text);
    };
    return { changes: count, render: (bytes) => fit(lines, wrap, bytes) };
  };

  const { sections } = resource.view;
  for (const [index, section] of sections.entries()) {
    const lines = changeLines(section.changes, resource);
    yield block(
      sectionTitle(section, resource),
      section.changes.length,
      lines,
      notes.get(section) ?? [],
      index < OPEN_SECTIONS,
    );
  }
  for (const group of resource.possibleGroups ?? []) {
    const title = possibleTitle(group, resource);
    yield block(title, group.changes.length, changeLines(group.changes, resource), [], true);
  }
  for (const [title, moved] of chartDefaultGroups(resource))
    yield block(title, moved.length, pathLines(moved), [], moved.length <= 10);
}

export function blockChanges({ view, possibleGroups = [], chartDefaults = [] }: ResourceDiff): number {
  return [...view.sections, ...possibleGroups].reduce(
    (sum, { changes }: Section | Group) => sum + changes.length,
    chartDefaults.length,
  );
}

function writer(links: Links): PlaceWriter {
  return (place, spec) => placeLink(place, links, spec);
}

function fit(lines: Line[], wrap: (body: string) => string, bytes: number): ReturnType<Block['render']> {
  // No line is under four bytes, so more than this cannot fit.
  for (let count = Math.min(lines.length, Math.floor(bytes / 4)); count > 0; count = Math.floor(count * 0.8)) {
    const shown = layOut(lines.slice(0, count), LONGEST_LINE).map(({ text, note }) => text + note);
    const complete = count === lines.length;
    const text = wrap(fenced(complete ? shown : [...shown, ` … ${plural(lines.length - count, 'more line')}`], 'diff'));
    if (Buffer.byteLength(text) <= bytes) return { text, complete };
  }
  return undefined;
}

/** Only where it tells something that the titles of the diffs do not. */
function overviewTable({ view: { overview, sections }, status }: ResourceDiff): string {
  const differs = new Set(overview.map(({ changes, unverified }) => `${changes},${unverified}`)).size > 1;
  if (status !== 'changed' || sections.length === 0 || !differs) return '';
  const rows = overview.slice(0, MOST_ROWS).map(({ cloud, regions, changes, unverified }) => {
    const count =
      changes > 0 ? `**${formatCount(changes)}**${unverified ? ' or more' : ''}` : unverified ? 'unknown' : 'none';
    return tableRow([placeName(cloud), regions ? describeRegions(regions) : 'any', count]);
  });
  const rest =
    overview.length > MOST_ROWS ? [tableRow(['…', plural(overview.length - MOST_ROWS, 'more row'), ''])] : [];
  return ['| cloud | region | values changed |', '| --- | --- | --- |', ...rows, ...rest].join('\n');
}
