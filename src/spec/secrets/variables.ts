// Finds the variables and parameters that fill the place of a secret, whatever their names are.

import { groupBy, memoize } from '../../util/collections.js';
import { getFieldText, getScalarText, type Node, walkNodes } from '../../yaml/nodes.js';
import { parseEnvFile } from '../model/env-file.js';
import type { Spec } from '../model/model.js';
import { findSecretsInText } from './find.js';
import { isSecretPair, isSecretValue } from './names.js';
import { mergeRanges, type TextRange } from './ranges.js';
import { NO_SECRETS } from './secrets.js';

/** A text of a spec, with the key or variable that it is assigned to. */
interface Assignment {
  name: string;
  text: string;
}

const REFERENCE =
  /(?:\{\{ *)?(\$var\.[\w-]+)(?: *\}\})?|\$\$?(?:\{(\w+)(?::?[-?=][^{}]{0,200})?\}|\((\w+)\)|([A-Za-z_]\w*)(?!\w|\.\w))/g;
const ENVIRONMENT = /^(environment|args|\w*env(ironment)?(vars|variables)?)$/i;
const MAX_VALUE_LENGTH = 200;

/** Returns each definition of a variable that fills the place of a secret, directly or through other variables. */
export const findSecretVariables = memoize((spec: Spec): Assignment[] => {
  const { definitions, uses } = collectAssignments(spec);
  const byName = groupBy(definitions, ({ name }) => name);
  const getValue = (name: string): string | undefined => byName.get(name)?.[0].text;
  const secret = new Set(uses.flatMap((use) => findSecretReferences(use, getValue)));
  // A set's iterator also visits the names that are added on the way.
  for (const name of secret) {
    for (const { text } of byName.get(name) ?? [])
      for (const source of findSecretReferences({ name: 'password', text }, getValue)) secret.add(source);
  }
  return definitions.filter(({ name }) => secret.has(name));
});

function collectAssignments(spec: Spec): { definitions: Assignment[]; uses: Assignment[] } {
  const [definitions, uses]: [Assignment[], Assignment[]] = [[], []];
  const add = (name: string, text: string | undefined, isVariable: boolean): void => {
    if (text && isVariable) definitions.push({ name, text });
    if (text?.includes('$')) uses.push({ name, text });
  };
  const visit = (node: Node, keys: readonly string[]): void => {
    const key = keys.at(-1) ?? '';
    if (node.kind === 'map') {
      const text = getFieldText(node, 'value');
      if (text) add(getFieldText(node, 'name') ?? '', text, ENVIRONMENT.test(key));
    } else if (node.kind === 'list') {
      // A list may be a command line.
      if (node.items.some((item) => getScalarText(item)?.includes('$')))
        add('', node.items.map((item) => getScalarText(item) ?? '').join(' '), false);
    } else if (!/^(parameterDependencyMap|scope)$/i.test(keys.at(-2) ?? '')) {
      const text = getScalarText(node);
      const [, name, assigned] = (ENVIRONMENT.test(key) && /^(\w+)=(.*)$/s.exec(text ?? '')) || [];
      if (name) add(name, assigned, true);
      else add(key, text, /^[A-Z_]/.test(key) || keys.at(-2) === 'environment');
    }
  };
  const separateValues = spec.resources.flatMap(({ layers }) => layers.filter(({ valuesFile }) => valuesFile));
  for (const root of [spec.resolved ?? spec.root, ...separateValues.map(({ values }) => values)])
    walkNodes(root, visit);
  for (const file of [...(spec.envFiles?.values() ?? []), ...(spec.dotEnv ? [spec.dotEnv] : [])])
    for (const { name, value } of parseEnvFile(file)) add(name, getScalarText(value), true);
  for (const attachment of spec.attachments) {
    const files = 'files' in attachment ? attachment.files.values() : [attachment.file];
    for (const file of files) add('', file.text?.text, false);
  }
  // The options of a parameter are shown to every customer, so its default is no secret.
  for (const { key, default: text, options } of spec.services.flatMap(({ declared }) => declared))
    if (!options) add(`$var.${key}`, text, true);
  return { definitions: definitions.filter(({ text }) => text.includes('$') || isSecretValue('secret', text)), uses };
}

/** Fills in the variables of a text, and returns those that end up as a secret. */
function findSecretReferences({ name, text }: Assignment, getValue: (name: string) => string | undefined): string[] {
  const slots: { variable: string; start: number; end: number }[] = [];
  let shift = 0;
  const filled = text.replace(REFERENCE, (written, parameter, braced, parenthesized, bare, offset) => {
    const variable = parameter ?? braced ?? parenthesized ?? bare;
    // Characters that would end a word or a URL's password are replaced, so that the value stays in one piece.
    const value = getValue(variable)
      ?.slice(0, MAX_VALUE_LENGTH)
      .replace(/[^\w.:/+=-]|^[/-]/g, 'x');
    if (value === undefined) return written;
    slots.push({ variable, start: offset + shift, end: offset + shift + value.length });
    shift += value.length - written.length;
    return value;
  });
  if (slots.length === 0) return [];
  const ranges: TextRange[] = mergeRanges(
    findSecretsInText(filled, { secrets: NO_SECRETS, literals: [], depth: 0 }, [name]),
  );
  if (ranges.length === 0 && isSecretPair(name, filled)) ranges.push([0, filled.length]);
  let index = 0;
  return slots.flatMap(({ variable, start, end }) => {
    while ((ranges[index]?.[1] ?? end) < end) index++;
    const [from, to] = ranges[index] ?? [end, end];
    if (from > start || to - from > 2 * MAX_VALUE_LENGTH) return [];
    // A whole document or address may be masked, and the host or port in it is still no secret.
    return /[\s:=/;]/.test(filled.slice(from, start) + filled.slice(end, to)) ? [] : [variable];
  });
}
