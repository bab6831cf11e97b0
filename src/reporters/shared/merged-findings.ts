import type { Report } from '../../core/report/report.js';
import type { Finding } from '../../rules/rule.js';
import { groupBy, memoize, unique, uniqueBy } from '../../util/collections.js';
import { code, formatList, plural } from '../../util/words.js';
import type { Place } from '../../yaml/places.js';
import type { PlaceFormatter } from './card.js';

/** A finding that stands for the same finding in several services or at several places. */
export interface MergedFinding extends Finding {
  /** The services that the message names. */
  serviceNames: string[];
  /** The places of the other findings that were merged into this one. */
  otherPlaces: Place[];
}

const NAME_PLACEHOLDER = '\0';

/** Merges findings that differ only in the service that they name. Errors are merged only within one file. */
function mergeFindings(findings: Finding[], names: string[] = []): MergedFinding[] {
  const services = new Set(names.map(code));
  const templates = findings.map((finding) => {
    const quoted = [...finding.message.matchAll(/( of )?(`[^`]*`)/g)].filter(([, , name]) =>
      services.has(name as string),
    );
    const {
      0: match = '',
      2: serviceName,
      index = 0,
    } = quoted.findLast(([, of]) => of) ?? quoted[0] ?? ({} as Partial<RegExpExecArray>);
    const end = index + match.length;
    const pattern = serviceName
      ? finding.message.slice(0, end - serviceName.length) + NAME_PLACEHOLDER + finding.message.slice(end)
      : finding.message;
    return { finding, serviceName, pattern };
  });
  const groups = groupBy(templates, (template) => {
    const { rule, severity, file, new: isNew } = template.finding;
    if (severity === 'error' && !template.serviceName) return template;
    return [rule, severity, isNew, severity === 'error' && file, template.pattern].join('\n');
  });
  return [...groups.values()].map((group) => {
    const [{ finding, pattern }] = group;
    const serviceNames = unique(group.flatMap(({ serviceName }) => serviceName ?? []));
    const places = uniqueBy(group, ({ finding: { file, line } }) => `${file}:${line}`).map(
      (template) => template.finding,
    );
    const nameList =
      serviceNames.length > 1 && pattern.startsWith(NAME_PLACEHOLDER)
        ? `Each of ${formatList(serviceNames)}`
        : formatList(serviceNames);
    return {
      ...finding,
      message: pattern.replace(NAME_PLACEHOLDER, () => nameList),
      serviceNames: serviceNames.map((name) => name.slice(1, -1)),
      otherPlaces: places.slice(1),
    };
  });
}

/** Returns the findings to display. Those of `validate` are not merged, since each is a line to fix. */
export const getDisplayedFindings = memoize((report: Report): MergedFinding[] =>
  report.resources
    ? mergeFindings(report.findings, report.view?.names)
    : report.findings.map((finding) => ({ ...finding, serviceNames: [], otherPlaces: [] })),
);

/** Formats a sentence that lists up to `limit` of a merged finding's other places. It is empty if there are none. */
export function formatOtherPlaces(
  { otherPlaces = [], file }: Finding & Partial<MergedFinding>,
  formatPlace: PlaceFormatter,
  limit: number,
): string {
  if (otherPlaces.length === 0) return '';
  const shown = otherPlaces.slice(0, limit).map((place) => formatPlace(place, file));
  return ` Also at ${formatList(otherPlaces.length > limit ? [...shown, plural(otherPlaces.length - limit, 'more place')] : shown, 'and', Infinity)}.`;
}
