import type { Report } from '../../core/report/report.js';
import { uniqueBy } from '../../util/collections.js';
import type { Card, PlaceFormatter } from './card.js';
import { buildFieldCards } from './field-cards.js';
import { getDisplayedFindings } from './merged-findings.js';
import { buildResourceCards } from './resource-card.js';

/**
 * Builds the cards that the text and Markdown formats print, riskiest first. At equal risk, Helm values precede fields.
 */
export function buildOutline(report: Report, formatPlace: PlaceFormatter): Card[] {
  const cards = mergeFieldCards(buildResourceCards(report, formatPlace), buildFieldCards(report, formatPlace));
  const riskByService = new Map<string, number>();
  for (const { serviceNames, severity, breaking, new: isNew } of getDisplayedFindings(report)) {
    const risk = isNew === false ? 0 : breaking ? 8 : { error: 4, warning: 1, notice: 0 }[severity];
    for (const name of serviceNames) riskByService.set(name, Math.max(risk, riskByService.get(name) ?? 0));
  }
  const scoreRisk = ({ names = [], callouts }: Card): number =>
    names.reduce((max, name) => Math.max(max, riskByService.get(name) ?? 0), 0) +
    (callouts.some(({ isWarning }) => isWarning) ? 2 : 0);
  return cards
    .map((card) => ({ card, risk: scoreRisk(card) }))
    .sort((a, b) => b.risk - a.risk)
    .map(({ card }) => card);
}

/** Merges each card of fields into the card of Helm values that has the same heading, if there is one. */
function mergeFieldCards(valueCards: Card[], serviceCards: Card[]): Card[] {
  const byHeading = new Map(serviceCards.filter(({ names }) => names).map((card) => [card.heading(String), card]));
  const merged = new Set<Card>();
  const cards = valueCards.map((card) => {
    const fieldCard = card.collapsedTitle ? undefined : byHeading.get(card.heading(String));
    if (!fieldCard || merged.has(fieldCard)) return card;
    merged.add(fieldCard);
    const diffs = fieldCard.diffs.map((diff) => ({ ...diff, title: diff.title ? `${diff.title} · fields` : 'Fields' }));
    const callouts = uniqueBy([...card.callouts, ...fieldCard.callouts], ({ text }) => text);
    return { ...card, callouts, diffs: [...card.diffs, ...diffs] };
  });
  return [...cards, ...serviceCards.filter((card) => !merged.has(card))];
}
