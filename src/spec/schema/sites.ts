import { code } from '../../util/words.js';
import { fieldText } from '../../yaml/nodes.js';
import type { Span } from '../../yaml/places.js';
import { isSecretName } from '../secrets/names.js';
import { ancestry, type Site } from './check.js';

export function isSecretSite(site: Site): boolean {
  const holder = site.entry ? site.parent?.node : site.parent?.parent?.node;
  const secretParameter =
    /^(password|secret)$/i.test(fieldText(holder, 'type') ?? '') || isSecretName(fieldText(holder, 'key') ?? '');
  return (
    secretParameter ||
    ancestry(site).some(
      ({ entry }) =>
        entry && (isSecretName(entry.name) || /^(authProvider|environment|chartValues)$/i.test(entry.name)),
    )
  );
}

export const isLenient = (site: Site): boolean => ancestry(site).some(({ shape }) => shape.lenient);
export const isInTag = (site: Site): boolean => ancestry(site).some(({ entry }) => entry?.name.startsWith('x-'));
export const anchorOf = (site: Site): Span => site.entry?.key ?? site.node;
const capitalise = (text: string): string => text.replace(/^[a-z]/, (first) => first.toUpperCase());

export function subject(site: Site): string {
  return capitalise(owner(site));
}

export function owner({ entry, parent }: Site): string {
  if (entry) return code(entry.name);
  if (!parent?.entry) return parent ? 'this item' : 'the top level';
  const noun = ITEM_NOUNS.get(parent.entry.name.toLowerCase());
  return noun ? `this ${noun}` : `this item of ${code(parent.entry.name)}`;
}

const ITEM_NOUNS = new Map([
  ['layeredchartvalues', 'layer'],
  ['services', 'service'],
  ['apiparameters', 'parameter'],
  ['x-omnistrate-api-params', 'parameter'],
]);

/**
 * Decides how firm the evidence is: a compose tag's types are only borrowed from the Plan schema. A compose file with
 * `env_file` is rewritten by the user's own Compose first, which converts types and drops repeats.
 */
export type Format = 'plan' | 'compose' | 'rewritten compose' | 'settings';

export const isCompose = (format: Format): boolean => format.endsWith('compose');
