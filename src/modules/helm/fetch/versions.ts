import parse from 'semver/functions/parse.js';
import { code, formatCodeList } from '../../../util/words.js';
import { type ChartAddress, ChartError } from '../chart/chart.js';
import { compareVersions, parseConstraint, parseVersion, type Version } from './constraints.js';

const MAX_SUGGESTIONS = 3;

/**
 * Picks a version as Helm does: an exact match, or else the highest version that satisfies `wanted` as a constraint.
 */
export function pickVersion(wanted: string, available: string[]): string | undefined {
  if (available.includes(wanted)) return wanted;
  const isAllowed = parseConstraint(wanted);
  return isAllowed && sortVersions(available).find(({ version }) => isAllowed(version))?.text;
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
  const all = sortVersions(available).reverse();
  const wanted = parseVersion(/^v?\d+(\.\d+){0,2}(-[\w.-]+)?/.exec(version)?.[0] ?? '');
  const above = wanted ? all.findIndex((other) => compareVersions(other.version, wanted) > 0) : -1;
  const start = Math.max(0, Math.min((above < 0 ? all.length : above) - 2, all.length - MAX_SUGGESTIONS));
  const near = all.slice(start, start + MAX_SUGGESTIONS).map(({ text }) => text);
  const hint = near.length > 0 ? ` The nearest ${near.length > 1 ? 'are' : 'is'} ${formatCodeList(near)}.` : '';
  return new ChartError(`The chart ${code(name)} has no version ${code(version)}.${hint}`, 'missing-version');
}

/** Sorts the highest version first. Versions that differ only in build metadata keep their order. */
function sortVersions(texts: string[]): { text: string; version: Version }[] {
  return texts
    .flatMap((text) => {
      const version = parseVersion(text);
      return version ? { text, version } : [];
    })
    .sort((a, b) => compareVersions(b.version, a.version));
}
