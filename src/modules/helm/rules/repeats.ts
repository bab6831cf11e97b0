import type { RuleProblem } from '../../../rules/rule.js';
import { placeKey } from '../../../yaml/places.js';

const FORESEEN = new Set(['refused-chart-value', 'misshapen-chart-value']);

/** Where Helm stops at a line that the chart's check blames too, only the firmer of the two is kept, or else Helm's. */
export function withoutRepeats(ofCharts: RuleProblem[], ofManifests: RuleProblem[]): RuleProblem[] {
  const placesOf = (problems: RuleProblem[], id: string): Set<string> =>
    new Set(problems.filter(({ rule }) => rule === id).map(({ at }) => placeKey(at)));
  const refused = placesOf(ofCharts, 'refused-chart-value');
  const rendered = ofManifests.filter(
    ({ rule, severity, at }) => rule !== 'chart-render' || severity !== 'warning' || !refused.has(placeKey(at)),
  );
  const failed = placesOf(rendered, 'chart-render');
  return [...ofCharts.filter(({ rule, at }) => !FORESEEN.has(rule) || !failed.has(placeKey(at))), ...rendered];
}
