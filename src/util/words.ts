// Formats the parts of a message, and finds spelling suggestions.

import { formatCount } from './limits.js';

const MAX_NAME_LENGTH = 80;

export function plural(count: number, noun: string, pluralNoun = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : pluralNoun}`;
}

/** Formats a list as "a, b or c", truncated to `maxItems` items. */
export function formatList(items: readonly string[], conjunction = 'and', maxItems = 12): string {
  const shown =
    items.length > maxItems
      ? [...items.slice(0, maxItems - 1), `${formatCount(items.length - maxItems + 1)} more`]
      : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function truncate(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  return `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/**
 * Formats text from a file as inline code in a message. Every reporter relies on such text appearing only between
 * backticks, and containing no backtick or line break itself.
 */
export function code(text: string): string {
  return `\`${truncate(text, 200).replaceAll('`', "'").replace(/\s/g, ' ') || '""'}\``;
}

/** Formats a user's sentence for a message. Words that Markdown or GitHub would interpret become inline code. */
export function formatProse(text: string): string {
  const markup = /[`@#[\]*~|\\&$]|<[\w/!?]|:\/\/|www\.|GH-\d|^_/i;
  const sentence = truncate(text.trim().replace(/\s+/g, ' '), 1000).replace(
    /(?<!\S)`([^`]+)`(?=[.,;:!?)]*(?:\s|$))|\S+/g,
    (word, quoted) => (quoted !== undefined || markup.test(word) ? code(quoted ?? word) : word),
  );
  return /[.!?]["')]?$/.test(sentence) ? sentence : `${sentence}.`;
}

export function formatCodeList(items: Iterable<string>, conjunction = 'and', maxItems = 12): string {
  return formatList([...items].map(code), conjunction, maxItems);
}

/** Finds the candidate that `word` is most likely a typo of. Returns undefined if none is close, or on a tie. */
export function findClosestName(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_NAME_LENGTH) return undefined;
  const wanted = normalizeName(word);
  let best: string | undefined;
  let tied = false;
  let bestDistance = Math.min(3, Math.floor((wanted.length + 1) / 4)) + 1;
  for (const candidate of candidates) {
    const other = normalizeName(candidate);
    if (candidate === word || Math.abs(other.length - wanted.length) > bestDistance) continue;
    const distance = editDistance(wanted, other);
    if (distance < bestDistance) [best, bestDistance, tied] = [candidate, distance, false];
    else if (distance === bestDistance && best !== undefined && normalizeName(best) !== other) tied = true;
  }
  return tied ? undefined : best;
}

/**
 * Returns the suggestion only if it is at most one edit away, and differs in more than digits. User-defined names need
 * this stricter test, since `smtpHost` is close to `smtpPort` without being a typo of it.
 */
export function obviousCorrection(word: string, suggestion: string | undefined): string | undefined {
  return suggestion !== undefined &&
    !equalsIgnoringDigits(word, suggestion) &&
    editDistance(normalizeName(word), normalizeName(suggestion)) <= 1
    ? suggestion
    : undefined;
}

/** Returns a sentence to append to a message, or an empty string if there is no suggestion. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${code(suggestion)}?`;
}

export function normalizeName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** Returns the optimal string alignment distance, in which swapping two adjacent characters is one edit. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (previous[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (twoBack[j - 2] as number) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length] as number;
}

export function equalsIgnoringDigits(a: string, b: string): boolean {
  return a.replace(/\d/g, '') === b.replace(/\d/g, '');
}

/** Formats a count such as "2 specs added". Returns an empty string for zero. */
export function formatNonZeroCount(count: number, noun: string, state = ''): string {
  return count > 0 ? `${plural(count, noun)} ${state}`.trim() : '';
}
