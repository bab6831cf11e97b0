import type { Change, ResourceDiff } from '../compare/types.js';
import { formatCount } from '../limits.js';
import { describeRegions, placeName } from '../render/scope-words.js';
import { changedValues } from '../report/report.js';
import { plural } from '../words.js';
import type { Card, Diff, PlaceWriter } from './card.js';
import { changeLines, pathLines } from './change-lines.js';
import { callouts, chartDefaultGroups, heading, overrideNotes, possibleTitle, sectionTitle } from './resource-words.js';

const MOST_ROWS = 12;
const OPEN_VALUES_OF_WHOLE_RESOURCE = 8;
const OPEN_SECTIONS = 8;
const OPEN_DEFAULTS = 10;

export function resourceCard(resource: ResourceDiff, write: PlaceWriter): Card {
  const notes = overrideNotes(resource, write);
  const whole = resource.status === 'added' || resource.status === 'removed' ? changedValues(resource) : 0;
  const diffOf = (title: string, changes: Change[]): Diff => ({
    title,
    count: changes.length,
    lines: () => changeLines(changes, resource),
    notes: [],
    mayOpen: true,
  });
  return {
    heading: (strong) => heading(resource, strong),
    callouts: callouts(resource, write),
    table: overviewTable(resource),
    fold: whole > OPEN_VALUES_OF_WHOLE_RESOURCE ? `${plural(whole, 'value')} ${resource.status}` : undefined,
    noun: 'value',
    diffs: [
      ...resource.view.sections.map((section, index) => ({
        ...diffOf(sectionTitle(section, resource), section.changes),
        notes: notes.get(section) ?? [],
        mayOpen: index < OPEN_SECTIONS,
      })),
      ...(resource.possibleGroups ?? []).map((group) => diffOf(possibleTitle(group, resource), group.changes)),
      ...[...chartDefaultGroups(resource)].map(([title, moved]) => ({
        title,
        count: moved.length,
        lines: () => pathLines(moved),
        notes: [],
        mayOpen: moved.length <= OPEN_DEFAULTS,
      })),
    ],
  };
}

/** Only where it tells something that the titles of the diffs do not. */
function overviewTable({ view: { overview, sections }, status }: ResourceDiff): string[][] | undefined {
  const differs = new Set(overview.map(({ changes, unverified }) => `${changes},${unverified}`)).size > 1;
  if (status !== 'changed' || sections.length === 0 || !differs) return undefined;
  const rows = overview.slice(0, MOST_ROWS).map(({ cloud, regions, changes, unverified }) => {
    const count =
      changes > 0 ? `**${formatCount(changes)}**${unverified ? ' or more' : ''}` : unverified ? 'unknown' : 'none';
    return [placeName(cloud), regions ? describeRegions(regions) : 'any', count];
  });
  const rest = overview.length > MOST_ROWS ? [['…', plural(overview.length - MOST_ROWS, 'more row'), '']] : [];
  return [['cloud', 'region', 'values changed'], ...rows, ...rest];
}
