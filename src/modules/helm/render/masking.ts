// A chart puts a secret under any name and in any form, so what the values say is secret is followed into the objects.

import { createHash } from 'node:crypto';
import { coversPath, fingerprint, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { hideSecrets, MASKED } from '../../../spec/secrets/find.js';
import { type Secrets, withEncoding } from '../../../spec/secrets/known.js';
import { isDistinctive, isLiteral } from '../../../spec/secrets/literal.js';
import { maskValue } from '../../../spec/secrets/mask.js';
import { occurrences, type Stretch } from '../../../spec/secrets/stretches.js';
import { unique } from '../../../util/collections.js';
import type { Chart } from '../chart/chart.js';
import type { Release } from './job.js';
import { textsOf } from './sources.js';

/** What to hide in the objects of one scope. */
export interface Veil {
  secrets: Secrets;
  /** Every value: the chart or a layer is confidential. */
  isTotal: boolean;
  /** Each value that changes: nothing but secrets was edited, so whatever they became is theirs. */
  coversChanges: boolean;
}

const SHORTEST_LINE = 8;
/** A shorter secret is hidden only as a word of its own. */
const SHORTEST_INSIDE_WORD = 6;

/** The texts that some values keep secret. `fed` are the defaults of secret parameters that fill them. */
export function secretsIn(values: ValueMap, chart: Chart, secrets: Secrets, fed: string[]): string[] {
  const found: string[] = [];
  hideSecrets(values, [], [], { secrets, literals: fed, depth: 0 }, (item, parts, trail) => {
    const texts = parts?.map((part) => String(item).slice(...part)) ?? scalarsIn(item).map(String);
    const isDemanded = secrets.paths.some((pattern) =>
      coversPath(
        pattern,
        trail.filter((step) => typeof step === 'string'),
      ),
    );
    // To hide `postgres` in the name of an image would only tell what the password is.
    const isChartsWord = (text: string): boolean =>
      !isDistinctive(text) && textsOf(chart).some((own) => wordsAt(own, text).length > 0);
    found.push(...texts.filter((text) => isLiteral(text) && (isDemanded || !isChartsWord(text))));
    return item;
  });
  return found;
}

/** The run's secrets, and also some texts in each form that templates commonly give them. */
export function withTexts(secrets: Secrets, texts: string[]): Secrets {
  const forms = unique(
    unique(texts).flatMap((text) => [
      ...withEncoding(text),
      ...text
        .split('\n')
        .map((line) => line.trim())
        .filter(({ length }) => length >= SHORTEST_LINE),
      base32(text),
      asGoFloat(text),
      text.toUpperCase(),
      text.toLowerCase(),
      JSON.stringify(text).slice(1, -1),
      new URLSearchParams({ text }).toString().slice('text='.length),
      ...['sha1', 'sha256'].map((hash) => createHash(hash).update(text).digest('hex')),
    ]),
  );
  const within = (text: string): Stretch[] => [
    ...secrets.within(text),
    ...forms.flatMap((form) => (form.length >= SHORTEST_INSIDE_WORD ? occurrences(text, form) : wordsAt(text, form))),
  ];
  return { ...secrets, within };
}

/** An object with its secrets replaced. `other` is its form on the other side. */
export function maskObject(
  body: ValueMap,
  other: ValueMap | undefined,
  veil: Veil,
  placeholder: (hidden: string) => string,
): ValueMap {
  const unchanged = new Set(scalarsIn(other ?? {}).map(fingerprint));
  const veiled = (value: Value, isHidden: (scalar: Value) => boolean): Value => {
    if (Array.isArray(value)) return value.map((item) => veiled(item, isHidden));
    if (isValueMap(value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, veiled(item, isHidden)]));
    return value !== null && isHidden(value) ? placeholder(fingerprint(value)) : value;
  };
  const entries = Object.entries(body).map(([key, value]) => {
    if (key === 'apiVersion' || key === 'kind') return [key, value];
    if (veil.isTotal || (body.kind === 'Secret' && /^(data|stringData)$/.test(key)))
      return [key, veiled(value, () => true)];
    const rest = veil.coversChanges && other ? veiled(value, (scalar) => !unchanged.has(fingerprint(scalar))) : value;
    return [
      key,
      maskValue(rest, [key], veil.secrets, {
        placeholder: (hidden) => (/^\(masked#\d+\)$/.test(hidden) ? hidden : placeholder(hidden)),
      }),
    ];
  });
  return Object.fromEntries(entries);
}

/** Helm quotes the piece of a value at which it stumbles, so each word of a secret is hidden, unless the chart has it too. */
export function maskReason(reason: string, { job, given }: Release, secrets: Secrets): string {
  const hidden: string[] = [];
  for (const { path, value } of given)
    maskValue(value, path, secrets, { placeholder: (text) => String(hidden.push(text)) });
  const isSecret = (word: string): boolean =>
    hidden.some((text) => text.includes(word)) && !textsOf(job.chart).some((text) => text.includes(word));
  return String(maskValue(reason, [], secrets)).replace(/\(masked\)|[\p{L}\d]{3,}/gu, (word) =>
    isSecret(word) ? MASKED : word,
  );
}

/** As Go prints a number that came through YAML. */
function asGoFloat(text: string): string {
  return /^\d{7,20}$/.test(text)
    ? Number(text)
        .toExponential()
        .replace(/\+(\d)$/, '+0$1')
    : text;
}

function base32(text: string): string {
  const bits = [...Buffer.from(text)].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(/.{1,5}/g, (five) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.charAt(Number.parseInt(five.padEnd(5, '0'), 2)),
  );
}

function scalarsIn(value: Value): Value[] {
  if (typeof value !== 'object') return [value];
  return Object.values(value ?? {}).flatMap(scalarsIn);
}

function wordsAt(text: string, word: string): Stretch[] {
  return occurrences(text, word).filter(
    ([start, end]) => !/[A-Za-z\d]/.test(text.charAt(start - 1) + text.charAt(end)),
  );
}
