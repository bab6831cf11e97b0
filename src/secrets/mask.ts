import { coversPath, fingerprint, isValueMap, type Value } from '../render/values.js';
import { PAIR_NAMES, type Secrets, withEncoding } from './known.js';
import { isSecretAt, isSecretName, namesSecret } from './names.js';
import { hasSecretShape, hasTokenShape } from './shapes.js';

export const MASKED = '(masked)';
export const MASKED_CHANGED = '(masked, changed)';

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

/** The value with each secret literal in it replaced. */
export function maskValue(value: Value, path: readonly string[], secrets: Secrets, options: MaskOptions = {}): Value {
  const { placeholder = () => MASKED } = options;
  const literals = (options.literals ?? []).flatMap(withEncoding);
  const holdsSecret = (text: string): boolean =>
    secrets.within(text) || literals.some((literal) => text.includes(literal)) || hasSecretShape(text);

  /** `names` are what its neighbours call an item: the flag before it, or the `name` beside it. */
  const mask = (item: Value, keys: readonly string[], names: Value[]): Value => {
    const forced = options.everything || secrets.paths.some((pattern) => coversPath(pattern, keys));
    if (forced && !(isValueMap(item) && Object.keys(item).length === 0)) return placeholder(fingerprint(item));
    if (Array.isArray(item)) {
      return item.map((element, index) =>
        mask(element, keys, isFlag(item[index - 1]) && !isFlag(element) ? [item[index - 1] as Value] : names),
      );
    }
    if (isValueMap(item)) {
      const entries = Object.entries(item);
      const labels = entries.filter(([key]) => PAIR_NAMES.includes(key.toLowerCase())).map(([, label]) => label);
      return Object.fromEntries(
        entries.map(([key, child]) => [maskKey(key), mask(child, [...keys, key], /^value$/i.test(key) ? labels : [])]),
      );
    }
    if (item === null || typeof item === 'boolean') return item;
    const text = String(item);
    if (isSecretAt(keys, text) || names.some((name) => typeof name === 'string' && namesSecret(name, text)))
      return placeholder(text);
    if (!holdsSecret(text)) return item;
    return maskLines(text, holdsSecret, placeholder) ?? placeholder(text);
  };
  const isPaired = /^value$/i.test(path.at(-1) ?? '');
  return mask(value, path, isPaired ? [...secrets.labelsUnder(path.at(-2) ?? ''), ...(options.labels ?? [])] : []);
}

export function maskKey(key: string): string {
  return hasTokenShape(key) ? MASKED : key;
}

/** For names and messages: hides each quoted part that holds a secret, or else the whole text if it does. */
export function maskText(text: string, secrets: Secrets): string {
  const holdsSecret = (part: string): boolean => secrets.within(part) || hasSecretShape(part);
  if (!text.includes('`'))
    return secrets.within(text) || hasTokenShape(text) || (!text.includes(' ') && hasSecretShape(text)) ? MASKED : text;
  return text.replace(/`([^`]*)`/g, (quoted, part) => (holdsSecret(part) ? MASKED : quoted));
}

/**
 * Hides only the lines of a script or configuration file that hold a secret, so that edits to the rest stay
 * readable. Gives up where a secret may run on over several lines.
 */
function maskLines(
  text: string,
  holdsSecret: (text: string) => boolean,
  hide: (line: string) => string,
): string | undefined {
  const lines = text.split('\n');
  if (lines.length < 3 || text.includes('-----BEGIN') || lines.some(opensSecret)) return undefined;
  const masked = lines.map((line) => (holdsSecret(line) ? /^\s*/.exec(line)?.[0] + hide(line) : line));
  return holdsSecret(masked.join('\n')) ? undefined : masked.join('\n');
}

function opensSecret(line: string): boolean {
  const name = /([\w.-]{2,80})["']? ?[:=] ?(?:[|>][-+]?|"""|<<\w*)?$/.exec(line.trimEnd().slice(-100))?.[1];
  return name !== undefined && isSecretName(name);
}

function isFlag(item: Value | undefined): boolean {
  return typeof item === 'string' && /^--?[\w.-]+$/.test(item);
}
