// Resolves plain scalars to booleans, numbers and null as go-yaml does.

/** Plans and Helm values are read by go-yaml v2, compose specs by go-yaml v3. */
export type Dialect = 'v2' | 'v3';

/** Integers that a double cannot hold exactly are bigints. */
export type Primitive = string | number | bigint | boolean | null;

function listSpellings(value: Primitive, words: string): [string, Primitive][] {
  return words
    .split(' ')
    .flatMap((word) => [word, word.toUpperCase(), word.replace(/[a-z]/, (first) => first.toUpperCase())])
    .map((word) => [word, value]);
}

const V3_WORDS = new Map<string, Primitive>([
  ...listSpellings(true, 'true'),
  ...listSpellings(false, 'false'),
  ...listSpellings(null, 'null ~ '),
  ...listSpellings(Infinity, '.inf +.inf'),
  ...listSpellings(-Infinity, '-.inf'),
  ...['.nan', '.NaN', '.NAN'].map((word): [string, Primitive] => [word, Number.NaN]),
]);
const V2_WORDS = new Map([...V3_WORDS, ...listSpellings(true, 'y yes on'), ...listSpellings(false, 'n no off')]);

const INTEGER = /^([-+]?)(0[xX][0-9a-fA-F]+|0[oO][0-7]+|0[bB][01]+|\d+)$/;
const FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/;
/** Go does not parse a longer text as a number either, since a double would overflow. */
const MAX_NUMBER_LENGTH = 308;

/** Resolves a plain (unquoted) scalar to the value that the platform gives it. */
export function resolvePlain(text: string, dialect: Dialect): Primitive {
  const word = (dialect === 'v2' ? V2_WORDS : V3_WORDS).get(text);
  if (word !== undefined) return word;
  if (text.length > MAX_NUMBER_LENGTH || !/^[-+.\d]/.test(text)) return text;
  // After a leading dot Go allows an underscore only between digits.
  const digits = text.replace(text.startsWith('.') ? /(?<=\d)_(?=\d)/g : /_/g, '');
  const [, sign, magnitude] = INTEGER.exec(digits) ?? [];
  if (magnitude) {
    const size = BigInt(/^0[0-7]+$/.test(magnitude) ? `0o${magnitude}` : magnitude);
    if (size < 2n ** 64n || /^[1-9]/.test(magnitude)) return toExactInteger(sign === '-' ? -size : size);
  }
  return FLOAT.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) + 0 || 0 : text;
}

/** Whether Go parses the text as a 64-bit integer. It parses `089` and `1e3` as floats. */
export function isGoInteger(text: string): boolean {
  const value = resolvePlain(text, 'v3');
  const magnitude = INTEGER.exec(text.replaceAll('_', ''))?.[2];
  if (!magnitude || /^0\d*[89]\d*$/.test(magnitude.slice(0, MAX_NUMBER_LENGTH))) return false;
  return typeof value === 'number' || (typeof value === 'bigint' && value >= -(2n ** 63n) && value < 2n ** 64n);
}

export function toExactInteger(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
