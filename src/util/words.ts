import { formatCount } from './limits.js';

const LONGEST_NAME = 80;

export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : many}`;
}

/** "a, b or c", cut to `most` items. */
export function listOf(items: readonly string[], conjunction = 'and', most = 12): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${formatCount(items.length - most + 1)} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/**
 * Marks text from a file inside a message. Every writer relies on messages holding such text only between
 * backticks, and on it holding no backtick or line break itself.
 */
export function code(text: string): string {
  return `\`${shorten(text, 200).replaceAll('`', "'").replace(/\s/g, ' ') || '""'}\``;
}

/** A sentence that someone wrote, for a message: each word that Markdown or GitHub would act on is marked as code. */
export function asProse(text: string): string {
  const active = /[`@#[\]*~|\\&$]|<[\w/!?]|:\/\/|www\.|GH-\d|^_/i;
  const sentence = shorten(text.trim().replace(/\s+/g, ' '), 1000).replace(
    /(?<!\S)`([^`]+)`(?=[.,;:!?)]*(?:\s|$))|\S+/g,
    (word, quoted) => (quoted !== undefined || active.test(word) ? code(quoted ?? word) : word),
  );
  return /[.!?]["')]?$/.test(sentence) ? sentence : `${sentence}.`;
}

export function codeList(items: Iterable<string>, conjunction = 'and', most = 12): string {
  return listOf([...items].map(code), conjunction, most);
}

/** The candidate that `word` is most likely a slip for, if exactly one is clearly the closest. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_NAME) return undefined;
  const wanted = looseName(word);
  let best: string | undefined;
  let tied = false;
  let bestDistance = Math.min(3, Math.floor((wanted.length + 1) / 4)) + 1;
  for (const candidate of candidates) {
    const other = looseName(candidate);
    if (candidate === word || Math.abs(other.length - wanted.length) > bestDistance) continue;
    const distance = editDistance(wanted, other);
    if (distance < bestDistance) [best, bestDistance, tied] = [candidate, distance, false];
    else if (distance === bestDistance && best !== undefined && looseName(best) !== other) tied = true;
  }
  return tied ? undefined : best;
}

/** For the user's own names, where `smtpHost` is near `smtpPort` and no slip for it: one edit, and not in a number. */
export function ifObvious(word: string, suggestion: string | undefined): string | undefined {
  return suggestion !== undefined &&
    !sameButForDigits(word, suggestion) &&
    editDistance(looseName(word), looseName(suggestion)) <= 1
    ? suggestion
    : undefined;
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${code(suggestion)}?`;
}

export function looseName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** Edits between two words, where swapping two neighbours is one edit. */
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

export function sameButForDigits(a: string, b: string): boolean {
  return a.replace(/\d/g, '') === b.replace(/\d/g, '');
}

/** Such as "2 specs added", and nothing for none. */
export function tally(count: number, noun: string, state = ''): string {
  return count > 0 ? `${plural(count, noun)} ${state}`.trim() : '';
}
