import coerce from 'semver/functions/coerce.js';
import compare from 'semver/functions/compare.js';
import parse from 'semver/functions/parse.js';
import satisfies from 'semver/functions/satisfies.js';
import { code, formatCodeList } from '../../../util/words.js';
import { type ChartAddress, ChartError } from '../chart/chart.js';

const MAX_SUGGESTIONS = 3;

/**
 * Picks a version as Helm does: an exact match, or else the highest version that satisfies `wanted` as a constraint.
 */
export function pickVersion(wanted: string, available: string[]): string | undefined {
  if (available.includes(wanted)) return wanted;
  return sortVersions(available).findLast((version) =>
    wanted.split('||').some((range) => satisfiesRange(range, toSemver(version) as string)),
  );
}

/** Helm's range syntax is npm's, plus commas, `!=`, `=>` and `=<`. */
function satisfiesRange(range: string, version: string): boolean {
  const excluded = /!= {0,9}([^\s,]+)/g;
  const matches = (part: string): boolean => satisfies(version, part, { loose: true });
  const rest = range
    .replace(excluded, '')
    .replaceAll(',', ' ')
    .replace(/=([<>])/g, '$1=');
  return matches(rest) && ![...range.matchAll(excluded)].some(([, other]) => matches(other as string));
}

/** In a registry, Helm treats anything that parses as a version, even `v1` or `1.0`, as an exact tag. */
export function isExactTag(version: string): boolean {
  return /^v?\d+(\.\d+){0,2}(-[\da-zA-Z.-]+)?(\+[\da-zA-Z.-]+)?$/.test(version);
}

/** A constraint matches only tags that are strict semantic versions, so neither `v1.0.0` nor `latest`. */
export function pickTag(constraint: string, tags: string[]): string | undefined {
  const strict = tags.filter((tag) => /^\d/.test(tag) && parse(tag) !== null);
  return pickVersion(constraint, strict);
}

export function createMissingVersionError({ name, version }: ChartAddress, available: string[]): ChartError {
  const all = sortVersions(available);
  const wanted = toSemver(version);
  const above = wanted ? all.findIndex((other) => compare(toSemver(other) as string, wanted) > 0) : -1;
  const start = Math.max(0, Math.min((above < 0 ? all.length : above) - 2, all.length - MAX_SUGGESTIONS));
  const near = all.slice(start, start + MAX_SUGGESTIONS);
  const hint = near.length > 0 ? ` The nearest ${near.length > 1 ? 'are' : 'is'} ${formatCodeList(near)}.` : '';
  return new ChartError(`The chart ${code(name)} has no version ${code(version)}.${hint}`, 'missing-version');
}

function sortVersions(versions: string[]): string[] {
  return versions.filter(toSemver).sort((a, b) => compare(toSemver(a) as string, toSemver(b) as string));
}

function toSemver(version: string): string | undefined {
  return (parse(version, { loose: true }) ?? (/^v?\d/.test(version) ? coerce(version) : null))?.version;
}
