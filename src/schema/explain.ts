import { isDeferred } from '../spec/expressions.js';
import { code, codeList, didYouMean, ifObvious, listOf, nearest, sameButForDigits } from '../words.js';
import { quoteEdit, respell } from '../yaml/edits.js';
import { type Entry, entriesOf, field, fieldEntry, type Node, type ScalarNode } from '../yaml/nodes.js';
import { type Edit, placeOf, type ReadProblem, replacing, type Severity, textOf } from '../yaml/places.js';
import { resolvePlain } from '../yaml/scalars.js';
import { GLUED_PAIR, isGluedPair } from '../yaml/syntax-errors.js';
import { ancestry, type Fault, fieldName, type Site } from './check.js';
import type { JsonType, Shape } from './shape.js';
import { anchorOf, isInTag, isLenient, isSecretSite, owner, subject } from './sites.js';

/** The `format` decides how firm the evidence is: a compose tag's types are only borrowed from the Plan schema. */
export type Format = 'plan' | 'compose' | 'settings';

const TYPE_WORDS: Record<JsonType, string> = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: '`true` or `false`',
  array: 'a list',
  object: 'a map',
};
const PLATFORM_TAG = /^x-(omnistrate|customer-integ|internal-integ)/i;

/** One problem in plain words for each mistake. */
export function explainFaults(faults: Fault[], format: Format): ReadProblem[] {
  return faults.flatMap((fault) => explain(fault, format) ?? []);
}

/** The field that an unknown key of this map is a slip for. */
function intendedField(node: Node, shape: Shape, written: string): string | undefined {
  const absent = Object.keys(shape.fields ?? {}).filter((name) => !fieldEntry(node, name) || shape.exactCase);
  const lower = written.toLowerCase();
  const extended = absent.filter(
    (name) => lower.length >= 3 && name.toLowerCase().startsWith(lower) && !name.endsWith('APIParam'),
  );
  const needed = absent.find((name) => shape.required?.includes(name) && ifObvious(written, name));
  return nearest(written, absent) ?? needed ?? (extended.length === 1 ? extended[0] : undefined);
}

function explain(fault: Fault, format: Format): ReadProblem | undefined {
  const { site } = fault;
  switch (fault.kind) {
    case 'unknown':
      return unknownKey(site, fault.entry, format);
    case 'missing':
      return missingKey(site, fault.name, format);
    case 'type':
      return wrongType(site, format);
    case 'choice':
      return wrongChoice(site);
    case 'range': {
      const [min, max] = site.shape.range ?? [];
      const message = `${subject(site)} is ${code(textOf(site.node))}, but must be ${min === max ? min : `from ${min} to ${max}`}.`;
      return { rule: 'invalid-value', severity: 'warning', message, at: placeOf(site.node) };
    }
    case 'repeated': {
      const message = `${code(fault.entry.name)} and ${code(fault.first.name)} are one field, since case does not count. Remove one.`;
      return {
        rule: 'duplicate-key',
        severity: 'warning',
        message,
        at: placeOf(fault.entry.key),
        related: placeOf(fault.first.key),
      };
    }
    case 'outdated': {
      const { deprecated, ignored } = site.shape;
      const at = placeOf(anchorOf(site));
      return deprecated
        ? { rule: 'deprecated', message: `${subject(site)} is deprecated. Use ${deprecated}.`, at }
        : { rule: 'ignored-key', message: `The platform ignores ${subject(site)}: ${ignored}.`, at };
    }
  }
}

function unknownKey(site: Site, entry: Entry, format: Format): ReadProblem | undefined {
  const { shape, node } = site;
  const extension = entry.name.startsWith('x-');
  const intended = intendedField(node, shape, entry.name);
  if (extension && shape.extensions && !PLATFORM_TAG.test(entry.name) && !(intended && entry.name.length > 14))
    return undefined;
  const home = intended ? undefined : homeOf(site, entry.name);
  if (shape.open && !intended && !home) return undefined;
  // A chart's keys beside their empty heading are one mistake, which `missing-key` reports.
  if (
    home?.includes('helmChartConfiguration') &&
    fieldEntry(node, 'helmChartConfiguration') &&
    !field(node, 'helmChartConfiguration') &&
    fieldEntry(node, 'chartName')
  )
    return undefined;

  const refused = format === 'settings' || (format === 'compose' && shape.exactCase && !extension);
  const needed =
    intended !== undefined && shape.required?.includes(intended) && missingSeverity(site, format) === 'error';
  let effect = refused || needed || format === 'compose' ? '' : ', so the platform ignores it';
  if (intended === 'scope' && site.parent?.entry?.name.toLowerCase() === 'layeredchartvalues') {
    effect = ', so the layer applies everywhere';
  }
  const names = Object.keys(shape.fields ?? {}).filter((name) => name.startsWith('x-') === extension);
  const accepted = names.length > 0 && names.length <= 16 ? ` It takes ${codeList(names, 'or', 16)}.` : '';
  // A key without a value may be the second half of a secret that a comma split in a flow map.
  const name =
    entry.value.start === entry.value.end && !intended && !/^[A-Za-z][A-Za-z_-]*$/.test(entry.name)
      ? 'This'
      : code(entry.name);
  return {
    rule: 'unknown-key',
    severity: refused || needed ? 'error' : undefined,
    message: `${name} is not a key of ${owner(site)}${effect}.${didYouMean(intended) || (home ? ` It belongs ${home}.` : accepted)}`,
    at: placeOf(entry.key),
    fix: intended && !(node.kind === 'map' && node.entries.has(intended)) ? respell(entry.key, intended) : undefined,
  };
}

/** Where a key would be at home, if it is only indented too far or too little. */
function homeOf(site: Site, written: string): string | undefined {
  const inner = Object.entries(site.shape.fields ?? {}).filter(([, shape]) => {
    const holder = shape.values ?? shape.items ?? shape;
    return fieldName(holder, written) !== undefined && !shape.deprecated;
  });
  if (inner.length > 0 && inner.length <= 2)
    return `under ${codeList(
      inner.map(([name]) => name),
      'or',
    )}`;
  const outer = ancestry(site.parent).findLast(({ shape }) => fieldName(shape, written) !== undefined);
  return outer && !/^(name|type|description)$/.test(written) ? `further out, in ${owner(outer)}` : undefined;
}

function missingKey(site: Site, name: string, format: Format): ReadProblem | undefined {
  const { node, shape } = site;
  const unknown = entriesOf(node).filter((entry) => fieldName(shape, entry.name) === undefined);
  // The misspelt key has its own finding, which is the same mistake.
  if (unknown.some((entry) => intendedField(node, shape, entry.name) === name)) return undefined;
  const empty = fieldEntry(node, name);
  const message = empty
    ? `${code(name)} is empty, but is required.`
    : `${subject(site)} lacks ${code(name)}, which is required.`;
  return {
    rule: 'missing-key',
    severity: missingSeverity(site, format, name),
    message,
    at: placeOf(empty?.key ?? anchorOf(site)),
  };
}

function missingSeverity(site: Site, format: Format, name?: string): Severity {
  const borrowed = format === 'compose' && isInTag(site) && name !== 'key' && name !== 'imageNameWithTag';
  return borrowed || isLenient(site) ? 'warning' : 'error';
}

function wrongType(site: Site, format: Format): ReadProblem | undefined {
  const { node, shape } = site;
  const types = shape.types ?? [];
  const value = node.kind === 'scalar' ? node.value : undefined;
  if (
    typeof value === 'string' &&
    format !== 'settings' &&
    isDeferred(value) &&
    (format === 'compose' || !/^\$var\.|\{\{ ?\$/.test(value) || textOf(node).startsWith('{{'))
  ) {
    return undefined;
  }
  const scalarForScalar = node.kind === 'scalar' && types.some((type) => type !== 'array' && type !== 'object');
  const doubtful =
    isLenient(site) ||
    (format === 'compose' && isInTag(site) && scalarForScalar) ||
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

function wrongChoice(site: Site): ReadProblem | undefined {
  const node = site.node as ScalarNode;
  const value = String(node.value);
  const { choices = [], open } = site.shape;
  // Go cannot tell an empty string from a field that was left out.
  if (value === '' || isDeferred(value)) return undefined;
  const intended = nearest(value, choices) ?? (open ? undefined : sameWords(value, choices));
  const onlyCase = intended?.toLowerCase() === value.toLowerCase();
  // Among open choices, a name that differs by a digit is more likely a newer one than a slip.
  if (open && (!intended || (!onlyCase && sameButForDigits(intended, value)))) return undefined;
  const distinct = choices.filter(
    (choice, index) => choices.findIndex((other) => other.toLowerCase() === choice.toLowerCase()) === index,
  );
  return {
    rule: 'invalid-value',
    severity: onlyCase || isLenient(site) ? 'warning' : undefined,
    message: `${code(value)} is not a value of ${subject(site)}.${didYouMean(intended) || ` It takes ${codeList(distinct, 'or', 20)}.`}`,
    at: placeOf(node),
    fix: intended ? respell(node, intended) : undefined,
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
