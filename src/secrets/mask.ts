import { memoize } from '../collections.js';
import { parameterOf } from '../render/matrix.js';
import { coversPath, isValueMap, type Value } from '../render/values.js';
import type { Parameter, Spec } from '../spec/model.js';
import { fieldText, type Node, walk } from '../spec/nodes.js';
import { textOf } from '../spec/places.js';
import { hasSecretShape, hasTokenShape, isDistinctive, isLiteral, isSecretKey, isSecretPath } from './patterns.js';

export const MASKED = '(masked)';

/** What is known to be secret in one run. */
export interface Secrets {
  /** Whether a text holds a literal that some spec keeps under a secret's name. */
  within(text: string): boolean;
  /** Whether a line of a spec shows any such literal, however short or common. */
  isOnLine(line: string): boolean;
  /** Patterns from the `mask` setting. */
  paths: string[][];
}

/** Why one value is masked beyond what its keys and form say. */
export interface MaskOptions {
  everything?: boolean;
  /** Defaults of the secret parameters that feed it. */
  literals?: string[];
  /** What stands in for a hidden literal. */
  placeholder?: (hidden: string) => string;
}

const PAIR_NAMES = ['name', 'key'];
const PREFIX_LENGTH = 4;

export function collectSecrets(specs: Spec[], paths: string[][]): Secrets {
  // Indexed by their first characters, so that a text is scanned once however many there are.
  const lengths = new Map<string, Set<number>>();
  const all = specs.flatMap((spec) => secretLiterals(spec));
  const literals = new Set(all.flatMap(({ text, recognisable }) => (recognisable ? withEncoding(text) : [])));
  for (const literal of literals) {
    const prefix = literal.slice(0, PREFIX_LENGTH);
    lengths.set(prefix, (lengths.get(prefix) ?? new Set<number>()).add(literal.length));
  }
  const within = (text: string): boolean => {
    if (literals.size === 0 || literals.has(text)) return literals.size > 0;
    for (let start = 0; start + PREFIX_LENGTH <= text.length; start++) {
      for (const length of lengths.get(text.slice(start, start + PREFIX_LENGTH)) ?? []) {
        if (length >= 8 && literals.has(text.slice(start, start + length))) return true;
      }
    }
    return false;
  };
  const lastKeys = paths.map((pattern) => pattern.at(-1) as string);
  const isOnLine = (line: string): boolean =>
    all.some(({ text }) => line.includes(text)) || lastKeys.some((key) => key.includes('*') || line.includes(key));
  return { within, isOnLine, paths };
}

export function isSecretParameter({ hidden, key, type }: Parameter): boolean {
  return hidden || (type !== 'boolean' && isSecretKey(key));
}

/** The value with each secret literal in it replaced. */
export function maskValue(value: Value, path: readonly string[], secrets: Secrets, options: MaskOptions = {}): Value {
  const { placeholder = () => MASKED } = options;
  const literals = (options.literals ?? []).flatMap(withEncoding);
  const holdsSecret = (text: string): boolean =>
    secrets.within(text) || literals.some((literal) => text.includes(literal)) || hasSecretShape(text);

  const mask = (item: Value, keys: readonly string[], named: boolean): Value => {
    const forced = options.everything || secrets.paths.some((pattern) => coversPath(pattern, keys));
    if (forced && !(isValueMap(item) && Object.keys(item).length === 0)) return placeholder(String(item));
    if (Array.isArray(item)) {
      return item.map((element, index) => mask(element, keys, named || isSecretFlag(item[index - 1], element)));
    }
    if (isValueMap(item)) {
      const pairsSecret = PAIR_NAMES.some((name) => typeof item[name] === 'string' && isSecretKey(item[name]));
      const children = Object.entries(item).map(([key, child]) => [
        maskKey(key),
        mask(child, [...keys, key], pairsSecret && key === 'value'),
      ]);
      return Object.fromEntries(children);
    }
    if (item === null || typeof item === 'boolean') return item;
    const text = String(item);
    if ((named || isSecretPath(keys)) && isLiteral(text)) return placeholder(text);
    if (!holdsSecret(text)) return item;
    return maskLines(text, holdsSecret, placeholder) ?? placeholder(text);
  };
  return mask(value, path, false);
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
  return name !== undefined && isSecretKey(name);
}

function isSecretFlag(previous: Value | undefined, next: Value): boolean {
  return (
    typeof previous === 'string' &&
    /^--?[\w.-]+$/.test(previous) &&
    isSecretKey(previous) &&
    !String(next).startsWith('--')
  );
}

function withEncoding(literal: string): string[] {
  return literal === '' ? [] : [literal, Buffer.from(literal).toString('base64')];
}

/** The literals that a spec keeps under a secret's name. A `recognisable` one is masked under any other name too. */
const secretLiterals = memoize((spec: Spec) => {
  const found: { text: string; recognisable: boolean }[] = [];
  const note = (node: Node | undefined): void => {
    if (node?.kind !== 'scalar' || node.value === null || typeof node.value === 'boolean') return;
    const text = String(node.value);
    // An anchored secret reaches other keys through its aliases, whatever it looks like.
    const anchored = /&\S+ +$/.test(node.source.text.slice(Math.max(0, node.start - 60), node.start));
    if (!isLiteral(text)) return;
    for (const spelling of [text, node.plain ? textOf(node) : text])
      found.push({ text: spelling, recognisable: anchored || isDistinctive(text) });
  };
  const visit = (node: Node, keys: readonly string[]): void => {
    const last = keys.at(-1) ?? '';
    // A value under `secret` is as often the name of one, which other keys may repeat in the open.
    if (node.kind === 'scalar' && isSecretKey(last) && !/^secrets?$/i.test(last) && isSecretPath(keys)) note(node);
    if (
      node.kind === 'map' &&
      node.entries.has('value') &&
      PAIR_NAMES.some((name) => isSecretKey(fieldText(node, name) ?? ''))
    ) {
      note(node.entries.get('value')?.value);
    }
  };
  walk(spec.root, visit);
  for (const resource of spec.resources) {
    for (const layer of resource.layers) {
      if (layer.valuesFile || layer.parameter) walk(layer.values, visit);
      // What a scope compares a secret with is that secret.
      for (const { dimension = '', value } of layer.conditions) {
        const parameter = parameterOf(resource, dimension);
        const testsSecret =
          dimension.startsWith('secret.') || (parameter && isSecretParameter(parameter) && !parameter.options);
        if (testsSecret && !/^(true|false|\*|)$/.test(value)) {
          for (const text of [value, parameter?.default || value]) found.push({ text, recognisable: true });
        }
      }
    }
  }
  for (const { declared } of spec.services)
    for (const parameter of declared.filter(isSecretParameter)) note(parameter.defaultNode);
  return found;
});
