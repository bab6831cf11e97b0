/** Plans and Helm values are read by go-yaml v2, compose specs by go-yaml v3. */
export type Dialect = 'v2' | 'v3';

/** Integers that a double cannot hold exactly are bigints. */
export type Primitive = string | number | bigint | boolean | null;

function spellings(value: Primitive, words: string): [string, Primitive][] {
  return words
    .split(' ')
    .flatMap((word) => [word, word.toUpperCase(), word.replace(/[a-z]/, (first) => first.toUpperCase())])
    .map((word) => [word, value]);
}

const V3_WORDS = new Map<string, Primitive>([
  ...spellings(true, 'true'),
  ...spellings(false, 'false'),
  ...spellings(null, 'null ~ '),
  ...spellings(Infinity, '.inf +.inf'),
  ...spellings(-Infinity, '-.inf'),
  ...['.nan', '.NaN', '.NAN'].map((word): [string, Primitive] => [word, Number.NaN]),
]);
const V2_WORDS = new Map([...V3_WORDS, ...spellings(true, 'y yes on'), ...spellings(false, 'n no off')]);

const INTEGER = /^([-+]?)(0[xX][0-9a-fA-F]+|0[oO][0-7]+|0[bB][01]+|\d+)$/;
const FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?$/;
/** Past this Go finds no number either, as a double overflows. */
const LONGEST_NUMBER = 308;

/** What an unquoted scalar means to the platform. */
export function resolvePlain(text: string, dialect: Dialect): Primitive {
  const word = (dialect === 'v2' ? V2_WORDS : V3_WORDS).get(text);
  if (word !== undefined) return word;
  if (text.length > LONGEST_NUMBER || !/^[-+.\d]/.test(text)) return text;
  // After a leading dot Go allows an underscore only between digits.
  const digits = text.replace(text.startsWith('.') ? /(?<=\d)_(?=\d)/g : /_/g, '');
  const [, sign, magnitude] = INTEGER.exec(digits) ?? [];
  if (magnitude) {
    const size = BigInt(/^0[0-7]+$/.test(magnitude) ? `0o${magnitude}` : magnitude);
    if (size < 2n ** 64n || /^[1-9]/.test(magnitude)) return exactInteger(sign === '-' ? -size : size);
  }
  return FLOAT.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) + 0 || 0 : text;
}

/** Whether Go finds a 64-bit integer in the text. `089` and `1e3` are floats to it. */
export function isInteger(text: string): boolean {
  const value = resolvePlain(text, 'v3');
  const magnitude = INTEGER.exec(text.replaceAll('_', ''))?.[2];
  if (!magnitude || /^0\d*[89]\d*$/.test(magnitude.slice(0, LONGEST_NUMBER))) return false;
  return typeof value === 'number' || (typeof value === 'bigint' && value >= -(2n ** 63n) && value < 2n ** 64n);
}

export function exactInteger(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
