import type { Report } from '../report/report.js';
import type { Card, PlaceWriter } from './card.js';
import { fieldCards } from './field-cards.js';
import { resourceCard } from './resource-card.js';
import { shownResources } from './resource-words.js';

/** What to say and in which order, which text and Markdown only dress. Helm values come first. */
export function outlineOf(report: Report, write: PlaceWriter): Card[] {
  return [...shownResources(report).map((resource) => resourceCard(resource, write)), ...fieldCards(report, write)];
}
