import type { Report } from '../../core/report/report.js';
import type { Finding } from '../../rules/rule.js';
import { groupBy, memoize, unique, uniqueBy } from '../../util/collections.js';
import { code, listOf, plural } from '../../util/words.js';
import type { Place } from '../../yaml/places.js';
import type { PlaceWriter } from './card.js';

/** One finding, though it may hold in many services and at many places. */
export interface SharedFinding extends Finding {
  /** The services that it names. */
  subjects: string[];
  /** The places besides its own. */
  others: Place[];
}

const SLOT = '\0';

/** Findings that differ only in the service that they name, each as one. An error is merged only within its file. */
function sharedFindings(findings: Finding[], names: string[] = []): SharedFinding[] {
  const services = new Set(names.map(code));
  const split = findings.map((finding) => {
    const quoted = [...finding.message.matchAll(/( of )?(`[^`]*`)/g)].filter(([, , name]) =>
      services.has(name as string),
    );
    const {
      0: whole = '',
      2: subject,
      index = 0,
    } = quoted.findLast(([, of]) => of) ?? quoted[0] ?? ({} as Partial<RegExpExecArray>);
    const end = index + whole.length;
    const pattern = subject
      ? finding.message.slice(0, end - subject.length) + SLOT + finding.message.slice(end)
      : finding.message;
    return { finding, subject, pattern };
  });
  const alike = groupBy(split, (one) => {
    const { rule, severity, file, new: isNew } = one.finding;
    if (severity === 'error' && !one.subject) return one;
    return [rule, severity, isNew, severity === 'error' && file, one.pattern].join('\n');
  });
  return [...alike.values()].map((same) => {
    const [{ finding, pattern }] = same;
    const subjects = unique(same.flatMap(({ subject }) => subject ?? []));
    const places = uniqueBy(same, ({ finding: { file, line } }) => `${file}:${line}`).map((one) => one.finding);
    const who = subjects.length > 1 && pattern.startsWith(SLOT) ? `Each of ${listOf(subjects)}` : listOf(subjects);
    return {
      ...finding,
      message: pattern.replace(SLOT, () => who),
      subjects: subjects.map((name) => name.slice(1, -1)),
      others: places.slice(1),
    };
  });
}

/** A report's findings as people get them. `validate` keeps each apart, since each is a line to mend. */
export const findingsToShow = memoize((report: Report): SharedFinding[] =>
  report.resources
    ? sharedFindings(report.findings, report.view?.names)
    : report.findings.map((finding) => ({ ...finding, subjects: [], others: [] })),
);

/** A sentence that names the other places, or nothing. */
export function alsoAt(
  { others = [], file }: Finding & Partial<SharedFinding>,
  write: PlaceWriter,
  most: number,
): string {
  if (others.length === 0) return '';
  const shown = others.slice(0, most).map((place) => write(place, file));
  return ` Also at ${listOf(others.length > most ? [...shown, plural(others.length - most, 'more place')] : shown, 'and', Infinity)}.`;
}
