// A chart puts a secret under any name and in any form, so what the values say is secret is followed into the objects.

import { createHash } from 'node:crypto';
import type { Chart } from '../chart/chart.js';
import { unique } from '../collections.js';
import { coversPath, fingerprint, isValueMap, type Value, type ValueMap } from '../render/values.js';
import { hideSecrets } from '../secrets/find.js';
import { type Secrets, withEncoding } from '../secrets/known.js';
import { isDistinctive, isLiteral } from '../secrets/literal.js';
import { maskValue } from '../secrets/mask.js';
import { occurrences, type Stretch } from '../secrets/stretches.js';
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
      text.toUpperCase(),
      text.toLowerCase(),
      JSON.stringify(text).slice(1, -1),
      new URLSearchParams({ text }).toString().slice('text='.length),
      ...['sha1', 'sha256'].map((hash) => createHash(hash).update(text).digest('hex')),
    ]),
  );
  const within = (text: string): Stretch[] => [
    ...secrets.within(text),
    ...forms.flatMap((form) => (isDistinctive(form) ? occurrences(text, form) : wordsAt(text, form))),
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

function scalarsIn(value: Value): Value[] {
  if (typeof value !== 'object') return [value];
  return Object.values(value ?? {}).flatMap(scalarsIn);
}

function wordsAt(text: string, word: string): Stretch[] {
  return occurrences(text, word).filter(
    ([start, end]) => !/[A-Za-z\d]/.test(text.charAt(start - 1) + text.charAt(end)),
  );
}
