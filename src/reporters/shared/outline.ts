import type { Report } from '../../core/report/report.js';
import { uniqueBy } from '../../util/collections.js';
import type { Card, PlaceWriter } from './card.js';
import { fieldCards } from './field-cards.js';
import { resourceCards } from './resource-card.js';
import { findingsToShow } from './shared-findings.js';

/** What to say and in which order, which text and Markdown only dress. The riskiest comes first, and else Helm values. */
export function outlineOf(report: Report, write: PlaceWriter): Card[] {
  const cards = withFields(resourceCards(report, write), fieldCards(report, write));
  const named = new Map<string, number>();
  for (const { subjects, severity, breaking, new: isNew } of findingsToShow(report)) {
    const risk = isNew === false ? 0 : breaking ? 8 : { error: 4, warning: 1, notice: 0 }[severity];
    for (const name of subjects) named.set(name, Math.max(risk, named.get(name) ?? 0));
  }
  const riskOf = ({ names = [], callouts }: Card): number =>
    names.reduce((most, name) => Math.max(most, named.get(name) ?? 0), 0) +
    (callouts.some(({ alarming }) => alarming) ? 2 : 0);
  return cards
    .map((card) => ({ card, risk: riskOf(card) }))
    .sort((a, b) => b.risk - a.risk)
    .map(({ card }) => card);
}

/** The fields of a service go under its values, where both have the same heading. */
function withFields(ofValues: Card[], ofFields: Card[]): Card[] {
  const pending = new Map(ofFields.filter(({ names }) => names).map((card) => [card.heading(String), card]));
  const merged = new Set<Card>();
  const cards = ofValues.map((card) => {
    const own = card.fold ? undefined : pending.get(card.heading(String));
    if (!own || merged.has(own)) return card;
    merged.add(own);
    const diffs = own.diffs.map((diff) => ({ ...diff, title: diff.title ? `${diff.title} · fields` : 'Fields' }));
    const callouts = uniqueBy([...card.callouts, ...own.callouts], ({ text }) => text);
    return { ...card, callouts, diffs: [...card.diffs, ...diffs] };
  });
  return [...cards, ...ofFields.filter((card) => !merged.has(card))];
}
