// Masks secrets in rendered objects: what was traced to one, and also their common encodings, since a trace can fail.

import { createHash } from 'node:crypto';
import { canonicalize, isValueMap, type Value, type ValueMap } from '../../../spec/scopes/values.js';
import { MASKED } from '../../../spec/secrets/find.js';
import { type Secrets, withBase64 } from '../../../spec/secrets/known.js';
import { isDistinctive } from '../../../spec/secrets/literal.js';
import { listScalars, maskText, maskValue } from '../../../spec/secrets/mask.js';
import { findOccurrences, type TextRange } from '../../../spec/secrets/ranges.js';
import { unique } from '../../../util/collections.js';
import { getChartTexts } from '../chart/chart-text.js';
import type { KubeObject } from './documents.js';
import type { HelmRelease } from './job.js';
import type { SecretTraces } from './pairing.js';
import { replaceTraces } from './trace.js';

/** What to mask in the objects of one scope. */
export interface MaskingPolicy {
  secrets: Secrets;
  /** Every value is masked, because the chart or a layer is confidential. */
  masksAll: boolean;
  /** Every changed value is masked: only secrets were edited, so each change derives from one. */
  masksChanges: boolean;
}

const MIN_LINE_LENGTH = 8;
const LONG_RUN = /[A-Za-z\d]{8,}/g;
/** A shorter secret is masked only where it is a whole word. */
const MIN_SUBSTRING_LENGTH = 6;

/**
 * Extends the run's secrets with some texts, in each encoding that templates commonly apply. A word that `isOrdinary`
 * is left out, because masking `postgres` in the name of an image would reveal the password.
 */
export function extendSecrets(secrets: Secrets, texts: string[], isOrdinary: (word: string) => boolean): Secrets {
  const forms = unique(
    unique(texts).flatMap((text) => {
      const spellings = [
        ...withBase64(text),
        ...text
          .split('\n')
          .map((line) => line.trim())
          .filter(({ length }) => length >= MIN_LINE_LENGTH),
        // Escaping changes only what is between these runs.
        ...(text.match(LONG_RUN) ?? []),
        text.toUpperCase(),
        text.toLowerCase(),
        JSON.stringify(text).slice(1, -1),
        new URLSearchParams({ text }).toString().slice('text='.length),
        ...['sha1', 'sha256'].map((hash) => createHash(hash).update(text).digest('hex')),
      ];
      return unique(spellings).filter((form) => (form === text && isDistinctive(text)) || !isOrdinary(form));
    }),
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
  traces: SecretTraces = new Map(),
): ValueMap {
  // A text that already has a mask is not numbered again, so that it stays equal to the same secret elsewhere.
  const mask = (hidden: string): string => (/^\(masked#\d+\)$/.test(hidden) ? hidden : placeholder(hidden));
  const unchanged = new Set(listScalars(other ?? {}).map(canonicalize));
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
    const traced = replaceTraces(rest, `/${key}`, traces, placeholder);
    return [key, maskValue(traced, [key], policy.secrets, { placeholder: mask })];
  });
  return Object.fromEntries(entries);
}

/** Masks the name or the namespace of an object. */
export function maskName(
  object: KubeObject,
  field: 'name' | 'namespace',
  secrets: Secrets,
  traces: SecretTraces = new Map(),
): string {
  return maskText(String(replaceTraces(object[field] ?? '', `/metadata/${field}`, traces, () => MASKED)), secrets);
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

function findWholeWords(text: string, word: string): TextRange[] {
  return findOccurrences(text, word).filter(
    ([start, end]) => !/[A-Za-z\d]/.test(text.charAt(start - 1) + text.charAt(end)),
  );
}
