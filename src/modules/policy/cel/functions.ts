// What Kubernetes adds to CEL. No message here quotes an argument, which may be a secret.

import type { Environment } from '@marcbachmann/cel-js';
import compareVersions from 'semver/functions/compare.js';
import parseVersion from 'semver/functions/parse.js';
import { compileRegex } from '../../../spec/model/regex.js';
import { parsePath } from '../../../spec/scopes/values.js';
import { LimitError } from '../../../util/limits.js';
import { parseQuantity } from '../../../util/quantity.js';

/** A function cannot use what it was given. */
export class BadArgument extends Error {}

class Quantity {
  constructor(readonly amount: number) {}
}

class Semver {
  constructor(readonly version: NonNullable<ReturnType<typeof parseVersion>>) {}
}

type Amount = bigint | number;

/** For each function whose last argument has a form of its own, what reads that argument. */
export const TEXT_READERS = new Map<string, (text: string) => unknown>([
  ['quantity', quantityOf],
  ['matches', regexOf],
  ['find', patternOf],
]);

function refuse(name: string, expected: string): never {
  throw new BadArgument(`\`${name}\` takes ${expected}`);
}

function quantityOf(text: string | Amount): Quantity {
  return new Quantity(parseQuantity(String(text)) ?? refuse('quantity', 'a quantity such as `500m` or `10Gi`'));
}

function regexOf(pattern: string): (text: string) => boolean | undefined {
  return compileRegex(pattern) ?? refuse('matches', "a regular expression in RE2's syntax");
}

export function patternOf(text: string): string[] {
  return parsePath(text) ?? refuse('find', 'a path such as `**.image.tag`');
}

/** `lenient` takes `v1.2` and `01.2.3` too. */
function versionOf(text: string, lenient: boolean): Semver | undefined {
  const [, major, minor = 0, patch = 0, rest] = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?([-+].*|)$/s.exec(text) ?? [];
  const full = lenient && major ? [major, minor, patch].map(Number).join('.') + rest : text;
  const version = /^\d\S*$/.test(full) && parseVersion(full);
  return version ? new Semver(version) : undefined;
}

export function matches(text: string, pattern: string): boolean {
  const found = regexOf(pattern)(text);
  if (found === undefined) throw new LimitError('a text or a pattern is too long for `matches`');
  return found;
}

export function addFunctions(environment: Environment): void {
  // biome-ignore lint/suspicious/noExplicitAny: the signature gives the types
  const add = (signature: string, handler: (...args: any[]) => unknown): void => {
    environment.registerFunction(signature, handler, { async: false });
  };
  const addOrdered = <T>(name: string, type: new (...args: never[]) => T, compare: (a: T, b: T) => number): void => {
    environment.registerType(name, type);
    add(`${name}.compareTo(${name}): int`, (a, b) => BigInt(compare(a, b)));
    add(`${name}.isLessThan(${name}): bool`, (a, b) => compare(a, b) < 0);
    add(`${name}.isGreaterThan(${name}): bool`, (a, b) => compare(a, b) > 0);
    const signs = { '==': [0], '<': [-1], '<=': [-1, 0], '>': [1], '>=': [0, 1] };
    for (const [operator, allowed] of Object.entries(signs))
      environment.registerOperator(`${name} ${operator} ${name}`, (a, b) => allowed.includes(compare(a, b)));
  };

  addOrdered('Quantity', Quantity, (a, b) => Math.sign(a.amount - b.amount));
  // YAML reads `cpu: 2` as a number, where Kubernetes would have a text.
  for (const type of ['string', 'int', 'double']) {
    add(`quantity(${type}): Quantity`, quantityOf);
    add(`isQuantity(${type}): bool`, (text) => parseQuantity(String(text)) !== undefined);
  }
  for (const [name, sign] of Object.entries({ add: 1, sub: -1 })) {
    // In billionths, so that `100m` and `200m` make exactly `300m`.
    const total = (a: number, b: number): Quantity => new Quantity(Number((a + sign * b).toFixed(9)));
    add(`Quantity.${name}(Quantity): Quantity`, (a, b) => total(a.amount, b.amount));
    add(`Quantity.${name}(int): Quantity`, (a, b) => total(a.amount, Number(b)));
  }
  add('Quantity.sign(): int', ({ amount }) => BigInt(Math.sign(amount)));
  add('Quantity.isInteger(): bool', ({ amount }) => Number.isInteger(amount));
  add('Quantity.asApproximateFloat(): double', ({ amount }) => amount);
  add('Quantity.asInteger(): int', ({ amount }) =>
    Number.isInteger(amount) ? BigInt(amount) : refuse('asInteger', 'a whole quantity'),
  );

  addOrdered('Semver', Semver, (a, b) => compareVersions(a.version, b.version));
  for (const types of ['string', 'string, bool', 'int, bool']) {
    add(`isSemver(${types}): bool`, (text, lenient) => versionOf(String(text), lenient) !== undefined);
    add(
      `semver(${types}): Semver`,
      (text, lenient) => versionOf(String(text), lenient) ?? refuse('semver', 'a version such as `1.2.3`'),
    );
  }
  for (const part of ['major', 'minor', 'patch']) add(`Semver.${part}(): int`, ({ version }) => BigInt(version[part]));

  // A number in the values is an int or a double by how it happens to be written.
  const arithmetic: Record<string, (a: number, b: number) => number> = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
  };
  for (const [operator, apply] of Object.entries(arithmetic))
    for (const operands of [`int ${operator} double`, `double ${operator} int`])
      environment.registerOperator(`${operands}: double`, (a, b) => apply(Number(a), Number(b)));

  add('string.replace(string, string): string', (text, old, put) => text.split(old).join(put));
  add('matches(string, string): bool', matches);
  add('list.sum(): dyn', (list) =>
    numbersIn(list, 'sum').reduce(
      (a, b) => (typeof a === 'bigint' && typeof b === 'bigint' ? a + b : Number(a) + Number(b)),
      0n,
    ),
  );
  for (const name of ['min', 'max'])
    add(`list.${name}(): dyn`, (list) => {
      const sorted = numbersIn(list, name).sort((a, b) => Number(a > b) - Number(a < b));
      return sorted.at(name === 'min' ? 0 : -1) ?? refuse(name, 'a list that is not empty');
    });
}

function numbersIn(list: unknown[], name: string): Amount[] {
  return [...list].map((item) =>
    typeof item === 'bigint' || typeof item === 'number' ? item : refuse(name, 'a list of numbers'),
  );
}
