// Versions and constraints as Helm reads them. They look like npm's, but differ in wildcards and prereleases.

import { compareStrings } from '../../../util/collections.js';

export interface Version {
  /** The major, minor and patch numbers. */
  numbers: bigint[];
  prerelease: string[];
}

/** One comparison of a constraint, such as `>=1.2`. */
interface Term {
  operator: string;
  version: Version;
  /** How many numbers come before the first one that is a wildcard or is left out. */
  precision: number;
}

const MAX_LENGTH = 1000;
const SUFFIX = String.raw`(?:-([\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*))?(?:\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?`;
const VERSION = new RegExp(String.raw`^v?(\d+(?:\.\d+){0,2})${SUFFIX}$`);
const TERM = new RegExp(String.raw`^(!=|[<>]=?|=[<>]?|~>?|\^|)v?((?:\d+|[xX*])(?:\.(?:\d+|[xX*])){0,2})${SUFFIX}$`);

export function parseVersion(text: string): Version | undefined {
  const [, numbers, prerelease] = (text.length <= MAX_LENGTH && VERSION.exec(text)) || [];
  return numbers === undefined ? undefined : createVersion(numbers.split('.'), prerelease);
}

function createVersion(numbers: string[], prerelease: string | undefined): Version {
  return { numbers: [0, 1, 2].map((index) => BigInt(numbers[index] ?? 0)), prerelease: prerelease?.split('.') ?? [] };
}

/** Orders versions by precedence, in which build metadata plays no part. */
export function compareVersions(a: Version, b: Version): number {
  return compareNumbers(a, b, 3) || comparePrereleases(a.prerelease, b.prerelease);
}

function compareNumbers(a: Version, b: Version, count: number): number {
  const index = a.numbers.findIndex((number, position) => number !== b.numbers[position]);
  return index < 0 || index >= count ? 0 : Number((a.numbers[index] as bigint) - (b.numbers[index] as bigint));
}

function comparePrereleases(a: string[], b: string[]): number {
  if (a.length === 0 || b.length === 0) return b.length - a.length;
  const index = a.findIndex((part, position) => part !== b[position]);
  const [left, right] = [a[index], b[index]];
  if (left === undefined || right === undefined) return a.length - b.length;
  const [isLeftNumber, isRightNumber] = [/^\d+$/.test(left), /^\d+$/.test(right)];
  if (isLeftNumber && isRightNumber) return Number(BigInt(left) - BigInt(right));
  return Number(isRightNumber) - Number(isLeftNumber) || compareStrings(left, right);
}

/** Returns a test for the versions that satisfy a constraint, or undefined if Helm cannot read it. */
export function parseConstraint(text: string): ((version: Version) => boolean) | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const alternatives = (text || '*').split('||').map((range) =>
    range
      .trim()
      .replace(/\s+/g, ' ')
      .replace(/(?<![^ ,])([^ ,]+) - /g, '>=$1 <=')
      .replace(/([<>=~^]) /g, '$1')
      .split(/ ?, ?| /)
      .map(parseTerm),
  );
  if (!alternatives.every((terms) => terms.every((term) => term !== undefined))) return undefined;
  // One prerelease in a range admits the prereleases of every version.
  return (version) =>
    alternatives.some(
      (terms) =>
        (version.prerelease.length === 0 || terms.some((term) => term.version.prerelease.length > 0)) &&
        terms.every((term) => satisfiesTerm(version, term)),
    );
}

function parseTerm(text: string): Term | undefined {
  const [, operator = '', written, prerelease] = TERM.exec(text) ?? [];
  if (written === undefined) return undefined;
  const numbers = written.replace(/[xX*].*/, '').match(/\d+/g) ?? [];
  return { operator, version: createVersion(numbers, prerelease), precision: numbers.length };
}

function satisfiesTerm(version: Version, { operator, version: bound, precision }: Term): boolean {
  const order = compareVersions(version, bound);
  const isPartial = precision === 1 || precision === 2;
  const coarseOrder = isPartial ? compareNumbers(version, bound, precision) : order;
  const isAtLeastWithin = (count: number): boolean => order >= 0 && compareNumbers(version, bound, count) === 0;
  switch (operator) {
    case '<':
      return order < 0;
    case '>':
      return coarseOrder > 0;
    case '>=':
    case '=>':
      return order >= 0;
    case '<=':
    case '=<':
      return (precision === 0 ? compareNumbers(version, bound, 2) : coarseOrder) <= 0;
    case '!=':
      return coarseOrder !== 0 || (precision === 2 && comparePrereleases(version.prerelease, bound.prerelease) !== 0);
    case '^':
      return isAtLeastWithin(Math.min(bound.numbers.findIndex(Boolean) + 1 || 3, precision || 3));
    default:
      if (precision === 3 && !operator.startsWith('~')) return order === 0;
      // `~0.0.0` has no upper bound, like `*`.
      return isAtLeastWithin(isPartial ? precision : bound.numbers.some(Boolean) ? 2 : 0);
  }
}
