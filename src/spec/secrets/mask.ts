import type { LayerLeaf } from '../scopes/layer-trees.js';
import { canonicalize, isValueMap, type Value } from '../scopes/values.js';
import { findSecretsInText, MASKED, replaceSecrets, type SecretReplacer } from './find.js';
import { isSecretParameter, type Secrets, withBase64 } from './known.js';
import { hasLiteralText } from './literal.js';
import { findTokens } from './patterns.js';
import { mergeRanges, replaceRanges } from './ranges.js';

/** Reasons to mask a value besides its keys and its content. */
interface MaskOptions {
  everything?: boolean;
  /** The defaults of the secret parameters that the value uses. */
  literals?: string[];
  /** The value's sibling `name`s, when they do not come from a spec. */
  labels?: Value[];
  /** Returns the text that replaces a secret. */
  placeholder?: (hidden: string) => string;
}

/** Derives the masking options from the leaves that supply a value, such as the two sides of a change. */
export function getMaskOptions(...leaves: (LayerLeaf | undefined)[]): MaskOptions {
  const parameters = leaves.flatMap((leaf) => leaf?.slots ?? []).flatMap(({ parameter }) => parameter ?? []);
  return {
    everything: leaves.some((leaf) => leaf?.layer.remote?.confidential),
    literals: parameters.filter(isSecretParameter).flatMap((parameter) => parameter.default ?? []),
  };
}

/** Masks the secrets in a value, and keeps everything around them. */
export function maskValue(value: Value, path: readonly string[], secrets: Secrets, options: MaskOptions = {}): Value {
  const { placeholder = () => MASKED, literals = [], labels = [] } = options;
  const replace: SecretReplacer = (item, ranges) =>
    ranges
      ? replaceRanges(String(item), ranges, placeholder)
      : placeholder(typeof item === 'string' ? item : canonicalize(item));
  if (options.everything)
    return isValueMap(value) && Object.keys(value).length === 0 ? value : replace(value, undefined, []);
  const names = /^value$/i.test(path.at(-1) ?? '') ? [...secrets.getPairNames(path.at(-2) ?? ''), ...labels] : [];
  return replaceSecrets(value, path, names, { secrets, literals: literals.flatMap(withBase64), depth: 0 }, replace);
}

/** Returns the texts that masking would hide in a value. */
export function listSecretTexts(value: Value, secrets: Secrets, literals: string[] = []): string[] {
  const found: string[] = [];
  replaceSecrets(value, [], [], { secrets, literals, depth: 0 }, (item, ranges) => {
    for (const text of ranges?.map((range) => String(item).slice(...range)) ?? listScalars(item).map(String))
      if (hasLiteralText(text)) found.push(text);
    return item;
  });
  return found;
}

export function listScalars(value: Value): Value[] {
  return typeof value === 'object' ? Object.values(value ?? {}).flatMap(listScalars) : [value];
}

export function containsSecret(text: string, secrets: Secrets): boolean {
  return findSecretsInText(text, { secrets, literals: [], depth: 0 }).length > 0;
}

/** Masks a name or a message. A message is searched fully only inside its backticks. */
export function maskText(text: string, secrets: Secrets): string {
  const mask = (part: string): string =>
    replaceRanges(part, mergeRanges(findSecretsInText(part, { secrets, literals: [], depth: 0 })), () => MASKED);
  if (!text.includes('`'))
    return text.includes(' ')
      ? replaceRanges(text, mergeRanges([...secrets.findLiterals(text), ...findTokens(text)]), () => MASKED)
      : mask(text);
  return text.replace(/`([^`]*)`/g, (quoted, part) => {
    const masked = mask(part);
    // Truncated text may end with the start of a secret.
    return masked === part ? quoted : masked === MASKED || part.endsWith('…') ? MASKED : `\`${masked}\``;
  });
}
