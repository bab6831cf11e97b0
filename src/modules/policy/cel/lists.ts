// The functions on lists and sets that Kubernetes adds to CEL.

import type { Environment } from '@marcbachmann/cel-js';
import { deepEquals } from './equality.js';
import { type AddFunction, rejectArgument } from './functions.js';

class SetsNamespace {}

/** `spend` counts steps against the limit of an evaluation. */
export function registerListFunctions(environment: Environment, add: AddFunction, spend: (cost: number) => void): void {
  const isEqualTo = (wanted: unknown) => (item: unknown) => {
    spend(1);
    return deepEquals(item, wanted, (test) => test());
  };
  const flatten = (list: unknown[], depth: number, into: unknown[] = []): unknown[] => {
    spend(list.length + 1);
    for (const item of list)
      if (depth > 0 && Array.isArray(item)) flatten(item, depth - 1, into);
      else into.push(item);
    return into;
  };
  const containsAll = (list: unknown[], items: unknown[]): boolean => items.every((item) => list.some(isEqualTo(item)));

  add('list.indexOf(dyn): int', (list, item) => BigInt(list.findIndex(isEqualTo(item))));
  add('list.lastIndexOf(dyn): int', (list, item) => BigInt(list.findLastIndex(isEqualTo(item))));
  add('list.distinct(): list', (list: unknown[]) =>
    [...list].filter((item, index, items) => !items.slice(0, index).some(isEqualTo(item))),
  );
  add('list.reverse(): list', (list) => [...list].reverse());
  add('list.flatten(): list', (list) => flatten(list, 1));
  add('list.flatten(int): list', (list, depth) =>
    depth < 0n ? rejectArgument('flatten', 'a depth that is not negative') : flatten(list, Number(depth)),
  );
  add('list.slice(int, int): list', (list, start, end) =>
    start >= 0n && start <= end && end <= list.length
      ? list.slice(Number(start), Number(end))
      : rejectArgument('slice', 'a start and an end within the list'),
  );

  add('list.sort(): list', (list) => toOrdered(list, 'sort').sort(compare));
  add('list.isSorted(): bool', (list) =>
    toOrdered(list, 'isSorted').every((item, index, items) => index === 0 || compare(items[index - 1], item) <= 0),
  );
  for (const [name, index] of Object.entries({ min: 0, max: -1 }))
    add(
      `list.${name}(): dyn`,
      (list) => toOrdered(list, name).sort(compare).at(index) ?? rejectArgument(name, 'a list that is not empty'),
    );
  add('list.sum(): dyn', (list: unknown[]) => {
    const [first = 0n, ...rest] = list;
    const kind = getKind([first, ...rest]);
    if (kind === 'duration') return (rest as Duration[]).reduce((a, b) => a.addDuration(b), first as Duration);
    if (kind !== 'number') return rejectArgument('sum', 'a list of numbers');
    return rest.reduce(
      (a, b) => (typeof a === 'bigint' && typeof b === 'bigint' ? a + b : Number(a) + Number(b)),
      first,
    );
  });

  environment.registerType('SetsNamespace', SetsNamespace);
  environment.registerConstant('sets', 'SetsNamespace', new SetsNamespace());
  add('SetsNamespace.contains(list, list): bool', (_, a, b) => containsAll(a, b));
  add('SetsNamespace.equivalent(list, list): bool', (_, a, b) => containsAll(a, b) && containsAll(b, a));
  add('SetsNamespace.intersects(list, list): bool', (_, a: unknown[], b) => a.some((item) => b.some(isEqualTo(item))));
}

interface Duration {
  addDuration(other: Duration): Duration;
}

/** Returns the kind that all items have, if CEL can order items of that kind. */
function getKind(items: unknown[]): string | undefined {
  const kinds = new Set(
    items.map((item) => {
      if (typeof item !== 'object') return typeof item === 'bigint' ? 'number' : typeof item;
      return item instanceof Date ? 'timestamp' : item && 'addDuration' in item ? 'duration' : undefined;
    }),
  );
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

function toOrdered(list: unknown[], name: string): unknown[] {
  const items = [...list];
  return items.length === 0 || getKind(items) ? items : rejectArgument(name, 'a list of numbers, or of strings');
}

function compare(a: unknown, b: unknown): number {
  return Number((a as number) > (b as number)) - Number((a as number) < (b as number));
}
