// Formats lists of services, which may come from several specs, for headings and sentences.

import { groupBy, unique } from '../../util/collections.js';
import { code, formatCodeList, formatList, plural } from '../../util/words.js';

interface ServiceRef {
  file: string;
  name?: string;
}

const MAX_NAMES_IN_HEADING = 4;
const MAX_NAMES = 50;
const MAX_SPECS = 12;

const formatName = ({ name }: ServiceRef): string => (name === undefined ? 'the Plan' : code(name));
const fitsHeading = (services: ServiceRef[]): boolean => {
  const specs = groupSpecsByServices(services);
  return (
    specs.length === 1 && specs.every(({ names, files }) => names.length <= MAX_NAMES_IN_HEADING && files.length <= 3)
  );
};

/** Formats a heading that names the services if there are few, and otherwise counts them. */
export function formatServicesHeading(services: ServiceRef[]): string {
  const [names, files] = [unique(services.map(formatName)), unique(services.map(({ file }) => file))];
  const subject = fitsHeading(services) || names.length === 1 ? formatList(names) : plural(services.length, 'service');
  return `${subject.replace(/^the /, 'The ')} · ${fitsHeading(services) || files.length === 1 ? formatCodeList(files) : plural(files.length, 'spec')}`;
}

/** Lists the names that do not fit in the heading. Specs with the same services share a line. */
export function listServicesInFull(services: ServiceRef[]): string[] {
  if (fitsHeading(services)) return [];
  const specs = groupSpecsByServices(services);
  if (unique(services.map(formatName)).length === 1)
    return [
      formatCodeList(
        services.map(({ file }) => file),
        'and',
        MAX_NAMES,
      ),
    ];
  const oneFile = services.every(({ file }) => file === services[0]?.file);
  const lines = specs
    .slice(0, MAX_SPECS)
    .map(
      ({ names, files }) =>
        formatList(names, 'and', MAX_NAMES) + (oneFile ? '' : ` in ${formatCodeList(files, 'and', MAX_SPECS)}`),
    );
  const rest = specs.slice(MAX_SPECS).flatMap(({ files }) => files).length;
  return rest > 0 ? [...lines, `and others in ${plural(rest, 'more spec')}`] : lines;
}

/** Formats the services for use in a sentence. The spec `impliedFile` is not named. */
export function formatServiceList(services: ServiceRef[], impliedFile: string | undefined): string {
  const parts = groupSpecsByServices(services).map(({ names, files }) =>
    files.length === 1 && files[0] === impliedFile
      ? formatList(names)
      : `${formatList(names)} in ${formatCodeList(files, 'and', 4)}`,
  );
  return parts.length > 4 ? `${parts.slice(0, 3).join('; ')}; and others` : parts.join('; ');
}

function groupSpecsByServices(services: ServiceRef[]): { names: string[]; files: string[] }[] {
  const specs = [...groupBy(services, ({ file }) => file)].map(([file, specServices]) => ({
    file,
    names: unique(specServices.map(formatName)),
  }));
  return [...groupBy(specs, ({ names }) => names.toSorted().join()).values()].map((group) => ({
    names: group[0].names,
    files: group.map(({ file }) => file),
  }));
}
