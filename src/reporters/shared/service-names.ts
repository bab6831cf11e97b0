import { groupBy, unique } from '../../util/collections.js';
import { code, codeList, listOf, plural } from '../../util/words.js';

interface Owner {
  file: string;
  name?: string;
}

const NAMES_IN_HEADING = 4;
const MOST_NAMES = 50;
const MOST_SPECS = 12;

const nameOf = ({ name }: Owner): string => (name === undefined ? 'the Plan' : code(name));
const fitsHeading = (owners: Owner[]): boolean => {
  const specs = bySameNames(owners);
  return specs.length === 1 && specs.every(({ names, files }) => names.length <= NAMES_IN_HEADING && files.length <= 3);
};

/** The services by name where they are few, and else by their number. */
export function ownersHeading(owners: Owner[]): string {
  const [names, files] = [unique(owners.map(nameOf)), unique(owners.map(({ file }) => file))];
  const who = fitsHeading(owners) || names.length === 1 ? listOf(names) : plural(owners.length, 'service');
  return `${who.replace(/^the /, 'The ')} · ${fitsHeading(owners) || files.length === 1 ? codeList(files) : plural(files.length, 'spec')}`;
}

/** The names that the heading has no room for. Specs with the same services share a line. */
export function ownersInFull(owners: Owner[]): string[] {
  if (fitsHeading(owners)) return [];
  const specs = bySameNames(owners);
  if (unique(owners.map(nameOf)).length === 1)
    return [
      codeList(
        owners.map(({ file }) => file),
        'and',
        MOST_NAMES,
      ),
    ];
  const oneFile = owners.every(({ file }) => file === owners[0]?.file);
  const lines = specs
    .slice(0, MOST_SPECS)
    .map(
      ({ names, files }) =>
        listOf(names, 'and', MOST_NAMES) + (oneFile ? '' : ` in ${codeList(files, 'and', MOST_SPECS)}`),
    );
  const rest = specs.slice(MOST_SPECS).flatMap(({ files }) => files).length;
  return rest > 0 ? [...lines, `and others in ${plural(rest, 'more spec')}`] : lines;
}

/** For a sentence. `known` is the spec that goes without saying. */
export function ownersText(owners: Owner[], known: string | undefined): string {
  const parts = bySameNames(owners).map(({ names, files }) =>
    files.length === 1 && files[0] === known ? listOf(names) : `${listOf(names)} in ${codeList(files, 'and', 4)}`,
  );
  return parts.length > 4 ? `${parts.slice(0, 3).join('; ')}; and others` : parts.join('; ');
}

function bySameNames(owners: Owner[]): { names: string[]; files: string[] }[] {
  const specs = [...groupBy(owners, ({ file }) => file)].map(([file, own]) => ({
    file,
    names: unique(own.map(nameOf)),
  }));
  return [...groupBy(specs, ({ names }) => names.toSorted().join()).values()].map((same) => ({
    names: same[0].names,
    files: same.map(({ file }) => file),
  }));
}
