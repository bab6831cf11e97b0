import type { Report } from '../../core/report/report.js';
import type { FieldUse } from '../../spec/fields/uses.js';
import { isEverywhere, NO_MATRIX, scopesTitle } from '../../spec/scopes/scope-words.js';
import { formatPath } from '../../spec/scopes/values.js';
import type { When } from '../../spec/scopes/when.js';
import { groupBy, unique } from '../../util/collections.js';
import { code, codeList, listOf, plural } from '../../util/words.js';
import type { Callout, Card, PlaceWriter } from './card.js';
import { byReach, editsOf, idleEdits, type SharedEdit } from './edits.js';
import { editLines } from './field-lines.js';
import { findEditRisks } from './risks.js';
import { ownersHeading, ownersInFull, ownersText } from './service-names.js';
import { summaryOf } from './service-summary.js';

const MOST_NOTES = 5;
const MOST_SUMMARIES = 8;

const note = (text: string): Callout => ({ alarming: false, text });

/** Each edit once, under the services that it reaches. Then what comes or goes whole, and last the wording. */
export function fieldCards(report: Report, write: PlaceWriter): Card[] {
  const edits = editsOf(report);
  const wording = edits.filter(({ change }) => change.wording);
  return [
    ...byReach(edits.filter(({ change }) => !change.wording)).map(editCard),
    ...wholeCards(report),
    ...remarkCards(report, write),
    ...(wording.length > 0 ? [wordingCard(wording)] : []),
  ];
}

export function whereTitle(when: When): string {
  return isEverywhere(when) ? 'Everywhere' : scopesTitle(when, NO_MATRIX);
}

function editCard(edits: [SharedEdit, ...SharedEdit[]]): Card {
  const { services } = edits[0];
  const byScope = groupBy(edits, ({ when }) => whereTitle(when));
  return {
    heading: () => ownersHeading(services),
    names: services.flatMap(({ name }) => name ?? []),
    callouts: [
      ...findEditRisks(edits).map(({ text }) => ({ alarming: true, text })),
      ...ownersInFull(services).map(note),
    ],
    diffs: [...byScope].map(([title, same]) => ({
      title: byScope.size === 1 && title === 'Everywhere' ? '' : title,
      count: same.length,
      noun: 'field',
      lines: () => editLines(same),
      notes: editNotes(same),
      mayOpen: true,
    })),
  };
}

/** Who overrides an edit, and what a new default reaches. */
export function editNotes(edits: SharedEdit[]): string[] {
  const notes = edits.flatMap(({ change: { path }, services, overrides, usedBy }) => {
    const files = unique(services.map(({ file }) => file));
    const isOwn = ({ service }: FieldUse): boolean => services.some(({ name }) => name === service);
    const uses = [...groupBy(usedBy, (use) => code(formatPath(use.path)))].map(([name, same]) =>
      same.some(isOwn)
        ? name
        : `${name} of ${listOf(
            same.map(({ service }) => (service === undefined ? 'the Plan' : code(service))),
            'and',
            3,
          )}`,
    );
    return [
      overrides.length > 0 &&
        `${code(formatPath(path))} is overridden by ${ownersText(overrides, files.length === 1 ? files[0] : undefined)}`,
      uses.length > 0 && `${code(path[1] as string)} is used by ${listOf(uses, 'and', 6)}`,
    ].filter((text) => text !== false);
  });
  return notes.length > MOST_NOTES + 1
    ? [...notes.slice(0, MOST_NOTES), `${plural(notes.length - MOST_NOTES, 'more such note')} in the JSON`]
    : notes;
}

/** A spec or a service that comes or goes is summed up. */
export function wholeCards({ services = [], resources = [] }: Report): Card[] {
  const withValues = new Set(resources.map(({ file, name }) => `${file}\n${name}`));
  const whole = services.filter(
    ({ status, groups, file, name }) =>
      status !== 'changed' && (groups.length > 0 || !withValues.has(`${file}\n${name}`)),
  );
  return [...groupBy(whole, ({ file, status }) => `${status}\n${file}`).values()].map((same) => {
    const [{ file, status }] = same;
    const named = same.filter(({ name }) => name !== undefined);
    const isSpec = named.length < same.length;
    const lines = same.slice(0, MOST_SUMMARIES + 1).flatMap((service) => {
      const [summary, { name }] = [summaryOf(service), service];
      if (same.length === 1 || name === undefined) return summary || [];
      return summary ? `${code(name)}: ${summary}` : code(name);
    });
    const rest = same.slice(MOST_SUMMARIES + 1).map(({ name }) => name ?? '');
    const subject = named.length === 1 ? code(named[0]?.name as string) : plural(named.length, 'service');
    return {
      heading: (strong) =>
        isSpec ? `${code(file)} · ${strong(`spec ${status}`)}` : `${subject} · ${strong(status)} · ${code(file)}`,
      callouts: [...lines, ...(rest.length > 0 ? [`and ${codeList(rest, 'and', 50)}`] : [])].map(note),
      diffs: [],
    };
  });
}

/** Why a spec has no diff of its fields, and the edits that reach nothing. */
export function remarkCards(report: Report, write: PlaceWriter): Card[] {
  const explained = new Set(report.resources?.map(({ file }) => file));
  const card = (file: string, callouts: Callout[]): Card => ({
    heading: () => code(file),
    callouts,
    diffs: [],
  });
  const uncompared = (report.uncompared ?? []).filter((file) => !explained.has(file));
  const isBroken = report.findings.some(({ severity }) => severity === 'error');
  return [
    ...uncompared
      .filter(() => !isBroken)
      .map((file) => card(file, [{ alarming: true, text: 'No diff: the spec cannot be read on one side.' }])),
    ...[...groupBy(idleEdits(report), ([{ origin }]) => origin.file)].map(([file, idle]) =>
      card(
        file,
        idle.slice(0, MOST_NOTES).map((same) => {
          const [{ path, origin }] = same;
          return note(
            `The edit to ${code(formatPath(path))} (${write(origin, file)}) has no effect: it is overridden by ${ownersText(same, file)}.`,
          );
        }),
      ),
    ),
  ];
}

function wordingCard(edits: SharedEdit[]): Card {
  return {
    heading: () => '',
    callouts: [],
    fold: plural(edits.length, 'change of wording', 'changes of wording'),
    diffs: byReach(edits).map((same) => ({
      title: ownersHeading(same[0].services),
      count: same.length,
      noun: 'field',
      lines: () => editLines(same),
      notes: [],
      mayOpen: true,
    })),
  };
}
