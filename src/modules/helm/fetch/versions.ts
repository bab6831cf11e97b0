import coerce from 'semver/functions/coerce.js';
import compare from 'semver/functions/compare.js';
import parse from 'semver/functions/parse.js';
import satisfies from 'semver/functions/satisfies.js';
import { code, codeList } from '../../../util/words.js';
import { type ChartAddress, ChartFailure } from '../chart/chart.js';

const NEAREST = 3;

/** As Helm picks: the very text if there is one, or else the highest version that it allows as a constraint. */
export function pickVersion(wanted: string, available: string[]): string | undefined {
  if (available.includes(wanted)) return wanted;
  return sorted(available).findLast((version) =>
    wanted.split('||').some((range) => allows(range, comparable(version) as string)),
  );
}

/** Helm's ranges are npm's, with commas, `!=`, `=>` and `=<`. */
function allows(range: string, version: string): boolean {
  const excluded = /!= {0,9}([^\s,]+)/g;
  const fits = (part: string): boolean => satisfies(version, part, { loose: true });
  const rest = range
    .replace(excluded, '')
    .replaceAll(',', ' ')
    .replace(/=([<>])/g, '$1=');
  return fits(rest) && ![...range.matchAll(excluded)].some(([, other]) => fits(other as string));
}

/** In a registry Helm takes whatever reads as a version, even `v1` or `1.0`, for the very tag. */
export function namesOneTag(version: string): boolean {
  return /^v?\d+(\.\d+){0,2}(-[\da-zA-Z.-]+)?(\+[\da-zA-Z.-]+)?$/.test(version);
}

/** A constraint sees only the tags that are strict versions, so neither `v1.0.0` nor `latest`. */
export function pickTag(constraint: string, tags: string[]): string | undefined {
  const strict = tags.filter((tag) => /^\d/.test(tag) && parse(tag) !== null);
  return pickVersion(constraint, strict);
}

export function missingVersion({ name, version }: ChartAddress, available: string[]): ChartFailure {
  const all = sorted(available);
  const wanted = comparable(version);
  const above = wanted ? all.findIndex((other) => compare(comparable(other) as string, wanted) > 0) : -1;
  const start = Math.max(0, Math.min((above < 0 ? all.length : above) - 2, all.length - NEAREST));
  const near = all.slice(start, start + NEAREST);
  const hint = near.length > 0 ? ` The nearest ${near.length > 1 ? 'are' : 'is'} ${codeList(near)}.` : '';
  return new ChartFailure(`The chart ${code(name)} has no version ${code(version)}.${hint}`, 'missing-version');
}

function sorted(versions: string[]): string[] {
  return versions.filter(comparable).sort((a, b) => compare(comparable(a) as string, comparable(b) as string));
}

function comparable(version: string): string | undefined {
  return (parse(version, { loose: true }) ?? (/^v?\d/.test(version) ? coerce(version) : null))?.version;
}
