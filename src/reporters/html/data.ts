// What the page's script is given to show.

import type { Report } from '../../core/report/report.js';
import type { Change, ResourceDiff, ShownChange } from '../../diff/types.js';
import { CLOUD, spellingsOf } from '../../spec/model/dimensions.js';
import { describeWhen, scopesTitle } from '../../spec/scopes/scope-words.js';
import type { Origin } from '../../spec/scopes/stack.js';
import { formatPath } from '../../spec/scopes/values.js';
import { groupBy, unique } from '../../util/collections.js';
import { revealed, visible } from '../../util/safe-text.js';
import type { PlaceWriter } from '../shared/card.js';
import { layerName, originPlace, shownSides } from '../shared/change-lines.js';
import { chartDefaultGroups } from '../shared/chart-defaults.js';
import { type Line, signed } from '../shared/diff/lines.js';
import { diffValue } from '../shared/diff/values.js';
import { byReach, editsOf, isFileChange, type SharedEdit } from '../shared/edits.js';
import { editNotes, remarkCards, whereTitle, wholeCards } from '../shared/field-cards.js';
import { editNote } from '../shared/field-lines.js';
import { groupTitle, labelOf, objectLines, objectsSentence, shownGroups, stateOf } from '../shared/objects.js';
import { callouts, overrideNotes, possibleTitle } from '../shared/resource-words.js';
import { findEditRisks } from '../shared/risks.js';
import { ownersHeading, ownersInFull } from '../shared/service-names.js';
import { valueLines } from '../shared/yaml.js';
import type { PageResource, PageRow } from './client.js';

function plain(text: string): string {
  return visible(text).replaceAll('`', '');
}

function row(path: string[], lines: Line[], source: string): PageRow {
  return { path: visible(formatPath(path)), lines: lines.map(({ sign, text }) => revealed(`${sign} ${text}`)), source };
}

/** Each edit once, under the services that it reaches, and then what is only summed up. */
export function pageServices(report: Report): PageResource[] {
  const page = (title: string, notes: string[], edits: SharedEdit[]): PageResource => {
    const clouds = unique(edits.flatMap(({ when }) => when.flatMap((item) => item[CLOUD] ?? [])));
    const editRow = (edit: SharedEdit): PageRow => {
      const { path, origin } = edit.change;
      const { before, after } = shownSides(edit.change);
      const lines = isFileChange(edit.change) ? signed(' ', [origin.file]) : diffValue(before, after);
      return row(path, lines, visible(editNote(edit)));
    };
    return {
      title: plain(title),
      status: 'fields',
      warnings: findEditRisks(edits).map(({ text }) => plain(text)),
      notes: notes.map(plain),
      dimensions: clouds.length > 0 ? { [CLOUD]: clouds } : {},
      regions: {},
      expressions: [],
      diff: [...groupBy(edits, ({ when }) => whereTitle(when))].map(([where, same]) => ({
        title: plain(where),
        when: same[0].when,
        rows: same.map(editRow),
      })),
    };
  };
  const others = [...wholeCards(report), ...remarkCards(report, originPlace)];
  return [
    ...byReach(editsOf(report)).map((same) =>
      page(ownersHeading(same[0].services), [...ownersInFull(same[0].services), ...editNotes(same)], same),
    ),
    ...others.map(({ heading, callouts }) =>
      page(
        heading(String),
        callouts.map(({ text }) => text),
        [],
      ),
    ),
  ];
}

export function pageResource(resource: ResourceDiff): PageResource {
  const { name, file, status, dimensions, regions, view } = resource;
  const write: PlaceWriter = (at) => originPlace(at, file);
  const source = (origin: Origin): string => visible(`${layerName(origin)}, ${originPlace(origin, file)}`);
  const changeRow = (change: Change | ShownChange): PageRow => {
    const { before, after } = shownSides(change);
    return row(change.path, diffValue(before, after), source(change.origin));
  };
  const remarks = callouts(resource, write);
  const version = resource.chart.find(({ field }) => field === 'chartVersion');
  return {
    title: visible(`${name} · ${file}`),
    status,
    warnings: remarks.filter(({ alarming }) => alarming).map(({ text }) => plain(text)),
    notes: [
      ...(version?.before && version.after ? [`Chart version: ${version.before} → ${version.after}`] : []),
      ...remarks.filter(({ alarming }) => !alarming).map(({ text }) => text),
      ...[objectsSentence(resource)?.replaceAll('**', '') ?? []].flat(),
      ...[...overrideNotes(resource, write, true).values()].flat(),
    ].map(plain),
    dimensions,
    regions,
    expressions: Object.keys(dimensions).flatMap((dimension) =>
      spellingsOf(dimension).map((spelling): [string, string] => [spelling, dimension]),
    ),
    diff: [
      ...view.tables.map(({ path, rows }) => ({
        title: plain(formatPath(path)),
        when: [{}],
        rows: rows.map(({ when, before, after, unchanged, origin }) => ({
          ...row(
            path,
            unchanged ? signed(' ', before === undefined ? ['…'] : valueLines(before)) : diffValue(before, after),
            origin ? source(origin) : '',
          ),
          label: plain(when ? describeWhen(when, resource) : 'everywhere else') + (unchanged ? ' (unchanged)' : ''),
          when,
          unless: when ? undefined : rows.flatMap((other) => other.when ?? []),
          unchanged,
        })),
      })),
      ...view.sections.map((group) => ({
        title: plain(scopesTitle(group.when, resource)),
        when: group.when,
        rows: group.changes.map(changeRow),
      })),
      ...(resource.possibleGroups ?? []).map((group) => ({
        title: plain(possibleTitle(group, resource)),
        when: group.when,
        rows: group.changes.map(changeRow),
      })),
      ...shownGroups(resource).map((group) => ({
        title: plain(groupTitle(group, resource)),
        when: group.when,
        rows: group.objects.map((object) => ({
          ...row([object.kind, object.name], objectLines(object), stateOf(object)),
          label: visible(labelOf(object)),
        })),
      })),
      ...chartDefaultGroups(resource).map(({ title, moved }) => ({
        title: plain(title),
        when: moved[0]?.when ?? [],
        rows: moved.map(({ path, before, after }) => row(path, diffValue(before, after), "the chart's default")),
      })),
    ],
    values: view.leaves?.map(({ path, value, when, origin }) => ({
      ...row(path, signed(' ', valueLines(value)), source(origin)),
      when,
      scopes: plain(scopesTitle(when, resource)),
    })),
  };
}
