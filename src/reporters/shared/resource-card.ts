import { changedValues, type Report } from '../../core/report/report.js';
import type { Change, PathTable, ResourceDiff } from '../../diff/types.js';
import { describeRegions, describeWhen, placeName, scopesTitle } from '../../spec/scopes/scope-words.js';
import { formatPath } from '../../spec/scopes/values.js';
import { groupBy } from '../../util/collections.js';
import { stringify } from '../../util/json.js';
import { formatCount } from '../../util/limits.js';
import { revealed } from '../../util/safe-text.js';
import { code, plural } from '../../util/words.js';
import type { Card, Diff, PlaceWriter } from './card.js';
import { changeLines, pathLines } from './change-lines.js';
import { chartDefaultGroups, type DefaultsGroup } from './chart-defaults.js';
import { replacement, unnumbered } from './diff/lines.js';
import { objectDiffs } from './objects.js';
import { callouts, heading, overrideNotes, possibleTitle, shownResources } from './resource-words.js';
import { ownersHeading, ownersInFull } from './service-names.js';
import { valueLines } from './yaml.js';

const MOST_ROWS = 12;
const OPEN_VALUES_OF_WHOLE_RESOURCE = 8;
const FEWEST_FOR_OVERVIEW = 5;
const OPEN_SECTIONS = 8;
const OPEN_DEFAULTS = 10;

/** Resources that one edit reaches alike, through an anchor or a values file, share a card. */
export function resourceCards(report: Report, write: PlaceWriter): Card[] {
  const resources = shownResources(report);
  const alike = groupBy(resources, (resource) => {
    const { name: _name, view, ...rest } = resource;
    const isPlain =
      resources.length > 1 &&
      resource.status === 'changed' &&
      resource.chart.length === 0 &&
      resource.groups.length < 50;
    return isPlain ? stringify([rest, view.sections, view.tables, view.objects]) : resource;
  });
  return [...alike.values()].map((same) => {
    const card = resourceCard(same[0], write);
    if (same.length === 1) return card;
    const callouts = [...card.callouts, ...ownersInFull(same).map((text) => ({ alarming: false, text }))];
    return { ...card, heading: () => ownersHeading(same), names: same.map(({ name }) => name), callouts };
  });
}

function resourceCard(resource: ResourceDiff, write: PlaceWriter): Card {
  const notes = overrideNotes(resource, write);
  const whole = resource.status === 'added' || resource.status === 'removed' ? changedValues(resource) : 0;
  const diffOf = (title: string, changes: Change[]): Diff => ({
    title,
    count: changes.length,
    noun: 'value',
    lines: () => changeLines(changes, resource),
    notes: [],
    mayOpen: true,
  });
  const defaults = chartDefaultGroups(resource);
  return {
    heading: (strong) => heading(resource, strong),
    names: [resource.name],
    callouts: callouts(resource, write),
    table: overviewTable(resource),
    fold: whole > OPEN_VALUES_OF_WHOLE_RESOURCE ? `${plural(whole, 'value')} ${resource.status}` : undefined,
    diffs: [
      ...resource.view.tables.map((table) => tableDiff(table, resource, write)),
      ...resource.view.sections.map((section, index) => ({
        ...diffOf(scopesTitle(section.when, resource), section.changes),
        notes: notes.get(section) ?? [],
        mayOpen: index < OPEN_SECTIONS,
      })),
      ...(resource.possibleGroups ?? []).map((group) => diffOf(possibleTitle(group, resource), group.changes)),
      ...defaults.filter(({ leads }) => leads).map(defaultsDiff),
      ...objectDiffs(resource),
      ...defaults.filter(({ leads }) => !leads).map(defaultsDiff),
    ],
  };
}

function defaultsDiff({ title, moved, leads }: DefaultsGroup): Diff {
  const mayOpen = leads && moved.length <= OPEN_DEFAULTS;
  return { title, count: moved.length, noun: 'value', lines: () => pathLines(moved), notes: [], mayOpen };
}

function tableDiff({ path, rows }: PathTable, resource: ResourceDiff, write: PlaceWriter): Diff {
  const cells = rows.map(({ when, before, after, unchanged, origin }) => {
    const sides = replacement(
      ...([before, after].map((value) => (value === undefined ? [] : valueLines(value))) as [string[], string[]]),
    );
    const cell = (sign: string): string => {
      const line = unnumbered(sides).find((candidate) => candidate.sign === sign);
      return line ? `\`${revealed(line.text)}\`` : unchanged ? '…' : 'not set';
    };
    return [
      when ? describeWhen(when, resource) : 'everywhere else',
      cell('-'),
      unchanged ? 'unchanged' : cell('+'),
      origin ? write(origin, resource.file) : '',
    ];
  });
  return {
    title: code(formatPath(path)),
    count: 1,
    noun: 'value',
    lines: () => [],
    rows: [['where', 'before', 'after', 'line'], ...cells],
    notes: [],
    mayOpen: true,
  };
}

/** Only where there are too many diffs to take in from their titles. */
function overviewTable({ view: { overview, sections }, status }: ResourceDiff): string[][] | undefined {
  const differs = new Set(overview.map(({ changes, unverified }) => `${changes},${unverified}`)).size > 1;
  if (status !== 'changed' || sections.length < FEWEST_FOR_OVERVIEW || !differs) return undefined;
  const rows = overview.slice(0, MOST_ROWS).map(({ cloud, regions, changes, unverified }) => {
    const count =
      changes > 0 ? `**${formatCount(changes)}**${unverified ? ' or more' : ''}` : unverified ? 'unknown' : 'none';
    return [placeName(cloud), regions ? describeRegions(regions) : 'any', count];
  });
  const rest = overview.length > MOST_ROWS ? [['…', plural(overview.length - MOST_ROWS, 'more row'), '']] : [];
  return [['cloud', 'region', 'values changed'], ...rows, ...rest];
}
