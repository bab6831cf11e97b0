// Kubernetes' functions on quantities and versions. No message here quotes an argument, which may be a secret.

import type { Environment } from '@marcbachmann/cel-js';
import compareVersions from 'semver/functions/compare.js';
import parseVersion from 'semver/functions/parse.js';
import { parseQuantity } from '../../../util/quantity.js';

/** Thrown by a function for an invalid argument. */
export class CelArgumentError extends Error {}

class Quantity {
  constructor(readonly amount: number) {}
}

class Semver {
  constructor(readonly version: NonNullable<ReturnType<typeof parseVersion>>) {}
}

type Amount = bigint | number;

// biome-ignore lint/suspicious/noExplicitAny: the signature gives the types
export type AddFunction = (signature: string, handler: (...args: any[]) => unknown) => void;

export function rejectArgument(name: string, expected: string): never {
  throw new CelArgumentError(`\`${name}\` takes ${expected}`);
}

export function toQuantity(text: string | Amount): Quantity {
  return new Quantity(parseQuantity(String(text)) ?? rejectArgument('quantity', 'a quantity such as `500m` or `10Gi`'));
}

/** With `lenient`, `v1.2` and `01.2.3` are accepted too. */
function toSemver(text: string, lenient: boolean): Semver | undefined {
  const [, major, minor = 0, patch = 0, rest] = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?([-+].*|)$/s.exec(text) ?? [];
  const full = lenient && major ? [major, minor, patch].map(Number).join('.') + rest : text;
  const version = /^\d\S*$/.test(full) && parseVersion(full);
  return version ? new Semver(version) : undefined;
}

export function registerFunctions(environment: Environment, add: AddFunction): void {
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
  // YAML reads `cpu: 2` as a number, where Kubernetes has a string.
  for (const type of ['string', 'int', 'double']) {
    add(`quantity(${type}): Quantity`, toQuantity);
    add(`isQuantity(${type}): bool`, (text) => parseQuantity(String(text)) !== undefined);
  }
  for (const [name, sign] of Object.entries({ add: 1, sub: -1 })) {
    // The sum is rounded to billionths, so that `100m` and `200m` make exactly `300m`.
    const total = (a: number, b: number): Quantity => new Quantity(Number((a + sign * b).toFixed(9)));
    add(`Quantity.${name}(Quantity): Quantity`, (a, b) => total(a.amount, b.amount));
    add(`Quantity.${name}(int): Quantity`, (a, b) => total(a.amount, Number(b)));
  }
  add('Quantity.sign(): int', ({ amount }) => BigInt(Math.sign(amount)));
  add('Quantity.isInteger(): bool', ({ amount }) => Number.isInteger(amount));
  add('Quantity.asApproximateFloat(): double', ({ amount }) => amount);
  add('Quantity.asInteger(): int', ({ amount }) =>
    Number.isInteger(amount) ? BigInt(amount) : rejectArgument('asInteger', 'a whole quantity'),
  );

  addOrdered('Semver', Semver, (a, b) => compareVersions(a.version, b.version));
  for (const types of ['string', 'string, bool', 'int, bool', 'double, bool']) {
    add(`isSemver(${types}): bool`, (text, lenient) => toSemver(String(text), lenient) !== undefined);
    add(
      `semver(${types}): Semver`,
      (text, lenient) => toSemver(String(text), lenient) ?? rejectArgument('semver', 'a version such as `1.2.3`'),
    );
  }
  for (const part of ['major', 'minor', 'patch']) add(`Semver.${part}(): int`, ({ version }) => BigInt(version[part]));

  // A number in the values is an int or a double depending on how it is written, so arithmetic accepts a mix.
  const arithmetic: Record<string, (a: number, b: number) => number> = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
  };
  for (const [operator, apply] of Object.entries(arithmetic))
    for (const operands of [`int ${operator} double`, `double ${operator} int`])
      environment.registerOperator(`${operands}: double`, (a, b) => apply(Number(a), Number(b)));
}
