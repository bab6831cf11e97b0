// Structural equality of maps, lists and optionals. Unlike the library's, it finds a difference even if another part
// is unknown.

import { isDeepStrictEqual } from 'node:util';
import { Optional } from '@marcbachmann/cel-js';
import { unique } from '../../../util/collections.js';

type Container = Map<unknown, unknown> | unknown[] | Optional | Record<string, unknown>;

export function isContainer(value: unknown): value is Container {
  return value instanceof Map || value instanceof Optional || Array.isArray(value) || value?.constructor === Object;
}

/** `comparePart` wraps the comparison of each pair of parts. */
export function deepEquals(left: unknown, right: unknown, comparePart: (test: () => boolean) => boolean): boolean {
  if (!isContainer(left) || !isContainer(right)) {
    const areNumbers = [left, right].every((operand) => typeof operand === 'number' || typeof operand === 'bigint');
    return areNumbers
      ? (left as number) <= (right as number) && (left as number) >= (right as number)
      : isDeepStrictEqual(left, right);
  }
  const [a, b] = [getParts(left), getParts(right)];
  if (a.kind !== b.kind) return false;
  let unknownError: unknown;
  for (const key of unique([...a.keys, ...b.keys])) {
    try {
      if (!comparePart(() => a.has(key) === b.has(key) && deepEquals(a.get(key), b.get(key), comparePart)))
        return false;
    } catch (error) {
      unknownError = error;
    }
  }
  if (unknownError) throw unknownError;
  return true;
}

function getParts(container: Container): {
  kind: string;
  keys: unknown[];
  has(key: unknown): boolean;
  get(key: unknown): unknown;
} {
  if (container instanceof Optional)
    return { ...getParts(container.hasValue() ? [container.value()] : []), kind: 'optional' };
  if (Array.isArray(container)) {
    const has = (index: number): boolean => index < container.length;
    return { kind: 'list', keys: [...container.keys()], has, get: (index: number) => container[index] };
  }
  const map = container instanceof Map ? container : new Map(Object.entries(container));
  return { kind: 'map', keys: [...map.keys()], has: (key) => map.has(key), get: (key) => map.get(key) };
}
