import { createHash } from 'node:crypto';
import { groupBy, unique } from '../../collections.js';
import type { Change, ResourceDiff, ShownChange } from '../../compare/types.js';
import type { Origin } from '../../render/stack.js';
import { formatPath } from '../../render/values.js';
import type { Report } from '../../report/report.js';
import type { Finding } from '../../rules/rule.js';
import { escapeHtml, visible } from '../../safe-text.js';
import { MASKED_CHANGED } from '../../secrets/mask.js';
import { CLOUD, spellingsOf } from '../../spec/dimensions.js';
import type { PlaceWriter } from '../card.js';
import { layerName, originPlace, shownSides } from '../change-lines.js';
import type { SharedEdit } from '../edits.js';
import { byReach, editsOf, isFileChange } from '../edits.js';
import { editNotes, remarkCards, whereTitle, wholeCards } from '../field-cards.js';
import { editNote } from '../field-lines.js';
import { proseAsHtml } from '../markdown/syntax.js';
import { callouts, chartDefaultGroups, overrideNotes, possibleTitle, sectionTitle } from '../resource-words.js';
import { ownersHeading, ownersInFull } from '../service-names.js';
import { diffValue, type Line, signed } from '../value-diff.js';
import { verdict } from '../verdict.js';
import { valueLines } from '../yaml.js';
import { type PageResource, type PageRow, runPage } from './client.js';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --soft: #8881; --dim: light-dark(#59636e, #9198a1); }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 76rem; margin: 2rem auto; padding: 0 1rem; }
h1 { font-size: 1.4rem; } h2 { font-size: 1.15rem; margin-top: 2rem; } h3 { font-size: 1rem; margin: 1.4rem 0 .4rem; }
code, pre, .path { font: 13px/1.5 ui-monospace, monospace; } code { background: var(--soft); padding: .1em .3em; border-radius: 4px; }
ul { padding: 0; list-style: none; } li { margin: .35rem 0; } small, .source, .empty { color: var(--dim); }
.error, .warning, .notice { font-size: 12px; padding: .1em .6em; border-radius: 1em; background: #8883; }
.error { background: #f8514944; } .warning { background: #d2992255; }
.controls { position: sticky; top: 0; background: Canvas; padding: .6rem 0; border-bottom: 1px solid var(--line); }
.controls, #scope { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: end; } #scope { flex-basis: 100%; max-height: 30vh; overflow: auto; }
label { display: grid; font-size: 12px; color: var(--dim); } label.choice { display: block; font-size: 15px; color: inherit; }
select, input, button { font: 15px system-ui, sans-serif; padding: .25rem; max-width: 32rem; } button { margin-top: 1rem; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; }
td { border-top: 1px solid var(--line); padding: .3rem .5rem; vertical-align: top; overflow-wrap: anywhere; }
.path { width: 28%; } .source { width: 26%; font-size: 13px; } .source div { font-style: italic; }
pre { margin: 0; white-space: pre-wrap; } pre span { display: block; } .add { background: #2ea04333; } .del { background: #f8514933; }
.note { background: var(--soft); border-left: 3px solid #d29922; padding: .3rem .7rem; margin: .5rem 0; }`;

const CONTROLS = `<h2>Values and fields</h2>
<div class="controls">
<label>resource<select id="resource"></select></label>
<label>search paths<input id="search" type="search" placeholder="image.tag"></label>
<label class="choice"><input type="radio" name="view" id="view-diff" checked> Changes</label>
<label class="choice"><input type="radio" name="view" id="view-values"> All values</label>
<div id="scope"></div>
</div>
<div id="output"></div>
<noscript>The values need JavaScript.</noscript>`;

/** The whole report as one page that loads nothing. Text from a spec reaches it only escaped, or as data. */
export function toHtml(report: Report): string {
  const resources = [...(report.resources ?? []).map(pageResource), ...pageServices(report)];
  const script = `(${runPage})()`;
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const data = visible(JSON.stringify(resources)).replaceAll('<', '\\u003c');
  const suppressions = (report.suppressions ?? []).map(
    ({ file, line, rule }) => `<li>${place(file, line)} adds a suppression of <code>${escapeHtml(rule)}</code>.</li>`,
  );
  const items = [...report.findings.map(findingItem), ...suppressions];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hash(STYLE)}; script-src ${hash(script)}">
<title>scopediff report</title>
<style>${STYLE}</style>
<h1>scopediff: ${escapeHtml(verdict(report))}</h1>
${items.length > 0 ? `<details${items.length <= 20 ? ' open' : ''}><summary>Findings (${items.length})</summary><ul>\n${items.join('\n')}\n</ul></details>` : ''}
${resources.length > 0 ? `${CONTROLS}\n<script type="application/json" id="data">${data}</script>\n<script>${script}</script>` : ''}
</html>
`;
}

function place(file: string, line: number): string {
  return `<code>${escapeHtml(visible(file))}:${line}</code>`;
}

function findingItem({ severity, breaking, file, line, message, related, rule }: Finding): string {
  const see = related ? ` See ${place(related.file, related.line)}.` : '';
  return `<li><span class="${severity}">${breaking ? 'breaking' : severity}</span> ${place(file, line)} ${proseAsHtml(message)}${see} <small>${rule}</small></li>`;
}

function plain(text: string): string {
  return visible(text).replaceAll('`', '');
}

function row(path: string[], lines: Line[], source: string): PageRow {
  return { path: visible(formatPath(path)), lines: lines.map(({ sign, text }) => visible(`${sign} ${text}`)), source };
}

/** Each edit once, under the services that it reaches, and then what is only summed up. */
function pageServices(report: Report): PageResource[] {
  const page = (title: string, notes: string[], edits: SharedEdit[]): PageResource => {
    const clouds = unique(edits.flatMap(({ when }) => when.flatMap((item) => item[CLOUD] ?? [])));
    const editRow = (edit: SharedEdit): PageRow => {
      const { path, before, after, shown, origin } = edit.change;
      const lines = isFileChange(edit.change) ? signed(' ', [origin.file]) : diffValue(before, shown ?? after);
      return row(path, lines, visible(editNote(edit)));
    };
    return {
      title: plain(title),
      status: 'fields',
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
  const others = [...wholeCards(report), ...remarkCards(report, (at, spec) => originPlace(at as Origin, spec))];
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

function pageResource(resource: ResourceDiff): PageResource {
  const { name, file, status, dimensions, regions, view } = resource;
  const write: PlaceWriter = (at) => originPlace(at as Origin, file);
  const source = (origin: Origin): string => visible(`${layerName(origin)}, ${originPlace(origin, file)}`);
  const changeRow = (change: Change | ShownChange): PageRow => {
    const { before, after } = shownSides(change);
    const lines =
      change.masked && change.kind === 'changed' && before === after
        ? diffValue(before, MASKED_CHANGED)
        : diffValue(before, after);
    return row(change.path, lines, source(change.origin));
  };
  const version = resource.chart.find(({ field }) => field === 'chartVersion');
  return {
    title: visible(`${name} · ${file}`),
    status,
    notes: [
      ...(version?.before && version.after ? [`Chart version: ${version.before} → ${version.after}`] : []),
      ...callouts(resource, write).map(({ text }) => text),
      ...[...overrideNotes(resource, write, true).values()].flat(),
    ].map(plain),
    dimensions,
    regions,
    expressions: Object.keys(dimensions).flatMap((dimension) =>
      spellingsOf(dimension).map((spelling): [string, string] => [spelling, dimension]),
    ),
    diff: [
      ...resource.groups.map((group) => ({
        title: plain(sectionTitle(group, resource)),
        when: group.when,
        rows: group.changes.map(changeRow),
      })),
      ...(resource.possibleGroups ?? []).map((group) => ({
        title: plain(possibleTitle(group, resource)),
        when: group.when,
        rows: group.changes.map(changeRow),
      })),
      ...[...chartDefaultGroups(resource)].map(([title, moved]) => ({
        title: plain(title),
        when: moved[0]?.when ?? [],
        rows: moved.map(({ path, before, after }) => row(path, diffValue(before, after), "the chart's default")),
      })),
    ],
    values: view.leaves?.map(({ path, value, when, origin }) => ({
      ...row(
        path,
        valueLines(value).map((text) => ({ sign: ' ', text })),
        source(origin),
      ),
      when,
      scopes: plain(sectionTitle({ when }, resource)),
    })),
  };
}
