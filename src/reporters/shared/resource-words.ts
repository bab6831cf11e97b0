// What there is to say about a resource's values, in sentences where only text from a spec is between backticks.

import type { Report } from '../../core/report/report.js';
import type { Override, ResourceDiff, Section } from '../../diff/types.js';
import { inScopes, isEverywhere, scopesTitle } from '../../spec/scopes/scope-words.js';
import type { Origin } from '../../spec/scopes/stack.js';
import { formatPath } from '../../spec/scopes/values.js';
import { groupBy, uniqueBy } from '../../util/collections.js';
import { code, codeList, listOf, plural } from '../../util/words.js';
import type { Callout, PlaceWriter } from './card.js';
import { worriesOf } from './risks.js';

const CHART_WORDS: Record<string, string> = {
  chartName: 'Chart',
  chartVersion: 'Chart version',
  appVersion: "The chart's `appVersion`",
  chartRepoURL: 'Chart repository',
  chartRepoName: 'Chart repository name',
  artifactRelativePath: 'Chart path',
  artifactsLocalPath: 'Chart path',
  releaseName: 'Release name',
  namespace: 'Namespace',
};
const MOST_CALLOUTS = 5;

/** The resources that there is something to say about. One stands for a whole spec that only moved or does not parse. */
export function shownResources({ resources = [] }: Report): ResourceDiff[] {
  const notable = resources.filter(
    ({ status, renamedFrom, overridden, unrendered }) =>
      status !== 'unchanged' || renamedFrom || overridden || unrendered,
  );
  const mixed = new Set(notable.filter(({ view }) => !view.wholeSpec).map(({ file }) => file));
  return uniqueBy(notable, (resource) => (resource.view.wholeSpec ? resource.file : resource)).filter(
    ({ view, file }) => !view.wholeSpec || !mixed.has(file),
  );
}

/** Whether a change was looked for in only some of a resource's manifests. */
export function isSampled({ manifests, status }: ResourceDiff): boolean {
  return Boolean(manifests?.sampled) && status === 'changed';
}

/** The parts of a resource's heading. `strong` marks what is new. */
export function heading(resource: ResourceDiff, strong: (text: string) => string): string {
  const { name, file, status, view, chart } = resource;
  if (view.wholeSpec) return code(file);
  const bump = chart.find(({ field, before, after }) => field === 'chartVersion' && before && after);
  const version = bump
    ? `${code(bump.before as string)} → ${strong(code(bump.after as string))}`
    : view.chartVersion && code(view.chartVersion);
  const chartWords =
    view.chartName && (bump || status === 'added') ? `chart ${code(view.chartName)} ${version ?? ''}`.trim() : '';
  return [code(name), status === 'added' || status === 'removed' ? strong(status) : '', code(file), chartWords]
    .filter(Boolean)
    .join(' · ');
}

/** What a reviewer must know before reading a resource's diff. */
export function callouts(resource: ResourceDiff, write: PlaceWriter): Callout[] {
  const { renamedFrom, unverified, unrendered, file, name, status } = resource;
  const shown = (value: string | undefined): string => (value === undefined ? 'none' : code(value));
  const note = (text: string, alarming = false): Callout => ({ alarming, text });
  const inHeading = (change: ResourceDiff['chart'][number]): unknown =>
    change.field === 'chartVersion' && change.before && change.after && resource.view.chartName;
  const formerly = renamedFrom && [
    renamedFrom.name !== name && `Renamed from ${code(renamedFrom.name)}.`,
    renamedFrom.file !== file && `Moved from ${code(renamedFrom.file)}.`,
  ];
  return [
    ...worriesOf(resource).map(({ text }) => note(text, true)),
    ...(resource.lost ?? []).map(({ when, all }) =>
      note(
        `${all ? 'All' : 'Most'} values are lost ${inScopes(when, resource)}. Is a layer scoped too narrowly?`,
        true,
      ),
    ),
    ...(unverified
      ? [
          note(
            `${resource.view.wholeSpec ? 'No diff' : `Cannot vouch for the values ${inScopes(unverified.when, resource)}`}: ${unverified.reason}.`,
            true,
          ),
        ]
      : []),
    ...(unrendered
      ? [
          note(
            `The objects were not compared${isEverywhere(unrendered.when) ? '' : ` ${inScopes(unrendered.when, resource)}`}: ${unrendered.reason}.`,
            true,
          ),
        ]
      : []),
    ...(isSampled(resource)
      ? [note('The objects were sampled: each layer was rendered, but not every combination.', true)]
      : []),
    ...(formerly
      ? [note([...formerly, status === 'unchanged' && 'Its values are the same.'].filter(Boolean).join(' '))]
      : []),
    ...resource.chart
      .filter((change) => !inHeading(change))
      .map(({ field, before, after }) => note(`${CHART_WORDS[field]}: ${shown(before)} → ${shown(after)}`)),
    ...capped(resource.movedDefaults ?? [], 'default', (moved) =>
      note(
        `The default of ${code(moved.dimension.replace(/^var\./, ''))} goes from ${shown(moved.before)} to ${shown(moved.after)} (${write(moved, file)}), so deployments that do not set it move to another scope.`,
      ),
    ),
    ...capped(overrideGroups(resource.overridden?.filter(({ everywhere }) => everywhere)), 'edit', (same) =>
      note(
        `The edit to ${pathsOf(same)} (${write(same[0].origin, file)}) has no effect: it is overridden ${overriders(same[0], resource, write)}.`,
        true,
      ),
    ),
    ...(resource.customerOverrides && resource.groups.length > 0
      ? [
          note(
            `Customers can override any value through ${codeList(resource.customerOverrides.map((key) => `$var.${key}`))}.`,
          ),
        ]
      : []),
  ];
}

/** For each section, where its edits are overridden. */
export function overrideNotes(resource: ResourceDiff, write: PlaceWriter, withPaths = false): Map<Section, string[]> {
  const keyOf = ({ path, origin }: Pick<Override, 'path' | 'origin'>): string => `${origin.layer}\n${formatPath(path)}`;
  const pending = new Map(
    resource.overridden?.filter(({ everywhere }) => !everywhere).map((override) => [keyOf(override), override]),
  );
  return new Map(
    resource.view.sections.map((section) => {
      const own = section.changes.flatMap((change) => {
        const override = change.kind === 'removed' ? undefined : pending.get(keyOf(change));
        if (override) pending.delete(keyOf(change));
        return override ?? [];
      });
      const notes = capped(overrideGroups(own), 'edit', (same) => ({
        alarming: false,
        text: `${withPaths || section.changes.length > 1 ? `${pathsOf(same)}: ` : ''}no effect ${overriders(same[0], resource, write)}`,
      }));
      return [section, notes.map(({ text }) => text)];
    }),
  );
}

export function possibleTitle({ when }: Pick<Section, 'when'>, resource: ResourceDiff): string {
  return `${scopesTitle(when, resource)}, unless the unread layer overrides it`;
}

function overrideGroups(overrides: Override[] = []): [Override, ...Override[]][] {
  return [
    ...groupBy(overrides, ({ origin, by }) =>
      JSON.stringify([origin.layer, by.map((one) => [one.when, one.origin.layer])]),
    ).values(),
  ];
}

function pathsOf(overrides: Override[]): string {
  return codeList(
    overrides.map(({ path }) => formatPath(path)),
    'and',
    4,
  );
}

function overriders({ by }: Override, resource: ResourceDiff, write: PlaceWriter): string {
  const layer = ({ name, layer: number }: Origin): string => `layer ${name ? code(name) : number}`;
  const shown = by
    .slice(0, 4)
    .map(({ when, origin }) => `${inScopes(when, resource)} (${layer(origin)}, ${write(origin, resource.file)})`);
  return listOf(
    by.length > shown.length ? [...shown, `under ${plural(by.length - shown.length, 'more layer')}`] : shown,
    'or',
  );
}

function capped<T>(items: T[], noun: string, toCallout: (item: T) => Callout): Callout[] {
  const rest = items.length - MOST_CALLOUTS;
  return [
    ...items.slice(0, MOST_CALLOUTS).map(toCallout),
    ...(rest > 0 ? [{ alarming: false, text: `The same goes for ${plural(rest, `more ${noun}`)}.` }] : []),
  ];
}
