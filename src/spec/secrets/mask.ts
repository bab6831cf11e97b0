import type { Leaf } from '../scopes/stack.js';
import type { Value } from '../scopes/values.js';
import { fingerprint, isValueMap } from '../scopes/values.js';
import type { Hider } from './find.js';
import { hideSecrets, MASKED, secretsInText } from './find.js';
import type { Secrets } from './known.js';
import { isSecretParameter, withEncoding } from './known.js';
import { issuedTokens } from './shapes.js';
import { joined, replaced } from './stretches.js';

/** Why one value is masked beyond what its keys and form say. */
export interface MaskOptions {
  everything?: boolean;
  /** Defaults of the secret parameters that feed it. */
  literals?: string[];
  /** The `name` beside it, where that is not in a spec. */
  labels?: Value[];
  /** What stands in for a hidden literal. */
  placeholder?: (hidden: string) => string;
}

/** What some leaves, such as those on either side of a change, say about masking their value. */
export function maskOptions(...leaves: (Leaf | undefined)[]): MaskOptions {
  const parameters = leaves.flatMap((leaf) => leaf?.slots ?? []).flatMap(({ parameter }) => parameter ?? []);
  return {
    everything: leaves.some((leaf) => leaf?.layer.remote?.confidential),
    literals: parameters.filter(isSecretParameter).flatMap((parameter) => parameter.default ?? []),
  };
}

/** The value with each secret in it replaced, and no more than that. */
export function maskValue(value: Value, path: readonly string[], secrets: Secrets, options: MaskOptions = {}): Value {
  const { placeholder = () => MASKED, literals = [], labels = [] } = options;
  const hide: Hider = (item, parts) =>
    parts
      ? replaced(String(item), parts, placeholder)
      : placeholder(typeof item === 'string' ? item : fingerprint(item));
  if (options.everything)
    return isValueMap(value) && Object.keys(value).length === 0 ? value : hide(value, undefined, []);
  const names = /^value$/i.test(path.at(-1) ?? '') ? [...secrets.labelsUnder(path.at(-2) ?? ''), ...labels] : [];
  return hideSecrets(value, path, names, { secrets, literals: literals.flatMap(withEncoding), depth: 0 }, hide);
}

export function holdsAnySecret(text: string, secrets: Secrets): boolean {
  return secretsInText(text, { secrets, literals: [], depth: 0 }).length > 0;
}

/** For names and messages. In a message, only what is quoted can be a secret. */
export function maskText(text: string, secrets: Secrets): string {
  const mask = (part: string): string =>
    replaced(part, joined(secretsInText(part, { secrets, literals: [], depth: 0 })), () => MASKED);
  if (!text.includes('`'))
    return text.includes(' ')
      ? replaced(text, joined([...secrets.within(text), ...issuedTokens(text)]), () => MASKED)
      : mask(text);
  return text.replace(/`([^`]*)`/g, (quoted, part) => {
    const masked = mask(part);
    // A part that was cut short may end in the start of a secret.
    return masked === part ? quoted : masked === MASKED || part.endsWith('…') ? MASKED : `\`${masked}\``;
  });
}
