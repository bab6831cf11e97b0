// Classifies schema locations, and names them in messages.

import { code } from '../../util/words.js';
import { getFieldText } from '../../yaml/nodes.js';
import type { Span } from '../../yaml/places.js';
import { isSecretName } from '../secrets/names.js';
import { getAncestry, type SchemaLocation } from './validate.js';

export function isSecretLocation(location: SchemaLocation): boolean {
  const holder = location.entry ? location.parent?.node : location.parent?.parent?.node;
  const secretParameter =
    /^(password|secret)$/i.test(getFieldText(holder, 'type') ?? '') || isSecretName(getFieldText(holder, 'key') ?? '');
  return (
    secretParameter ||
    getAncestry(location).some(
      ({ entry }) =>
        entry && (isSecretName(entry.name) || /^(authProvider|environment|chartValues)$/i.test(entry.name)),
    )
  );
}

export const isLenient = (location: SchemaLocation): boolean =>
  getAncestry(location).some(({ shape }) => shape.lenient);
export const isInTag = (location: SchemaLocation): boolean =>
  getAncestry(location).some(({ entry }) => entry?.name.startsWith('x-'));
export const getReportSpan = (location: SchemaLocation): Span => location.entry?.key ?? location.node;

export function formatSubject(location: SchemaLocation): string {
  return formatLocation(location).replace(/^[a-z]/, (first) => first.toUpperCase());
}

export function formatLocation({ entry, parent }: SchemaLocation): string {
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
 * The dialect decides how severe a violation is, since the types of compose tags are only inferred from the Plan
 * schema. A compose file with `env_file` is first rewritten by the user's own Compose, which coerces types and drops
 * duplicates.
 */
export type SchemaDialect = 'plan' | 'compose' | 'rewritten compose' | 'settings';

export const isCompose = (dialect: SchemaDialect): boolean => dialect.endsWith('compose');
