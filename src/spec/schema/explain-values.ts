// Words for faults in values.

import { uniqueBy } from '../../util/collections.js';
import { surelyMeant } from '../../util/typos.js';
import { code, codeList, didYouMean, listOf, looseName, nearest } from '../../util/words.js';
import { mendSlip, quoteEdit, respell } from '../../yaml/edits.js';
import type { ScalarNode } from '../../yaml/nodes.js';
import { fieldEntry } from '../../yaml/nodes.js';
import type { Edit, ReadProblem } from '../../yaml/places.js';
import { placeOf, replacing, textOf } from '../../yaml/places.js';
import { resolvePlain } from '../../yaml/scalars.js';
import { GLUED_PAIR, isGluedPair } from '../../yaml/syntax-errors.js';
import { isDeferred } from '../model/expressions.js';
import type { Site } from './check.js';
import { fieldName } from './check.js';
import type { Form, JsonType } from './shape.js';
import type { Format } from './sites.js';
import { anchorOf, isCompose, isInTag, isLenient, isSecretSite, owner, subject } from './sites.js';

const TYPE_WORDS: Record<JsonType, string> = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: '`true` or `false`',
  array: 'a list',
  object: 'a map',
};

export function wrongType(site: Site, format: Format): ReadProblem | undefined {
  const { node, shape } = site;
  const types = shape.types ?? [];
  const value = node.kind === 'scalar' ? node.value : undefined;
  if (
    typeof value === 'string' &&
    format !== 'settings' &&
    isDeferred(value) &&
    (isCompose(format) || !/^\$var\.|\{\{ ?\$/.test(value) || textOf(node).startsWith('{{'))
  ) {
    return undefined;
  }
  const scalarForScalar = node.kind === 'scalar' && types.some((type) => type !== 'array' && type !== 'object');
  if (format === 'rewritten compose' && scalarForScalar && !isInTag(site)) return undefined;
  const doubtful =
    isLenient(site) ||
    (isCompose(format) && isInTag(site) && scalarForScalar) ||
    (typeof value === 'string' && isDeferred(value));
  const secret = isSecretSite(site);
  let found = node.kind === 'list' ? 'a list' : 'a map';
  let advice = '';
  let fix: Edit | undefined;
  if (node.kind === 'scalar') {
    const kind = typeof value === 'string' ? 'text' : typeof value === 'boolean' ? 'boolean' : 'number';
    found = secret
      ? kind === 'text'
        ? kind
        : `a ${kind}`
      : `the ${kind} ${code(kind === 'text' ? String(value) : textOf(node))}`;
    const bare = typeof value === 'string' ? resolvePlain(value, 'v2') : undefined;
    // `yes` may be meant as that word or as `"true"`.
    const isAmbiguous = kind === 'boolean' && textOf(node) !== String(value);
    if (node.plain && isGluedPair(textOf(node))) advice = ` Here ${GLUED_PAIR}.`;
    else if (isAmbiguous && types.includes('string')) advice = ` Write \`"${value}"\`, or put the word in quotes.`;
    else if (shape.form?.fits(textOf(node)) === false) advice = ` Write ${shape.form.expected}.`;
    else if (kind !== 'text' && types.includes('string')) [advice, fix] = [' Put it in quotes.', quoteEdit(node)];
    else if (
      !node.plain &&
      (typeof bare === 'boolean'
        ? types.includes('boolean')
        : Number.isInteger(bare) && String(bare) === value && (types.includes('integer') || types.includes('number')))
    ) {
      [advice, fix] = [' Remove the quotes.', replacing(node, String(bare))];
    }
  } else if (
    node.kind === 'map' &&
    site.entry?.name === 'options' &&
    !fieldEntry(site.parent?.node, 'labeledOptions')
  ) {
    [advice, fix] = [didYouMean('labeledOptions'), respell(site.entry.key, 'labeledOptions')];
  } else if (
    site.parent?.shape.values &&
    site.parent.parent &&
    fieldName(site.parent.parent.shape, site.entry?.name ?? '')
  ) {
    advice = ' It seems to be indented too far.';
  } else if (node.kind === 'map' && types.includes('array')) advice = ' Start each item with `- `.';
  return {
    rule: 'wrong-type',
    severity: doubtful ? 'warning' : undefined,
    message: `${subject(site)} must be ${listOf(
      types.map((type) => TYPE_WORDS[type]),
      'or',
    )}, but is ${found}.${advice}`,
    at: placeOf(node.kind === 'scalar' ? node : anchorOf(site)),
    fix,
  };
}

export function wrongForm(site: Site, format: Format): ReadProblem | undefined {
  const value = String((site.node as ScalarNode).value);
  if (value.trim() === '' || isDeferred(value)) return undefined;
  const { expected, firm } = site.shape.form as Form;
  // Anything longer or odder, such as a URL with a login, may hold a secret.
  const found = /^[\w .:/-]{1,60}$/.test(value) && !isSecretSite(site) ? ` is ${code(value)}, but` : '';
  return {
    rule: 'invalid-value',
    severity: firm && isCompose(format) ? 'error' : 'warning',
    message: `${subject(site)}${found} must be ${expected}.`,
    at: placeOf(site.node),
  };
}

export function wrongChoice(site: Site): ReadProblem | undefined {
  const node = site.node as ScalarNode;
  const value = String(node.value);
  const { choices = [], open, free, anyCase, form } = site.shape;
  // Go cannot tell an empty string from a field that was left out.
  if (value === '' || isDeferred(value) || form?.fits(value) === false) return undefined;
  const close = nearest(value, choices);
  const onlyCase = close?.toLowerCase() === value.toLowerCase();
  if (onlyCase && anyCase) return undefined;
  const distinct = uniqueBy(choices, (choice) => choice.toLowerCase());
  const at = placeOf(node);
  if (open && !surelyMeant(value, close)) {
    const message = `${code(value)} is not a known value of ${owner(site)}. The known ones are ${codeList(distinct, 'and', 20)}.`;
    return free ? undefined : { rule: 'invalid-value', severity: 'notice', message, at };
  }
  const longer = close ? undefined : sameWords(value, choices);
  const shortened = distinct.filter(
    (choice) => looseName(value).startsWith(looseName(choice)) || looseName(choice).startsWith(looseName(value)),
  );
  const hint =
    didYouMean(close ?? longer ?? (shortened.length === 1 ? shortened[0] : undefined)) ||
    ` It takes ${codeList(distinct, 'or', 20)}.`;
  // A name with words left out can mean nothing else. One with more words says something that the choice does not.
  const completed = longer && longer.length > value.length ? respell(node, longer) : undefined;
  return {
    rule: 'invalid-value',
    severity: onlyCase || open || isLenient(site) ? 'warning' : undefined,
    message: `${code(value)} is not a value of ${owner(site)}.${hint}`,
    at,
    fix: open ? undefined : (completed ?? mendSlip(node, close)),
  };
}

/** The one choice that is the value with some words added or dropped. */
function sameWords(value: string, choices: string[]): string | undefined {
  const initials = (text: string): string[] =>
    text
      .toUpperCase()
      .split('_')
      .map((word) => word.slice(0, 5));
  const within = (a: string[], b: string[]): boolean => a.every((word) => b.includes(word));
  const words = initials(value);
  const fitting = choices.filter(
    (choice) => choice.includes('_') && (within(initials(choice), words) || within(words, initials(choice))),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
