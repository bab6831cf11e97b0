// Masks secrets in rendered objects. A chart can put a secret under any key and in any encoding, so the secrets found
// in the values are searched for by content.

import { createHash } from 'node:crypto';
import { canonicalize, coversPath, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { MASKED, replaceSecrets } from '../../../spec/secrets/find.js';
import { type Secrets, withBase64 } from '../../../spec/secrets/known.js';
import { hasLiteralText, isDistinctive } from '../../../spec/secrets/literal.js';
import { maskValue } from '../../../spec/secrets/mask.js';
import { findOccurrences, type TextRange } from '../../../spec/secrets/ranges.js';
import { unique } from '../../../util/collections.js';
import type { Chart } from '../chart/chart.js';
import { getChartTexts } from '../chart/chart-text.js';
import type { HelmRelease } from './job.js';

/** What to mask in the objects of one scope. */
export interface MaskingPolicy {
  secrets: Secrets;
  /** Every value is masked, because the chart or a layer is confidential. */
  masksAll: boolean;
  /** Every changed value is masked: only secrets were edited, so each change derives from one. */
  masksChanges: boolean;
}

const MIN_LINE_LENGTH = 8;
/** A shorter secret is masked only where it is a whole word. */
const MIN_SUBSTRING_LENGTH = 6;

/** Finds the secret texts in some values. `secretDefaults` are the defaults of the secret parameters that they use. */
export function findSecretTexts(values: ValueMap, chart: Chart, secrets: Secrets, secretDefaults: string[]): string[] {
  const found: string[] = [];
  replaceSecrets(values, [], [], { secrets, literals: secretDefaults, depth: 0 }, (item, parts, trail) => {
    const texts = parts?.map((part) => String(item).slice(...part)) ?? collectScalars(item).map(String);
    const isConfigured = secrets.paths.some((pattern) =>
      coversPath(
        pattern,
        trail.filter((step) => typeof step === 'string'),
      ),
    );
    // Masking a word that the chart also uses, such as `postgres` in an image name, would reveal the password.
    const isChartWord = (text: string): boolean =>
      !isDistinctive(text) && getChartTexts(chart).some((chartText) => findWholeWords(chartText, text).length > 0);
    found.push(...texts.filter((text) => hasLiteralText(text) && (isConfigured || !isChartWord(text))));
    return item;
  });
  return found;
}

/** Extends the run's secrets with some texts, in each encoding that templates commonly apply. */
export function extendSecrets(secrets: Secrets, texts: string[]): Secrets {
  const forms = unique(
    unique(texts).flatMap((text) => [
      ...withBase64(text),
      ...text
        .split('\n')
        .map((line) => line.trim())
        .filter(({ length }) => length >= MIN_LINE_LENGTH),
      encodeBase32(text),
      formatGoFloat(text),
      text.toUpperCase(),
      text.toLowerCase(),
      JSON.stringify(text).slice(1, -1),
      new URLSearchParams({ text }).toString().slice('text='.length),
      ...['sha1', 'sha256'].map((hash) => createHash(hash).update(text).digest('hex')),
    ]),
  );
  const findLiterals = (text: string): TextRange[] => [
    ...secrets.findLiterals(text),
    ...forms.flatMap((form) =>
      form.length >= MIN_SUBSTRING_LENGTH ? findOccurrences(text, form) : findWholeWords(text, form),
    ),
  ];
  return { ...secrets, findLiterals };
}

/** Returns an object with its secrets replaced. `other` is the same object on the other side. */
export function maskObject(
  body: ValueMap,
  other: ValueMap | undefined,
  policy: MaskingPolicy,
  placeholder: (hidden: string) => string,
): ValueMap {
  const unchanged = new Set(collectScalars(other ?? {}).map(canonicalize));
  const maskScalars = (value: Value, isHidden: (scalar: Value) => boolean): Value => {
    if (Array.isArray(value)) return value.map((item) => maskScalars(item, isHidden));
    if (isValueMap(value))
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, maskScalars(item, isHidden)]));
    return value !== null && isHidden(value) ? placeholder(canonicalize(value)) : value;
  };
  const entries = Object.entries(body).map(([key, value]) => {
    if (key === 'apiVersion' || key === 'kind') return [key, value];
    if (policy.masksAll || (body.kind === 'Secret' && /^(data|stringData)$/.test(key)))
      return [key, maskScalars(value, () => true)];
    const rest =
      policy.masksChanges && other ? maskScalars(value, (scalar) => !unchanged.has(canonicalize(scalar))) : value;
    return [
      key,
      maskValue(rest, [key], policy.secrets, {
        placeholder: (hidden) => (/^\(masked#\d+\)$/.test(hidden) ? hidden : placeholder(hidden)),
      }),
    ];
  });
  return Object.fromEntries(entries);
}

/**
 * Masks a Helm error. Helm may quote part of a value, so each word of a secret is masked unless the chart has it too.
 */
export function maskReason(reason: string, { job, inputs }: HelmRelease, secrets: Secrets): string {
  const hidden: string[] = [];
  for (const { path, value } of inputs)
    maskValue(value, path, secrets, { placeholder: (text) => String(hidden.push(text)) });
  const isSecret = (word: string): boolean =>
    hidden.some((text) => text.includes(word)) && !getChartTexts(job.chart).some((text) => text.includes(word));
  return String(maskValue(reason, [], secrets)).replace(/\(masked\)|[\p{L}\d]{3,}/gu, (word) =>
    isSecret(word) ? MASKED : word,
  );
}

/** Formats a long integer as Go prints it after parsing it from YAML as a float. */
function formatGoFloat(text: string): string {
  return /^\d{7,20}$/.test(text)
    ? Number(text)
        .toExponential()
        .replace(/\+(\d)$/, '+0$1')
    : text;
}

function encodeBase32(text: string): string {
  const bits = [...Buffer.from(text)].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  return bits.replace(/.{1,5}/g, (group) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.charAt(Number.parseInt(group.padEnd(5, '0'), 2)),
  );
}

function collectScalars(value: Value): Value[] {
  if (typeof value !== 'object') return [value];
  return Object.values(value ?? {}).flatMap(collectScalars);
}

function findWholeWords(text: string, word: string): TextRange[] {
  return findOccurrences(text, word).filter(
    ([start, end]) => !/[A-Za-z\d]/.test(text.charAt(start - 1) + text.charAt(end)),
  );
}
